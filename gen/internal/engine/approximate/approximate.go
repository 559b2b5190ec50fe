// Package approximate plans the search for patterns with errors or wildcards.
package approximate

import (
	"fmt"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/engine/approximate/suffixes"
	"github.com/dictgen/dictgen/gen/internal/engine/batch"
	"github.com/dictgen/dictgen/gen/internal/engine/literal"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	// maxInexact bounds the transitions of an automaton with wildcards or errors.
	// That is about 300 KB of source.
	maxInexact = 80_000

	// maxDistance is the largest distance whose band of 2×distance+1 diagonals fits in a machine
	// word.
	maxDistance = 31
)

type plan struct {
	*spec.Spec
	dict   *alphabet.Dictionary
	search engine.Engine // finds the patterns or their pieces; nil if they have none
	pieces *pieces       // nil if the patterns fit in one automaton
	margin int

	backward *suffixes.Automaton // if not nil, the pieces are its fall-back
}

// Plan uses one automaton of the whole patterns if that is small, and otherwise a partition filter.
// If the automaton's matches need no alignment, the result is a literal engine.
func Plan(c *planning.Context, generic *automaton.Matcher) (_ engine.Engine, err error) {
	if k := c.Rules.Distance; k > maxDistance {
		return nil, &automaton.PatternError{Err: wording.Errorf(
			"this pattern cannot be matched at a distance of %d, which is over the limit of %d; lower {-distance}", k, maxDistance)}
	}
	c.Begin("minimizing the automaton")
	p := &plan{Spec: c.Spec, dict: generic.Dictionary()}
	if c.Strategy == spec.Backward && c.Rules.Distance > 0 && c.Methods.Has(planning.Scanning) {
		if p.backward = suffixes.New(p.dict, c.Rules); p.backward != nil {
			return p, p.planBackward(c)
		}
	}
	a, limit := p.wholeAutomaton()
	if a != nil {
		c.Note("The wildcards and errors fit in a deterministic automaton (DFA).")
		if c.Rules.Distance == 0 || a.Observes == machine.YesOrNo {
			return literal.Of(c, a, literal.Use{})
		}
	} else if a, err = p.partition(c, fmt.Sprintf("A deterministic automaton would pass %d transitions", limit)); err != nil {
		return nil, err
	}
	return p, p.planSearch(c, a)
}

// planSearch plans the search through a, which may be nil.
func (p *plan) planSearch(c *planning.Context, a *machine.Automaton) (err error) {
	if a != nil {
		if p.search, err = literal.Of(c, a, literal.Use{Pieces: p.pieces != nil}); err != nil {
			return err
		}
	}
	p.margin, err = batch.Margin(c.Spec, p.Traits())
	return err
}

// planBackward plans the partition filter that the backward search falls back on. The forced
// strategy applies to the backward search alone, so the fall-back is planned without it.
func (p *plan) planBackward(c *planning.Context) error {
	usual := *c.Spec
	usual.Strategy, c.Spec = spec.AutoStrategy, &usual
	defer func() { c.Spec = p.Spec }()

	c.Spend(p.backward.Size())
	a, err := p.partition(c, fmt.Sprintf("Some text lets the backward search skip too little of its windows of %d characters", p.backward.Window()))
	if err != nil {
		return err
	}
	return p.planSearch(c, a)
}

// wholeAutomaton returns the automaton of the patterns, or nil if it would pass a limit on its transitions.
func (p *plan) wholeAutomaton() (_ *machine.Automaton, limit int) {
	layered := 0
	for _, word := range p.dict.Words {
		layered += len(word) * (p.Rules.MaxErrors(len(word)) + 1)
	}
	if limit = maxInexact; !p.Methods.Has(planning.Scanning) {
		limit = pack.MaxArray // on a few bytes of text, a large one would gain little
	}
	if layered > limit {
		return nil, limit
	}
	// Minimization seldom saves more than three states in four.
	a, err := machine.Inexact(p.dict, p.Rules, p.Methods.Has(planning.Scanning|spec.Suffix), machine.Observed(p.Spec), 4*limit)
	if err != nil || a.Len()*a.Symbols > limit || machine.TooBig(a, p.Backend) != nil {
		return nil, limit
	}
	return a, limit
}

// partition cuts the patterns into pieces, and returns the automaton of those, or nil if there are none.
func (p *plan) partition(c *planning.Context, reason string) (_ *machine.Automaton, err error) {
	if p.pieces, err = cutPatterns(p.dict, p.Rules); err != nil {
		return nil, err
	}
	terms, count := 0, len(p.pieces.Places)
	for _, word := range p.dict.Words {
		terms += len(word)
	}
	c.Spend(pack.Size{Source: 4*terms + 20*count, Data: terms + 4*count})
	c.Note(fmt.Sprintf("%s, so the matcher finds %d exact pieces and aligns their patterns with the text.", reason, count))
	if uncut := p.pieces.Uncut; len(uncut) > 0 {
		c.Note(fmt.Sprintf(
			"Patterns with too few literal letters for pieces are tried at every offset, which is slow: %d, the first being number %d.", len(uncut), uncut[0]))
	}
	return p.pieces.Search, nil
}

func (p *plan) Traits() engine.Traits {
	t := batch.Traits(p.dict.Shortest-p.Rules.MaxErrors(p.dict.Shortest), utf8.UTFMax*(p.dict.Longest+p.Rules.Distance))
	if t.AppliesWords = true; p.search != nil {
		t.Scan = p.search.Traits().Scan
	}
	if p.backward != nil {
		t.Strategy, t.Reason = spec.Backward, "-strategy asks for it"
	}
	return t
}

// Aligns reports whether e is this engine, and not a literal one that [Plan] chose in its place.
func Aligns(e engine.Engine) bool {
	_, aligns := e.(*plan)
	return aligns
}
