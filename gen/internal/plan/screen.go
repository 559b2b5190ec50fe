package plan

import (
	"errors"
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/expression/compile"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/disguise"
	"github.com/dictgen/dictgen/gen/spec"
)

func (p *Plan) planDisguise() (err error) {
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

func (p *Plan) planRegexps() error {
	p.Begin("compiling the expressions")
	list, err := expression.ParseList(p.Patterns, alphabet.Fold(p.Rules.Fold))
	if err != nil {
		return err
	}
	if p.Regexps, err = compile.New(list); err != nil {
		return err
	}
	engines, loose := map[string]int{}, 0
	for _, cost := range p.Regexps.Costs {
		if engines[cost.Engine]++; len(cost.Literals) == 0 {
			loose++
		}
	}
	p.Notes = append(p.Notes, fmt.Sprintf("Expressions that are literals: %d; that run on a minimized table: %d; on bit sets: %d; that have no useful literal: %d.",
		engines["none"], engines["table"], engines["bit sets"], loose))
	if len(p.Regexps.Words) == 0 || !p.Methods.Has(^spec.Labels) {
		return nil
	}
	p.Notes = append(p.Notes, "The search automaton is a screen: it finds the literals that matches must hold.")
	return p.planScreen(p.Regexps.Words, automaton.Fold(p.Regexps.Fold), spec.Which)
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
	if _, refused := errors.AsType[refusal](err); refused {
		return refusal{p.Spec} // which has the flags that were given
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
