package gen

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/engine/regex"
)

// CheckExpressions returns an [*automaton.PatternError] for the first regular expression that no matcher can be made of.
func CheckExpressions(patterns []string, fold automaton.Fold) error {
	_, err := regex.Compile(patterns, fold)
	return err
}
