package fsm

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func spell(words ...string) [][]Symbol {
	spelled := make([][]Symbol, len(words))
	for i, word := range words {
		for _, letter := range word {
			spelled[i] = append(spelled[i], letter-'a')
		}
	}
	return spelled
}

// twoLetters expands a and b to themselves, and c to either.
func twoLetters(term int32) []Symbol { return [][]Symbol{{0}, {1}, {0, 1}}[term] }

func randomWords(rng *rand.Rand, symbols int32) [][]Symbol {
	words := make([][]Symbol, 1+rng.IntN(8))
	for i := range words {
		for range 1 + rng.IntN(6) {
			words[i] = append(words[i], rng.Int32N(symbols))
		}
	}
	return words
}

// refine counts the classes of equivalent states by Moore's slow refinement.
func refine(d *DFA) int {
	class, count := d.Output, 0
	for {
		numbers := map[string]int32{}
		next := make([]int32, d.Len())
		for state := range State(d.Len()) {
			key := fmt.Sprint(class[state])
			for _, target := range d.Row(state) {
				key += fmt.Sprint(" ", class[target])
			}
			if _, ok := numbers[key]; !ok {
				numbers[key] = int32(len(numbers))
			}
			next[state] = numbers[key]
		}
		if len(numbers) == count {
			return count
		}
		class, count = next, len(numbers)
	}
}

func TestMinimizeAgreesWithSlowRefinement(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 500 {
		words := randomWords(rng, 3)
		named := Search(words, 3).Complete()
		lengths := Search(words, 3).Complete()
		lengths.Observe(func(word int32) int32 { return int32(len(words[word])) })
		wild, err := Tree(words, 2, twoLetters).Determinize(rng.IntN(2) == 0, cmp.Compare, &Budget{1e4, 1e7})
		if err != nil {
			t.Fatal(err)
		}
		for _, d := range []*DFA{named, lengths, named.YesOrNo(), wild} {
			least := d.Minimize()
			if want := refine(d); least.Len() != want || !Equivalent(d, least) {
				t.Fatalf("%v: %d states, want %d; equivalent: %v", words, least.Len(), want, Equivalent(d, least))
			}
			sparse := least.Sparse()
			if sparse.SkipFallbacks(); !Equivalent(d, sparse.Complete()) {
				t.Fatalf("%v: failure links changed the automaton", words)
			}
		}
	}
}

func TestEquivalentSeesADifference(t *testing.T) {
	if Equivalent(Search(spell("abab"), 2).Complete(), Search(spell("abaa"), 2).Complete()) {
		t.Error("the automata of abab and abaa are taken to be equal")
	}
}

func TestSkipFallbacks(t *testing.T) {
	// After aaa, the fallbacks aa and a can only take another a, as aaa can.
	m := Search(spell("aaaa"), 2)
	plain := slices.Clone(m.Fallback)
	m.SkipFallbacks()
	if !slices.Equal(plain, []State{0, 0, 1, 2, 3}) || !slices.Equal(m.Fallback, []State{0, 0, 0, 0, 3}) {
		t.Errorf("failure links %v were optimized to %v", plain, m.Fallback)
	}
}

func TestSuffixAutomatonSize(t *testing.T) {
	n := Tree(spell("ababa"), 2, twoLetters)
	n.StartAnywhere()
	d, err := n.Determinize(false, cmp.Compare, &Budget{100, 1e4})
	if err != nil {
		t.Fatal(err)
	}
	if live := d.Minimize().Len() - 1; live != 6 {
		t.Errorf("%d live states, want 6", live)
	}
}

func TestTextbookMinimization(t *testing.T) {
	const A, B, C, D, E, F = 0, 1, 2, 3, 4, 5
	d := &DFA{
		States{Symbols: 2, Output: []int32{1, 0, 0, 0, 0, 0}, Nodes: make([]Node, 2)},
		[]State{B, C, D, A, E, F, A, C, C, F, A, D},
	}
	if least := d.Minimize(); least.Len() != 5 || !Equivalent(d, least) {
		t.Errorf("%d states, want 5", least.Len())
	}
}

func TestBudgetBlamesTheWord(t *testing.T) {
	n := Tree(spell("bbab", "a"+strings.Repeat("c", 30), "bab"), 2, twoLetters)
	for _, budget := range []Budget{{1000, 1e9}, {1e9, 1e5}} {
		_, err := n.Determinize(true, cmp.Compare, &budget)
		if over, ok := errors.AsType[*BudgetError](err); !ok || over.Word != 1 {
			t.Errorf("got %v, want word 1 to be blamed", err)
		}
	}
}
