package gen

import (
	"errors"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/within/factors"
	"github.com/dictgen/dictgen/gen/internal/within/near"
)

// maxSurveyed bounds the time that [Factors] takes.
const maxSurveyed = 4 << 20

// A FactorSurvey holds the longest substrings, or factors, that the patterns of a list share and
// repeat. It has these fields:
//
//	Common   string   // the longest substring that every pattern holds; may be empty
//	Shared   []Factor // substrings that several patterns hold, the longest first
//	Repeated []Factor // substrings that one pattern holds several times, the longest first
//
// Each Factor has these:
//
//	Text  string // the substring, in lower case as far as Options.Fold goes
//	First int    // the number of a pattern that holds it
//	Count int    // in Shared, how many patterns hold it; in Repeated, how often that pattern does
type FactorSurvey = factors.Survey

// Factors returns the longest substrings that the patterns share and repeat. The argument most
// limits the length of Shared and of Repeated, whose substrings have two bytes or more. The survey
// is empty if the patterns are not literal, or have over 4 MiB in all.
func Factors(patterns []string, rules automaton.Options, most int) FactorSurvey {
	size := 0
	for _, pattern := range patterns {
		size += len(pattern)
	}
	if size > maxSurveyed || rules.Syntax() != "" {
		return FactorSurvey{}
	}
	forms, seen := make([]string, len(patterns)), map[string]bool{}
	for i, pattern := range patterns {
		if form := alphabet.Fold(rules.Fold).Form(pattern); !seen[form] { // a repeat is left empty
			forms[i], seen[form] = form, true
		}
	}
	return factors.New(forms).Survey(most)
}

// A NearSurvey says what is alike within a list when errors are allowed. It has these fields:
//
//	Repetitions    []Repetition // parts that a pattern holds more than once, the longest first
//	Pairs          []Pair       // patterns that can be taken for each other, ordered by Second, then First
//	RepetitionsCut bool         // the search reached its bound, so Repetitions may lack entries
//	PairsCut       bool         // likewise for Pairs
//
// Each Repetition has these:
//
//	Text    string // the longest part that the pattern holds again without overlap, folded
//	Pattern int    // the pattern's number
//	Count   int    // the number of copies, including the part itself
//	Errors  int    // the errors that a copy must be allowed, to reach that count
//
// Each Pair has these:
//
//	First, Second int // the patterns' numbers, the lower first
//	Errors        int // the distance between them
type NearSurvey = near.Survey

// Near returns the pairs of patterns that are within rules.Distance of each other, and the parts
// that a pattern repeats with up to that many errors. The argument most limits the number of
// repetitions. Near fails if the distance is 0; use [Factors] then. It bounds its work by counting
// steps, so every machine gives the same survey.
func Near(patterns []string, rules automaton.Options, most int) (NearSurvey, error) {
	if err := rules.Validate(); err != nil {
		return NearSurvey{}, err
	}
	if rules.Distance == 0 {
		return NearSurvey{}, errors.New("Options.Distance is 0; use Factors for exact repetitions")
	}
	return near.Find(patterns, rules, most)
}
