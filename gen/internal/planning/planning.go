// Package planning holds what all the parts of a plan share: the spec, the size budget and the
// reasons.
package planning

import (
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

// Sets of methods.
const (
	Picking  = spec.Find | spec.All | spec.Count | spec.Replace | spec.Stream | spec.Classify // those that depend on the match kind
	Scanning = Picking | spec.Contains | spec.Which | spec.Mask                               // those that read the whole of a text
	Naming   = spec.Which | spec.Classify                                                     // those that need the occurrences of each pattern, even inside a match of another
	Editing  = spec.Edit | spec.For                                                           // those that make a list which differs at run time
	Pinned   = spec.Lookup | spec.Prefix | spec.Suffix                                        // those that look only at the ends of a text
)

// codeBytes is about how much of a matcher's source is not tables.
const codeBytes = 24 << 10

// A Context is the state of a plan while it is being made.
type Context struct {
	*spec.Spec
	Spare     pack.Size // what is left of the budget
	Notes     []string  // decisions, a sentence each
	Summaries []Summary
}

// A Summary describes one automaton.
type Summary struct {
	Role, Observes             string
	Symbols, States, Minimized int
	Backend, BackendReason     string
}

// New starts a plan with its whole budget. The matcher's source is to be within
// 128 KB plus 7 times the list, and its data file within 96 KB plus 3 times.
func New(s *spec.Spec) *Context {
	c := &Context{Spec: s, Spare: pack.Size{Source: 128_000 - codeBytes, Data: 96_000}}
	for _, text := range slices.Concat(s.Patterns, s.Labels, s.Rules.Allow) {
		c.Spare = c.Spare.Plus(pack.Size{Source: 7 * (len(text) + 1), Data: 3 * (len(text) + 1)})
	}
	if s.Methods.Numbered() {
		for _, text := range slices.Concat(s.Patterns, s.Labels) {
			offset := 3
			if len(s.Patterns) > pack.MaxArray && len(text) < 32 {
				offset = 2 // a long list stores most offsets as differences
			}
			c.Spend(pack.Size{Source: len(text) + 5, Data: len(text) + offset})
		}
	}
	return c
}

// Spend charges tables to the budget.
func (c *Context) Spend(size pack.Size) { c.Spare = c.Spare.Minus(size) }

// Note records a decision.
func (c *Context) Note(sentence string) { c.Notes = append(c.Notes, sentence) }

// HasStems reports whether some pattern of dict has a star that lifts the word rule, or an edit can
// add one.
func HasStems(s *spec.Spec, dict *alphabet.Dictionary) bool {
	return s.Rules.Stems && (s.Methods.Has(Editing) || dict.HasStems())
}
