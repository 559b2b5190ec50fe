package gen

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/factors"
)

// maxSurveyed keeps [Factors] to a few seconds.
const maxSurveyed = 4 << 20

// A FactorSurvey is the longest parts that a list's patterns share and repeat, in their folded forms.
type FactorSurvey = factors.Survey

// Factors returns up to so many of each kind. It finds none in a list of over 4 MiB, or whose patterns are not literal.
func Factors(patterns []string, rules automaton.Options, most int) (FactorSurvey, error) {
	size := 0
	for _, pattern := range patterns {
		size += len(pattern)
	}
	if size > maxSurveyed || rules.Syntax() != "" {
		return FactorSurvey{}, nil
	}
	engine, err := automaton.New(patterns, automaton.Options{Fold: rules.Fold})
	if err != nil {
		return FactorSurvey{}, err
	}
	return factors.New(engine.Folded()).Survey(most), nil
}
