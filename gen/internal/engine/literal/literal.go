// Package literal chooses the engine and the prefilter that find literal words.
package literal

import (
	"errors"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/engine/ahocorasick"
	"github.com/dictgen/dictgen/gen/internal/engine/dafsa"
	"github.com/dictgen/dictgen/gen/internal/engine/wholeword"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/prefilter"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// A search is the chosen engine. It has an Aho-Corasick automaton or a DAFSA; a scan by words also has a DAFSA.
type search struct {
	*planning.Context
	minBytes, maxBytes int
	cramped            bool // it has no room for a prefilter
	inner              bool // its words are not the listed patterns

	ahoCorasick *ahocorasick.Search
	dafsa       *dafsa.Search
	words       *wholeword.Search
	prefilter   *prefilter.Prefilter
}

// Plan chooses the engine for a list of literal patterns, which generic has read.
func Plan(c *planning.Context, generic *automaton.Matcher) (engine.Engine, error) {
	return plan(c, generic, false)
}

// Inner plans a search for all occurrences of some words, on behalf of another engine. It has a
// size budget of its own. Contains asks for a quick yes or no as well, and numbered for the number
// of each word that is found.
func Inner(c *planning.Context, words []string, fold automaton.Fold, contains, numbered bool) (engine.Engine, error) {
	s := *c.Spec
	s.Patterns, s.Rules, s.Methods = words, automaton.Options{Match: automaton.Overlapping, Fold: fold}, spec.Mask
	if numbered {
		s.Methods = spec.Which
	}
	if contains {
		s.Methods |= spec.Contains
	}
	return planOwn(c, &s)
}

// Walking is like [Inner], but plans no prefilter, since the budget has no room for one.
func Walking(c *planning.Context, words []string) (engine.Engine, error) {
	s := *c.Spec
	s.Patterns, s.Rules, s.Methods, s.Strategy = words, automaton.Options{Match: automaton.Overlapping}, spec.Mask|spec.Contains, spec.Walk
	e, err := planOwn(c, &s)
	if err == nil {
		e.(*search).cramped = true
	}
	return e, err
}

// Instead plans a matcher's whole search as that of a literal list. It serves expressions that are
// equivalent to the given words.
func Instead(c *planning.Context, words []string, fold automaton.Fold) (engine.Engine, error) {
	s := *c.Spec
	s.Patterns, s.Rules.Fold, s.Rules.Regexp = words, fold, false
	s.Rules.Spans, s.Rules.EmptySpans = automaton.LongestSpans, false
	return planOwn(c, &s)
}

// planOwn plans the search for a derived spec, with its own budget, and copies the reasons to c.
func planOwn(c *planning.Context, s *spec.Spec) (engine.Engine, error) {
	s.Labels, s.MoreLabels, s.ValueType = nil, nil, ""
	generic, err := automaton.New(s.Patterns, s.Rules)
	if err != nil {
		return nil, err
	}
	own := planning.New(s)
	e, err := plan(own, generic, true)
	if _, refused := errors.AsType[Refusal](err); refused {
		return nil, Refusal{c.Spec} // the message must name the flags that the user gave
	}
	c.Notes, c.Summaries = append(c.Notes, own.Notes...), append(c.Summaries, own.Summaries...)
	return e, err
}

// A Use says what an automaton finds for an approximate search.
type Use struct {
	Pieces bool // the exact pieces of a partition filter, and not whole patterns with wildcards or errors
}

// Of plans the Aho-Corasick engine for an automaton that an approximate search has built.
func Of(c *planning.Context, a *machine.Automaton, use Use) (engine.Engine, error) {
	s := &search{Context: c}
	if dict := a.Dict; use.Pieces {
		s.minBytes, s.maxBytes = dict.Shortest, machine.LongestBytes(dict)
	} else {
		s.minBytes, s.maxBytes = dict.Shortest-c.Rules.MaxErrors(dict.Shortest), utf8.UTFMax*(dict.Longest+c.Rules.Distance)
	}
	aligns := use.Pieces || c.Rules.Distance > 0
	if err := s.planAhoCorasick(a, use.Pieces || !aligns); err != nil {
		return nil, err
	}
	if aligns { // then no stream or anchored search asks the automaton how far it is into a pattern
		s.ahoCorasick.Open = s.prefilter != nil
	}
	return s, nil
}

func plan(c *planning.Context, generic *automaton.Matcher, inner bool) (engine.Engine, error) {
	dict, observes := generic.Dictionary(), machine.Observed(c.Spec)
	if err := wholeword.Check(c.Spec, dict); err != nil {
		return nil, err
	}
	c.Begin("minimizing the automaton")
	s := &search{Context: c, minBytes: dict.Shortest, maxBytes: machine.LongestBytes(dict), inner: inner}
	if d := dafsa.New(c, generic, observes); d != nil {
		return s, s.planDAFSA(d, generic)
	}
	if c.Methods.Has(planning.Scanning | spec.Suffix) {
		return s, s.planAhoCorasick(machine.Literal(dict, generic.Machine(), observes), true)
	}
	return s, s.planAhoCorasick(machine.Literal(dict, fsm.Trie(dict.Words, dict.Size), machine.Numbers), true)
}

// planDAFSA takes d, unless a whole table of an Aho-Corasick automaton is the faster scan.
func (s *search) planDAFSA(d *dafsa.Search, generic *automaton.Matcher) error {
	if s.Methods.Has(planning.Scanning) {
		s.Begin("choosing a scan")
		f := s.bestPrefilter(d.Dict, d.Size)
		if s.words = wholeword.New(s.Spec, d.Dict, price(f)); s.words == nil {
			if table, ok := ahocorasick.Dense(s.Context, generic, d.Observes, price(f)); ok {
				return s.takeAhoCorasick(table.Scanning(s.Context, price(nil)))
			}
			if err := s.takePrefilter(f, d.Dict, dafsa.Cost); err != nil {
				return err
			}
			// Failure links give overlapping matches in order, where the DAFSA would have to sort them.
			if s.prefilter == nil && d.Held > 0 {
				if cells := ahocorasick.InCells(s.Context, generic); cells != nil {
					return s.takeAhoCorasick(cells, nil)
				}
			}
		}
		if s.prefilter == nil {
			d.StartEverywhere(s.Context)
		}
	}
	s.dafsa = d
	d.Commit(s.Context)
	return nil
}

// planAhoCorasick chooses the prefilter, the back end and the lanes together, since each sets what the others are worth.
func (s *search) planAhoCorasick(a *machine.Automaton, filterable bool) error {
	if !s.Methods.Has(planning.Scanning) {
		return s.takeAhoCorasick(ahocorasick.Pinned(s.Context, a))
	}
	s.Begin("choosing a scan")
	var f *prefilter.Prefilter
	if filterable {
		base, _ := machine.CompactSize(a)
		f = s.bestPrefilter(a.Dict, base)
	}
	draft := ahocorasick.NewDraft(s.Context, a)
	if s.Strategy == spec.Lanes && !draft.Lanes {
		return Refusal{s.Spec}
	}
	if err := s.takePrefilter(f, a.Dict, draft.Cost()); err != nil {
		return err
	}
	return s.takeAhoCorasick(draft.Scanning(s.Context, price(s.prefilter)))
}

func (s *search) takeAhoCorasick(a *ahocorasick.Search, err error) error {
	a.Open = a.Open || a.Start == 0 && (s.prefilter != nil || s.Methods.Has(spec.Lookup|spec.Prefix|planning.Editing))
	s.ahoCorasick = a
	return err
}

// Traits implements [engine.Engine].
func (s *search) Traits() engine.Traits {
	t := engine.Traits{ByEnd: s.dafsa == nil, MinSpan: s.minBytes, MaxSpan: s.maxBytes, AppliesWords: s.words != nil}
	if s.dafsa != nil {
		t.Held = s.dafsa.Held
	}
	if s.Methods.Has(planning.Scanning) {
		t.Scan = engine.Scan{Strategy: s.strategy(), Reason: s.reason(), Prefilter: s.prefilter}
	}
	return t
}

// Bind implements [engine.Engine].
func (s *search) Bind(b *setting.Binder) {
	b.Flag(&b.Literal.ByWords, s.words != nil)
	b.Flag(&b.Literal.ByDAFSA, s.dafsa != nil)
	b.Int(&b.Literal.MinBytes, s.minBytes)
	b.Int(&b.Literal.MaxBytes, s.maxBytes)
	f := s.prefilter
	prefilter.Bind(b, f, prefilter.Use{SecondStage: f != nil && (f.NeedsSecondStage || s.dafsa == nil), SIMD: s.SIMD, MinSpan: s.minBytes})
	if s.dafsa == nil {
		s.ahoCorasick.Bind(b, f)
		return
	}
	s.dafsa.Bind(b, dafsa.Use{Inner: s.inner, WholeWords: s.words != nil})
	if s.words != nil {
		s.words.Bind(b)
	}
}
