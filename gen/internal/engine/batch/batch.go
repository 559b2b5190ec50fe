// Package batch holds the planning that is shared by the engines which sort their occurrences one
// batch at a time.
package batch

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/spec"
)

// Traits returns the traits of such an engine.
func Traits(minSpan, maxSpan int) engine.Traits {
	return engine.Traits{ByEnd: true, MinSpan: minSpan, MaxSpan: maxSpan, Context: 2 * maxSpan}
}

// Margin returns how much text must follow an occurrence before the rules can judge it and the
// occurrences that overlap it.
func Margin(s *spec.Spec, t engine.Traits) (int, error) {
	margin := t.Context + 4*utf8.UTFMax
	if len(s.Rules.Allow) == 0 {
		return margin, nil
	}
	allowed, err := alphabet.Spell(s.Rules.Allow, alphabet.Rules{Fold: alphabet.Fold(s.Rules.Fold)})
	if err != nil {
		return 0, err
	}
	return margin + machine.LongestBytes(allowed), nil
}
