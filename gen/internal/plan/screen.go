package plan

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/disguise"
	"github.com/dictgen/dictgen/gen/spec"
)

func (p *Plan) planDisguise() (err error) {
	if p.Strategy == spec.Words {
		return fmt.Errorf("-strategy words does not combine with %s; use -strategy auto", p.Rules.Disguise())
	}
	p.Begin("reading plain forms")
	if p.Disguise, err = disguise.New(p.Spec, p.Dict); err != nil {
		return err
	}
	p.Notes = append(p.Notes, "Text is compared with the patterns in its plain form.")
	if !p.Methods.Has(build.Scanning | spec.Suffix) {
		return nil
	}
	p.Notes = append(p.Notes, "The automaton is a screen: it searches a coarser form of the text, to say where that is worth doing.")
	fold := automaton.FoldNone
	if p.Disguise.CopiesASCII && p.Rules.Fold != automaton.FoldNone {
		fold = automaton.FoldASCII
	}
	return p.planScreen(p.Disguise.Screen, fold, spec.Contains|spec.Mask)
}

// planScreen plans a search for all occurrences of some literal words, which tells what the methods would.
func (p *Plan) planScreen(words []string, fold automaton.Fold, methods spec.Methods) error {
	s := *p.Spec
	s.Patterns, s.Rules, s.Methods = words, automaton.Options{Match: automaton.Overlapping, Fold: fold}, methods
	s.Labels, s.MoreLabels, s.ValueType = nil, nil, ""
	engine, err := automaton.New(s.Patterns, s.Rules)
	if err == nil {
		p.Screen, err = New(&s, engine)
	}
	return err
}

// Searcher returns the plan that has the automaton and the scan.
func (p *Plan) Searcher() *Plan {
	if p.Screen != nil {
		return p.Screen
	}
	return p
}
