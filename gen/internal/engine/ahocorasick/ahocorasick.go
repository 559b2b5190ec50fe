// Package ahocorasick prices an Aho-Corasick automaton, and chooses its back end and lanes.
package ahocorasick

import (
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/prefilter"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// The price of a byte for each way to run the automaton, as measured.
const (
	lanesCost   prefilter.Cost = 3_200
	tableCost   prefilter.Cost = 7_000
	compactCost prefilter.Cost = 16_000
)

const (
	// MaxLaneWarmUp is the most bytes of a pattern that lanes can serve; a lane is at least four times as long.
	MaxLaneWarmUp = 512
	// WideFormsOfASCII are the letters that fold to one of ASCII: the long s and the Kelvin sign.
	WideFormsOfASCII = "\u017f\u212a"

	maxDenseBytes = 4 << 20 // further dense rows would be read too seldom to stay in cache
	maxAutoTable  = 4 << 20 // entries; a larger table would miss the cache too often

	denseReason = "it reads much of a text, and a whole table fits the budget"
)

// denseBonus is the allowance: how far a list that matches almost everywhere may go over its
// budget, for a table or a double array.
var denseBonus = pack.Size{Source: 512_000, Data: 512_000}

// A Search is an automaton and the way that it is run.
type Search struct {
	*machine.Machine
	Lane int // the length of a lane in bytes, or 0

	streams bool
}

// A Draft is an automaton for scanning whose back end is not settled. Table and Lanes say how it
// would run without a prefilter.
type Draft struct {
	*machine.Automaton
	Table, Lanes bool
}

// NewDraft returns a draft of the automaton, with a table and lanes if they are asked for or
// affordable.
func NewDraft(c *planning.Context, a *machine.Automaton) Draft {
	table := c.Backend == spec.Table || c.Backend == spec.AutoBackend && (c.Strategy == spec.Lanes || affordsTable(c, a))
	return Draft{a, table, table && suitsLanes(a.Dict) && (!a.Dict.Chars || c.Rules.Distance == 0) && machine.TooBig(a, spec.Table) == nil}
}

// Cost returns the price of a byte.
func (d Draft) Cost() prefilter.Cost {
	switch {
	case d.Lanes:
		return lanesCost
	case d.Table:
		return tableCost
	}
	return compactCost
}

// Dense returns a draft with a whole table. It reports whether that is affordable, and much faster
// than another scan whose price is rival.
func Dense(c *planning.Context, generic *automaton.Matcher, observes machine.Observation, rival prefilter.Cost) (Draft, bool) {
	dict := generic.Dictionary()
	d := Draft{Table: true, Lanes: suitsLanes(dict)}
	// Minimization seldom saves more than three states in four.
	if c.Strategy > spec.Lanes || rival < d.Cost()*3/2 || generic.Machine().Len()*dict.Size > 4*c.Spare.Plus(denseBonus).Data {
		return d, false
	}
	d.Automaton = machine.Literal(dict, generic.Machine(), observes)
	return d, affordsTable(c, d.Automaton)
}

// InCells returns a search through a double array, for a list that matches almost everywhere, or nil if that is not affordable.
func InCells(c *planning.Context, generic *automaton.Matcher) *Search {
	if m := machine.InCells(c, machine.Literal(generic.Dictionary(), generic.Machine(), machine.Numbers), c.Spare.Plus(denseBonus)); m != nil {
		return &Search{Machine: m}
	}
	return nil
}

// Scanning settles the back end of a draft. Prefiltered is the price of a byte with the chosen
// prefilter. If that is low, the automaton reads little text and can be small.
func (d Draft) Scanning(c *planning.Context, prefiltered prefilter.Cost) (*Search, error) {
	if prefiltered < lanesCost {
		return Pinned(c, d.Automaton)
	}
	backend, reason := spec.Compact, "a whole table would be too large, so only the shallow states have rows"
	if d.Table {
		backend, reason = spec.Table, denseReason
	}
	m, err := machine.Form(c, "search", d.Automaton, backend, reason, maxDenseBytes)
	s := &Search{Machine: m, streams: c.Methods.Has(spec.Stream)}
	if d.Lanes && m.Backend == spec.Table && c.Strategy != spec.Walk {
		s.Lane = max(256, 4<<bits.Len(uint(d.Dict.Longest-1)))
	}
	return s, err
}

// Pinned returns a search whose automaton reads little of a text, and so is stored for size.
func Pinned(c *planning.Context, a *machine.Automaton) (*Search, error) {
	role := "search"
	if a.Start != 0 {
		role = "anchored"
	}
	m, err := machine.Side(c, role, a)
	return &Search{Machine: m, streams: c.Methods.Has(spec.Stream)}, err
}

// suitsLanes reports whether the automaton can run in lanes, which read bytes. If it reads
// characters, the patterns may use none outside ASCII except WideFormsOfASCII, which the lanes
// check for separately.
func suitsLanes(dict *alphabet.Dictionary) bool {
	other := dict.Runs[len(dict.Runs)-1].Symbol
	matters := func(r alphabet.Run) bool {
		return r.Hi >= utf8.RuneSelf && r.Symbol != other && (r.Lo != r.Hi || !strings.ContainsRune(WideFormsOfASCII, r.Lo))
	}
	return dict.Longest <= MaxLaneWarmUp && (!dict.Chars || dict.Terms() == dict.Size && !slices.ContainsFunc(dict.Runs, matters) &&
		!slices.ContainsFunc(dict.Words, func(word []alphabet.Term) bool { return slices.Contains(word, other) }))
}

func affordsTable(c *planning.Context, a *machine.Automaton) bool {
	return a.Len()*a.Symbols <= maxAutoTable && machine.TableSize(a).Within(c.Spare.Plus(denseBonus))
}

// Bind gives the settings of the engine, which follows the prefilter f unless that is nil.
func (s *Search) Bind(b *setting.Binder, f *prefilter.Prefilter) {
	into := &b.AhoCorasick
	s.Machine.Bind(b, &into.Machine, "")
	b.Flag(&into.Streams, s.streams)
	if b.Flag(&into.InLanes, s.Lane > 0); s.Lane > 0 {
		b.Int(&into.Lane, s.Lane)
		b.Flag(&into.WideStates, s.Len() > 1<<15)
		setting.Hex(b, &into.AcceptingBias, uint64(max(0, 1<<15-into.FirstAccepting)))
	}
	if f != nil {
		secondStage, follow := s.prefilterCosts(f)
		b.Int(&into.SecondStageCost, secondStage)
		b.Int(&into.FollowCost, follow)
	}
}

// prefilterCosts returns what a test of the second stage costs, and what following a candidate
// does. The unit is the time that the automaton takes for one byte.
func (s *Search) prefilterCosts(f *prefilter.Prefilter) (secondStage, follow int) {
	switch {
	case s.Lane > 0:
		return 16, 36
	case f.Factor != nil: // each start costs a call of Index
		return 10, 14
	case s.Backend == spec.Compact:
		return 2, 8
	}
	return 3, 14
}
