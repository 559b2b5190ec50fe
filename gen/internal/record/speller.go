package record

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A speller makes texts that patterns match.
type speller struct {
	*spec.Spec
	dict      *alphabet.Dictionary
	letters   []rune // one for each symbol, if there are wildcards
	mutations []mutation
}

func newSpeller(s *spec.Spec, dict *alphabet.Dictionary) speller {
	sp := speller{Spec: s, dict: dict, mutations: mutations(s.Rules)}
	if s.Rules.Wildcards {
		sp.letters = make([]rune, dict.Size)
		for _, run := range slices.Backward(dict.Runs) {
			// Take a readable letter if the symbol has one.
			letter, old := min(max('x', run.Lo), run.Hi), sp.letters[run.Symbol]
			if old == 0 || ucd.IsPrint(letter) && (old >= utf8.RuneSelf || !ucd.IsLetter(old)) {
				sp.letters[run.Symbol] = letter
			}
		}
	}
	return sp
}

// instance returns pattern i without the stars of a stem, and with a character in the place of each wildcard.
func (s speller) instance(i int) string {
	if s.Rules.Regexp {
		return example(s.Spec, i, 0)
	}
	if !s.Rules.Wildcards {
		if s.Rules.Stems {
			return matcher.WithoutStars(s.Patterns[i], false)
		}
		return s.Patterns[i]
	}
	word := s.dict.Words[i]
	if word == nil {
		word = s.dict.Words[s.dict.Repeats[i]]
	}
	var text []byte
	turn := lot(s.Patterns[i])
	for at, term := range word {
		if symbols := s.dict.Symbols(term); len(symbols) > 0 {
			text = s.dict.Append(text, s.letters[symbols[(turn+at)%len(symbols)]])
		}
	}
	return string(text)
}

// others returns more texts for pattern i, given its instance.
func (s speller) others(i int, text string) []string {
	if s.Rules.Regexp { // these may take other branches
		return []string{example(s.Spec, i, 1), example(s.Spec, i, 2), example(s.Spec, i, 3), example(s.Spec, i, 4)}
	}
	return []string{s.mutated(text), s.withFewLetters(text)}
}

// mutated returns an instance in disguise, in another case and with as many errors
// as the rules allow. The kinds of error go by turn.
func (s speller) mutated(text string) string {
	turn := lot(text)
	if s.Rules.Numeric() {
		return nudged(text, turn, s.Rules.Distance)
	}
	chars := strings.Split(mutate(text, s.mutations, turn), "")
	for i, char := range chars {
		switch r, _ := utf8.DecodeRuneInString(char); {
		case s.Rules.Fold == automaton.FoldUnicode && r != utf8.RuneError:
			chars[i] = string(ucd.SimpleFold(r))
		case s.Rules.Fold == automaton.FoldASCII && r < utf8.RuneSelf && ucd.IsLetter(r):
			chars[i] = string(r ^ 0x20)
		}
	}
	kinds := map[automaton.Metric]int{automaton.Hamming: 1, automaton.Levenshtein: 3, automaton.Damerau: 4}[s.Rules.Metric]
	for n, most := 0, s.Rules.MaxErrors(len(chars)); n < most && len(chars) > 1; n++ {
		switch at := (turn/kinds + 3*n) % (len(chars) - 1); (turn + n) % kinds {
		case 0:
			chars[at] = "ø"
		case 1:
			chars = slices.Delete(chars, at, at+1)
		case 2:
			chars = slices.Insert(chars, at+1, "0")
		case 3:
			chars[at], chars[at+1] = chars[at+1], chars[at]
		}
	}
	return strings.Join(chars, "")
}

// withFewLetters returns text with every look-alike that it can have, if a minimum of letters may refuse that.
func (s speller) withFewLetters(text string) string {
	if s.Rules.MinLetters == 0 {
		return text
	}
	signs := slices.DeleteFunc(slices.Clone(s.Rules.Alike), func(a automaton.Alike) bool { return ucd.IsLetter(a.Typed) })
	return mutate(text, []mutation{lookAlikes(signs)}, lot(text))
}

// phraseTexts returns an allowed phrase, and the texts on which -allow-rule makes a difference to it.
func (s speller) phraseTexts(phrase string, patterns []int) []string {
	rule, texts := s.Rules.AllowRule, []string{phrase}
	if rule&automaton.AllowStems != 0 {
		var stem alphabet.Stem
		if phrase, stem, _ = alphabet.CutStars(phrase, false); stem != 0 { // the engine has read it
			texts = []string{phrase, "x" + phrase, phrase + "x"}
		}
	}
	if other := mutate(phrase, s.mutations, lot(phrase)); rule&automaton.AllowTyped != 0 && other != phrase {
		texts = append(texts, other)
	}
	if rule&automaton.AllowTouching != 0 {
		for _, i := range patterns[:min(len(patterns), maxMutated)] {
			text := s.instance(i)
			if joined := cmp.Or(overlapped(phrase, text), overlapped(text, phrase)); joined != "" {
				return append(texts, joined)
			}
		}
	}
	return texts
}

// overlapped returns a text that starts with a and ends with b, in which they share a few bytes, or "" if they cannot.
func overlapped(a, b string) string {
	for shared := range min(len(a), len(b), 16) {
		if shared > 0 && strings.HasSuffix(a, b[:shared]) {
			return a + b[shared:]
		}
	}
	return ""
}

// nudged returns a series with one of its numbers moved as far as it may be.
func nudged(text string, turn, distance int) string {
	series, at := []byte(text), turn/2%len(text)
	series[at] = byte(min(max(int(series[at])+distance*(turn%2*2-1), 0), math.MaxUint8))
	return string(series)
}
