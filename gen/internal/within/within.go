// Package within plans the methods that look for a text within the patterns.
package within

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/doublearray"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/within/factors"
	"github.com/dictgen/dictgen/gen/spec"
)

// maxBytes bounds a list for Complete and Containing, and so the memory that building them takes.
const maxBytes = 16 << 20

// partMethods are the methods that each have an automaton of their own.
var partMethods = [...]spec.Methods{spec.IsPrefix, spec.IsSuffix, spec.IsFactor, spec.IsSubsequence}

// Within is the plan of those methods.
type Within struct {
	spec     *spec.Spec
	parts    [len(partMethods)]*machine.Machine
	forms    []string             // the patterns, folded; empty for a repeat
	paths    *doublearray.Acyclic // of their bytes, for Complete
	suffixes *factors.Index       // for Containing
}

// Plan builds what the chosen methods need, which may be nothing.
func Plan(c *planning.Context, generic *automaton.Matcher) (*Within, error) {
	w := &Within{spec: c.Spec}
	for i, method := range partMethods {
		if !c.Methods.Has(method) {
			continue
		}
		c.Begin("building the automaton for " + method.String())
		a, err := partAutomaton(c.Spec, generic.Dictionary(), method)
		if err != nil {
			return nil, err
		}
		if w.parts[i], err = machine.Side(c, method.String(), a); err != nil {
			return nil, err
		}
	}
	return w, w.index(c, generic)
}

// index builds the tables of Complete and Containing.
func (w *Within) index(c *planning.Context, generic *automaton.Matcher) error {
	methods := c.Methods & (spec.Complete | spec.Containing)
	if methods == 0 {
		return nil
	}
	c.Begin("indexing the patterns")
	w.forms = generic.Folded()
	spelled, size := make([]string, len(w.forms)), 0
	for i, form := range w.forms {
		if spelled[i], size = form, size+len(form); form == "" {
			spelled[i] = w.forms[generic.Dictionary().Repeats[i]]
		}
	}
	if size > maxBytes {
		return wording.Errorf("%s takes up to %d MiB of patterns; split the list among several matchers", wording.Setting("-methods "+methods.String()), maxBytes>>20)
	}
	if methods.Has(spec.Complete) {
		dict, err := alphabet.Spell(spelled, alphabet.Rules{})
		if err != nil {
			return err
		}
		w.paths = doublearray.NewTrie(dict, fsm.Search(dict.Words, dict.Size)).Minimize(machine.Numbers, false)
	}
	if methods.Has(spec.Containing) {
		w.suffixes = factors.New(w.forms)
		c.Note(fmt.Sprintf("Containing searches an array of the patterns' %d suffixes.", size))
	}
	return nil
}
