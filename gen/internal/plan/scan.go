package plan

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

// The price of a byte for each way to run the automaton, as measured.
const (
	lanesCost   filter.Cost = 3_200
	tableCost   filter.Cost = 7_000
	restartCost filter.Cost = 12_000
	compactCost filter.Cost = 16_000
)

const (
	followCycles  = 30      // for each start that a filter passes on; the model has more of them than most texts
	maxLaneWarmUp = 512     // bytes; a lane is at least four times the longest pattern
	maxDenseBytes = 4 << 20 // rows past this are too cold to help
	maxAutoTable  = 4 << 20 // entries; likewise
)

// denseBonus is what a list that matches almost everywhere may take over its budget, for a table.
var denseBonus = pack.Size{Source: 512_000, Data: 512_000}

// planScan chooses the filter, the back end and the lanes together, since each sets what the others are worth.
func (p *Plan) planScan(a *build.Automaton) (err error) {
	base, _ := compactSize(a)
	f := p.bestFilter(a.Dict, base)
	table := p.Backend == spec.Table || p.Backend == spec.AutoBackend && (p.Strategy == spec.Lanes || p.affordsTable(a))
	lanes := table && suitsLanes(a.Dict) && (!a.Dict.Chars || p.Rules.Distance == 0) && tooBig(a, spec.Table) == nil
	plain := compactCost
	if lanes {
		plain = lanesCost
	} else if table {
		plain = tableCost
	}
	if p.Strategy == spec.Lanes && !lanes {
		return refusal{p.Spec}
	}
	if err := p.takeFilter(f, plain); err != nil {
		return err
	}

	skipsMost := p.Filter != nil && filterCost(p.Filter) < lanesCost
	switch {
	case skipsMost:
		p.Main, err = p.side("search", a)
	case table:
		p.Main, err = p.form("search", a, spec.Table, denseReason, 0)
	default:
		p.Main, err = p.form("search", a, spec.Compact, "a whole table would be too large, so only the shallow states have rows", maxDenseBytes)
	}
	if err == nil && lanes && p.Main.Backend == spec.Table && p.Strategy != spec.Walk && !skipsMost {
		p.Lanes = laneLength(a.Dict)
	}
	p.StrategyReason = p.reason()
	return err
}

const denseReason = "it reads much of a text, and a whole table fits the budget"

// suitsLanes reports whether the automaton can be run on bytes: where it reads characters,
// none outside ASCII may matter, but for the two that the lanes look out for.
func suitsLanes(dict *alphabet.Dictionary) bool {
	other := dict.Runs[len(dict.Runs)-1].Symbol
	matters := func(r alphabet.Run) bool {
		return r.Hi >= utf8.RuneSelf && r.Symbol != other && (r.Lo != r.Hi || !strings.ContainsRune(wideFormsOfASCII, r.Lo))
	}
	return dict.Longest <= maxLaneWarmUp && (!dict.Chars || dict.Terms() == dict.Size && !slices.ContainsFunc(dict.Runs, matters) &&
		!slices.ContainsFunc(dict.Words, func(word []alphabet.Term) bool { return slices.Contains(word, other) }))
}

func laneLength(dict *alphabet.Dictionary) int { return max(256, 4<<bits.Len(uint(dict.Longest-1))) }

func (p *Plan) affordsTable(a *build.Automaton) bool {
	return a.Len()*a.Symbols <= maxAutoTable && tableSize(a).Within(p.spare.Plus(denseBonus))
}

// denseTable returns the automaton with failure links, if its whole table would be much faster than the filter f.
func (p *Plan) denseTable(engine *automaton.Matcher, observes build.Observation, f *filter.Filter) *build.Automaton {
	cost := tableCost
	if suitsLanes(p.Dict) {
		cost = lanesCost
	}
	// Minimization seldom saves more than three states in four.
	if p.Strategy > spec.Lanes || f != nil && filterCost(f) < cost*3/2 || engine.Machine().Len()*p.Dict.Size > 4*p.spare.Plus(denseBonus).Data {
		return nil
	}
	if a := build.Literal(p.Dict, engine.Machine(), observes); p.affordsTable(a) {
		return a
	}
	return nil
}

func (p *Plan) takeTable(a *build.Automaton) (err error) {
	if p.Main, err = p.form("search", a, spec.Table, denseReason, 0); suitsLanes(a.Dict) && p.Strategy != spec.Walk {
		p.Lanes = laneLength(a.Dict)
	}
	p.StrategyReason = p.reason()
	return err
}

func filterCost(f *filter.Filter) filter.Cost {
	return f.Cost + filter.Cost(f.Confirmed*followCycles/1000)
}

// takeFilter keeps f, which may be nil, if it is asked for or may beat an automaton of that price.
func (p *Plan) takeFilter(f *filter.Filter, plain filter.Cost) error {
	if f == nil && p.Strategy > spec.Lanes || p.Strategy == spec.Words {
		return refusal{p.Spec}
	}
	if f != nil && (filterCost(f) < 2*plain || f.Nibbles != nil && len(p.Dict.Words) <= 8 || p.Strategy != spec.AutoStrategy) {
		p.Filter, p.spare = f, p.spare.Minus(f.Size)
	}
	return nil
}

// bestFilter leaves room for an automaton of the given size.
func (p *Plan) bestFilter(dict *alphabet.Dictionary, automatonSize pack.Size) *filter.Filter {
	if p.Strategy == spec.Walk || p.Strategy == spec.Lanes || p.Rules.Distance > 0 && p.Pieces == nil {
		return nil
	}
	// A filter buys more than any other table, so it has the fixed part of the budget even where the automaton has spent it.
	const least = 66_000
	room := p.spare.Minus(automatonSize).Minus(pack.Size{Source: 12 * len(dict.Words), Data: 6 * len(dict.Words)})
	return filter.Best(dict, filter.Options{
		Folded: p.Rules.Fold != automaton.FoldNone, SIMD: p.SIMD, Strategy: p.Strategy,
		MaxSize: pack.Size{Source: max(room.Source, least), Data: max(room.Data, least)},
	})
}

// Scan returns the strategy that the matcher uses, or auto if no method scans.
func (p *Plan) Scan() spec.Strategy {
	switch {
	case p.Main == nil && p.Acyclic == nil || !p.Methods.Has(build.Scanning):
		return spec.AutoStrategy
	case p.Tokens != nil:
		return spec.Words
	case p.Filter != nil:
		return p.Filter.Strategy()
	case p.Lanes > 0:
		return spec.Lanes
	}
	return spec.Walk
}

func (p *Plan) reason() string {
	if p.Strategy != spec.AutoStrategy {
		return "-strategy asks for it"
	}
	switch f := p.Filter; p.Scan() {
	case spec.Nibble:
		return fmt.Sprintf("the patterns are few enough for %d vector look-ups to tell their starts from other text", len(f.Nibbles))
	case spec.Index:
		return fmt.Sprintf("every pattern holds %s, which starts with a rare byte", ucd.Quote(f.Factor.Text))
	case spec.Sample:
		if f.Leap != nil {
			return fmt.Sprintf("the patterns are so long that one hash %s tells their starts from most other text", everyNth(f.Leap.Stride))
		}
		return fmt.Sprintf("one hash of %d bytes %s tells the patterns' starts from most other text", f.Grams.Length, everyNth(f.Grams.Stride))
	case spec.ShiftOr:
		return fmt.Sprintf("one hash would pass too many starts, so each start is judged by several hashes of %d bytes", f.Grams.Length)
	case spec.Words:
		return "no filter would skip enough text, and a match is whole words, so each word takes one look-up"
	case spec.Lanes:
		return "no filter would skip enough text, and a table can be walked in four places at once"
	}
	return "no filter would skip enough text, and lanes need a table of bytes"
}

func everyNth(stride int) string {
	if stride == 1 {
		return "at each offset"
	}
	return fmt.Sprintf("every %d bytes", stride)
}
