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

// A FactorSurvey is the longest parts that a list's patterns share and repeat, in their folded forms.
type FactorSurvey = factors.Survey

// Factors returns the longest shared and repeated substrings, no more than most of each kind.
// It finds none in a list of over 4 MiB, or whose patterns are not literal.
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

// A NearSurvey is the parts that patterns repeat, and the pairs of patterns that are alike, when errors are allowed.
type NearSurvey = near.Survey

// Near returns no more than most repetitions, and the pairs of patterns within rules.Distance of each other.
// The distance must be above 0. The work is bounded, and the survey says which listing was cut short.
func Near(patterns []string, rules automaton.Options, most int) (NearSurvey, error) {
	if err := rules.Validate(); err != nil {
		return NearSurvey{}, err
	}
	if rules.Distance == 0 {
		return NearSurvey{}, errors.New("Options.Distance is 0; use Factors for exact repetitions")
	}
	return near.Find(patterns, rules, most)
}
