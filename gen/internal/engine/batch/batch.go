// Package batch has what the plans share of the engines that put their occurrences in order a batch at a time.
package batch

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/spec"
)

// Traits returns those of such an engine.
func Traits(minSpan, maxSpan int) engine.Traits {
	return engine.Traits{ByEnd: true, MinSpan: minSpan, MaxSpan: maxSpan, Context: 2 * maxSpan}
}

// Margin returns how much text must follow an occurrence, for it and those that overlap it to be judged by the rules.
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
