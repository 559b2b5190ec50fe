package lint

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/gen/spec"
)

// Spans gives one warning for a list in which the longest span may not be the one that package regexp takes.
func Spans(s *spec.Spec, place func(pattern int) string) (warnings []string) {
	if !s.Rules.Regexp || s.Rules.Spans != automaton.LongestSpans {
		return nil
	}
	var found []int
	for i, pattern := range s.Patterns {
		if e, err := expression.Parse(pattern, alphabet.Fold(s.Rules.Fold)); err == nil && automata.SpansMayDiffer(e.Tree) {
			found = append(found, i)
		}
	}
	if len(found) == 0 {
		return nil
	}
	which := ucd.Excerpt(s.Patterns[found[0]])
	if len(found) > 1 {
		which += fmt.Sprintf(" and %d more", len(found)-1)
	}
	return []string{fmt.Sprintf("%s: in %s, the longest span wins, where package regexp could take a shorter one; give -spans regexp for its spans, or -spans longest if these are meant",
		place(found[0]), which)}
}
