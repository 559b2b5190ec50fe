// Package near finds what is alike within a list when errors are allowed:
// the parts that a pattern repeats, and the pairs of patterns.
package near

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
)

const (
	maxSteps    = 40 << 20 // for each listing; steps are counted, not timed, so every machine lists the same
	maxPairs    = 1000
	maxSearched = 1024 // the characters of a pattern that are searched for repetitions
)

// A Survey is two listings. One that is cut reached a bound, and may lack entries.
type Survey struct {
	Repetitions    []Repetition // the longest first
	Pairs          []Pair       // by Second, then First
	RepetitionsCut bool
	PairsCut       bool
}

// Find surveys a list, ignoring patterns that repeat another. It returns no more repetitions than
// most, and none if the patterns are not literal.
func Find(patterns []string, rules automaton.Options, most int) (s Survey, err error) {
	words, err := spell(patterns, rules)
	if err != nil {
		return s, err
	}
	if rules.Syntax() == "" {
		s.Repetitions, s.RepetitionsCut = newAligner(rules, maxSteps).repetitions(patterns, words, most)
	}
	s.Pairs, s.PairsCut = newAligner(rules, maxSteps).pairs(words, maxPairs)
	return s, nil
}

// A word is the folded characters of a pattern or, in a series, its numbers. A repeat has none.
type word = []alphabet.Term

func spell(patterns []string, rules automaton.Options) ([]word, error) {
	dict, err := alphabet.Spell(patterns, alphabet.Rules{
		Fold: alphabet.Fold(rules.Fold), Wildcards: rules.Wildcards, Stems: rules.Stems, Chars: !rules.Numeric(),
	})
	if err != nil {
		return nil, err
	}
	if rules.Numeric() { // symbols do not keep the differences between numbers
		for i, w := range dict.Words {
			for at := range w {
				w[at] = alphabet.Term(patterns[i][at])
			}
		}
	}
	return dict.Words, nil
}
