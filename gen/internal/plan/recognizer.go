package plan

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	// maxInexact bounds the transitions of an automaton with wildcards or errors.
	// That is about 300 KB of source.
	maxInexact = 80_000

	// maxDistance is what lets a band of 2×distance+1 diagonals fit a word.
	maxDistance = 31
)

// planMain builds the automaton that the searching methods share.
func (p *Plan) planMain(engine *automaton.Matcher) (err error) {
	if err := p.checkWordsStrategy(); err != nil {
		return err
	}
	p.Begin("minimizing the automaton")
	searches, observes := p.Methods.Has(build.Scanning|spec.Suffix), build.Observed(p.Spec)
	if trie := p.restartable(engine); trie != nil {
		if done, err := p.planAcyclic(trie, engine, observes); done || err != nil {
			return err
		}
	}
	var a *build.Automaton
	switch {
	case engine.Machine() == nil:
		if a, err = p.inexact(searches, observes); err != nil || a == nil {
			return err
		}
	case searches:
		a = build.Literal(p.Dict, engine.Machine(), observes)
	default:
		a = build.Literal(p.Dict, fsm.Trie(p.Dict.Words, p.Dict.Size), build.Numbers)
	}
	if p.Methods.Has(build.Scanning) {
		p.Begin("choosing a scan")
		return p.planScan(a)
	}
	role := "search"
	if a.Start != 0 {
		role = "anchored"
	}
	p.Main, err = p.side(role, a)
	return err
}

// inexact returns the automaton of patterns with wildcards or errors if it is
// small, and otherwise that of their pieces, which is nil if they have none.
func (p *Plan) inexact(searches bool, observes build.Observation) (*build.Automaton, error) {
	k := p.Rules.Distance
	if k > maxDistance {
		return nil, &automaton.PatternError{Err: fmt.Errorf(
			"this pattern cannot be matched at a distance of %d, which is over the limit of %d; lower -distance", k, maxDistance)}
	}
	terms, layered := 0, 0
	for _, word := range p.Dict.Words {
		terms, layered = terms+len(word), layered+len(word)*(p.Rules.MaxErrors(len(word))+1)
	}
	limit := maxInexact
	if !p.Methods.Has(build.Scanning) {
		limit = pack.MaxArray // on a few bytes of text, a large one would gain little
	}
	if layered <= limit {
		// Minimization seldom saves more than three states in four.
		a, err := build.Inexact(p.Dict, p.Rules, searches, observes, 4*limit)
		if err == nil && a.Len()*a.Symbols <= limit && tooBig(a, p.Backend) == nil {
			p.Aligns = k > 0 && observes != build.YesOrNo
			p.Notes = append(p.Notes, "The wildcards and errors fit in a deterministic automaton (DFA).")
			return a, nil
		}
	}
	pieces, err := build.Cut(p.Dict, p.Rules)
	if err != nil {
		return nil, err
	}
	p.Aligns, p.Pieces = true, pieces
	p.spare = p.spare.Minus(pack.Size{Source: 4*terms + 20*len(pieces.Places), Data: terms + 4*len(pieces.Places)})
	p.Notes = append(p.Notes, fmt.Sprintf(
		"A deterministic automaton would pass %d transitions, so the matcher finds %d exact pieces and aligns their patterns with the text.",
		limit, len(pieces.Places)))
	if n := len(pieces.Loose); n > 0 {
		p.Notes = append(p.Notes, fmt.Sprintf(
			"Patterns with too few literal letters for pieces are tried at every offset, which is slow: %d, the first being number %d.", n, pieces.Loose[0]))
	}
	return pieces.Search, nil
}
