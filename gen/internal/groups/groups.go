// Package groups plans Submatch, for which a matcher has package regexp find the groups inside a
// match.
package groups

import (
	"regexp/syntax"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// Sources says how package regexp is given the patterns.
type Sources struct {
	flags   string
	spelled []string // each pattern rewritten for package regexp, or "" if it can be used as it is
}

// Plan returns nil unless s has Submatch.
func Plan(s *spec.Spec) (*Sources, error) {
	if !s.Methods.Has(spec.Submatch) {
		return nil, nil
	}
	g := &Sources{spelled: make([]string, len(s.Patterns))}
	if s.Rules.Fold == automaton.FoldUnicode {
		g.flags = "(?i)"
	}
	for i, pattern := range s.Patterns {
		// Unicode names and (?<name> depend on the Go release, and \Q may have no end.
		special := slices.ContainsFunc([]string{`\p`, `\P`, `\Q`, "(?<"}, func(part string) bool { return strings.Contains(pattern, part) })
		source := g.flags + pattern
		if special || s.Rules.Fold == automaton.FoldASCII {
			e, _ := expression.Parse(pattern, alphabet.Fold(s.Rules.Fold)) // the list has been parsed before, so this cannot fail
			source, g.spelled[i] = e.Grouped, e.Grouped
		}
		if _, err := syntax.Parse(`\A(?s:.)(?:`+source+`)(?s:.)\z`, syntax.Perl); err != nil {
			return nil, &automaton.PatternError{Pattern: i, Err: wording.Errorf("with its groups the expression is too large for {-methods submatch}; split it into several")}
		}
	}
	return g, nil
}

// Bind gives the settings of the template's package groups.
func (g *Sources) Bind(b *setting.Binder) {
	if g == nil {
		return
	}
	s := &b.Groups
	b.Int(&s.Count, len(g.spelled))
	b.Text(&s.Flags, g.flags)
	b.Texts(&s.SpelledSources, g.spelled)
	b.Flag(&s.HasSpelled, slices.Max(g.spelled) != "")
}
