package within

import (
	"cmp"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/spec"
)

// partAutomaton returns the anchored automaton for IsPrefix, IsSuffix, IsFactor or IsSubsequence.
func partAutomaton(s *spec.Spec, dict *alphabet.Dictionary, method spec.Methods) (a *machine.Automaton, err error) {
	if method == spec.IsSubsequence && !dict.Chars {
		// By bytes, the halves of two characters could pass for a third.
		dict, err = alphabet.Spell(s.Patterns, alphabet.Rules{Fold: alphabet.Fold(s.Rules.Fold), Chars: true, Stems: s.Rules.Stems})
		if err != nil {
			return nil, err
		}
	}
	byErrors := machine.Trees(dict, s.Rules)
	for _, n := range byErrors {
		n.Accept(method != spec.IsSuffix)
		switch method {
		case spec.IsSuffix, spec.IsFactor:
			n.StartAnywhere()
		case spec.IsSubsequence:
			n.SkipAnything()
		}
	}
	d, err := machine.Determinize(byErrors, dict, s.Rules, false, cmp.Compare[int32], machine.MaxTransitions)
	if over, ok := err.(*automaton.PatternError); ok {
		over.Err = wording.Errorf("%w; shorten the list, lower {-distance}, or leave %s out of {-methods}", over.Err, wording.Methods(method.String()))
	}
	if err != nil {
		return nil, err
	}
	return &machine.Automaton{Machine: machine.Sparse(d.Minimize()), Dict: dict, Observes: machine.YesOrNo, Before: d.Len()}, nil
}
