package plan

import (
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/spec"
)

// HasStems reports whether some pattern has a star that lifts the rule of words, or an edit can add one.
func (p *Plan) HasStems() bool {
	return p.Rules.Stems && (p.Methods.Has(spec.Edit) || p.Dict.HasStems())
}

// Spellings returns literal patterns without their stars. A twin's is empty, since Lookup finds the earlier pattern.
func (p *Plan) Spellings() []string {
	texts := slices.Clone(p.Patterns)
	if !p.Rules.Stems {
		return texts
	}
	for i, text := range texts {
		texts[i], _, _ = alphabet.CutStars(text, false) // they were read once
	}
	for _, twin := range p.Dict.Twins() {
		texts[twin] = ""
	}
	return texts
}

// stemsNeedLinks reports whether stems rule out the acyclic automaton. Its ranks cannot tell
// twins apart, and it yields only occurrences, while an edit must find any pattern to remove it.
func (p *Plan) stemsNeedLinks() bool {
	return p.HasStems() && (p.Methods.Has(spec.Edit) || len(p.Dict.Twins()) > 0)
}
