package record

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/plain"
)

// skeletons returns the words with one term for all the letters that look-alikes link, and under
// repeats with each run as one. Words that one disguised text can spell then collide.
func skeletons(dict *alphabet.Dictionary, rules automaton.Options) [][]alphabet.Term {
	linked := map[alphabet.Term]alphabet.Term{}
	root := func(term alphabet.Term) alphabet.Term {
		for next, ok := linked[term]; ok; next, ok = linked[term] {
			term = next
		}
		return term
	}
	used := map[alphabet.Term]bool{}
	for _, word := range dict.Words {
		for _, term := range word {
			used[term] = true
		}
	}
	reader := plain.New(rules.PlainRules())
	for _, typed := range reader.Typed() {
		var roots []alphabet.Term
		for _, letter := range append([]rune{typed}, reader.Meanings(typed)...) {
			if term := dict.Symbol(letter); used[term] {
				roots = append(roots, root(term))
			}
		}
		for _, other := range roots {
			if other != roots[0] {
				linked[other] = roots[0]
			}
		}
	}
	words := make([][]alphabet.Term, len(dict.Words))
	for i, word := range dict.Words {
		for _, term := range word {
			words[i] = append(words[i], root(term))
		}
		if rules.Ignore&automaton.Repeats != 0 {
			words[i] = slices.Compact(words[i])
		}
	}
	return words
}

// mostCollisions returns the size of the largest set of equal words.
func mostCollisions(words [][]alphabet.Term) (most int64) {
	counts := map[string]int64{}
	for _, word := range words {
		if key := fmt.Sprint(word); word != nil {
			counts[key]++
			most = max(most, counts[key])
		}
	}
	return most
}

// mostNested returns how many words of a searching automaton can end at one place.
func mostNested(machine *fsm.Machine) int64 {
	most := int64(1)
	for state := range machine.Output {
		var n int64
		for range machine.Values(int32(state)) {
			n++
		}
		most = max(most, n)
	}
	return most
}
