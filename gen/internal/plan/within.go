package plan

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/factors"
	"github.com/dictgen/dictgen/gen/spec"
)

// maxWithin bounds the bytes of a list for Complete and Containing, and so the memory that building them takes.
const maxWithin = 16 << 20

// Within serves the methods that look for a text within the patterns.
type Within struct {
	Forms    []string       // the patterns, folded; empty for a repeat
	Paths    *build.Acyclic // of their bytes, for Complete
	Suffixes *factors.Index // for Containing
}

func (p *Plan) planWithin(engine *automaton.Matcher) error {
	methods := p.Methods & (spec.Complete | spec.Containing)
	if methods == 0 {
		return nil
	}
	p.Begin("indexing the patterns")
	w, size := &Within{Forms: engine.Folded()}, 0
	spelled := make([]string, len(w.Forms))
	for i, form := range w.Forms {
		if spelled[i], size = form, size+len(form); form == "" {
			spelled[i] = w.Forms[p.Dict.Repeats[i]]
		}
	}
	if size > maxWithin {
		return fmt.Errorf("-methods %s takes up to %d MiB of patterns; split the list among several matchers", methods, maxWithin>>20)
	}
	if methods.Has(spec.Complete) {
		dict, err := alphabet.Spell(spelled, alphabet.Rules{})
		if err != nil {
			return err
		}
		w.Paths = build.NewTrie(dict, fsm.Search(dict.Words, dict.Size)).Minimize(build.Numbers, false)
	}
	if methods.Has(spec.Containing) {
		w.Suffixes = factors.New(w.Forms)
		p.Notes = append(p.Notes, fmt.Sprintf("Containing searches an array of the patterns' %d suffixes.", size))
	}
	p.Within = w
	return nil
}
