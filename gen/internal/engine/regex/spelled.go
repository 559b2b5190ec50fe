package regex

import (
	"cmp"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/engine/literal"
	"github.com/dictgen/dictgen/gen/internal/planning"
)

// spelled is the plan for a list whose expressions are all literals. It wraps the plan of a literal
// list of their words.
type spelled struct {
	engine.Engine
	*Program
	owners []int // the pattern of each word
}

// planSpelled returns nil unless a literal list gives the same results.
func planSpelled(c *planning.Context, p *Program) (_ *spelled, err error) {
	if len(p.units) > 0 || p.whole != nil || !searches(c.Spec) || separates(c.Spec) || c.Methods.Has(planning.Editing) {
		return nil, nil
	}
	// In this order, the first word that occurs at a start is the longest of the first pattern.
	matches := slices.SortedStableFunc(slices.Values(p.literals), func(a, b wordMatch) int {
		return cmp.Or(a.pattern-b.pattern, len(b.word)-len(a.word))
	})
	s, words, known := &spelled{Program: p}, []string{}, map[string]bool{}
	for _, m := range matches {
		if m.spelling != "" || known[m.word] && c.Methods.Has(planning.Naming) {
			return nil, nil
		}
		if !known[m.word] {
			known[m.word], words, s.owners = true, append(words, m.word), append(s.owners, m.pattern)
		}
	}
	c.Note("The expressions are all literals, and are searched for as a literal list is.")
	s.Engine, err = literal.Instead(c, words, automaton.Fold(p.Fold))
	return s, err
}

// Traits implements [engine.Engine].
func (s *spelled) Traits() engine.Traits {
	t := s.Engine.Traits()
	t.Chars = s.Fold == alphabet.FoldUnicode
	for word, pattern := range s.owners {
		if word != pattern {
			t.Owners, t.Ties = s.owners, s.options.First
		}
	}
	return t
}
