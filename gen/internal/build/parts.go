package build

import (
	"cmp"
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/spec"
)

// Part returns the anchored automaton for IsPrefix, IsSuffix, IsFactor or IsSubsequence.
func Part(s *spec.Spec, dict *alphabet.Dictionary, method spec.Methods) (a *Automaton, err error) {
	if method == spec.IsSubsequence && !dict.Chars {
		// By bytes, the halves of two characters could pass for a third.
		dict, err = alphabet.Spell(s.Patterns, alphabet.Rules{Fold: alphabet.Fold(s.Rules.Fold), Chars: true, Stems: s.Rules.Stems})
		if err != nil {
			return nil, err
		}
	}
	byErrors := trees(dict, s.Rules)
	for _, n := range byErrors {
		n.Accept(method != spec.IsSuffix)
		switch method {
		case spec.IsSuffix, spec.IsFactor:
			n.StartAnywhere()
		case spec.IsSubsequence:
			n.SkipAnything()
		}
	}
	d, err := determinize(byErrors, dict, s.Rules, false, cmp.Compare[int32], maxTransitions)
	if over, ok := err.(*automaton.PatternError); ok {
		over.Err = fmt.Errorf("%w; shorten the list, lower -distance, or leave %s out of -methods", over.Err, method)
	}
	if err != nil {
		return nil, err
	}
	return &Automaton{sparse(d.Minimize()), dict, YesOrNo, d.Len()}, nil
}
