package plan

import (
	"fmt"
	"math/bits"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/spec"
)

// The price of a byte for each way to run the automaton, as measured.
const (
	lanesCost   filter.Cost = 3_200
	tableCost   filter.Cost = 7_000
	compactCost filter.Cost = 16_000
)

const (
	followCycles  = 30      // for each start that a filter passes on; the model has more of them than most texts
	maxLaneWarmUp = 512     // bytes; a lane is at least four times the longest pattern
	maxDenseBytes = 4 << 20 // rows past this are too cold to help
	maxAutoTable  = 4 << 20 // entries; likewise
)

const hashable = "at most 250,000 patterns, which start with known bytes"

var needs = map[spec.Strategy]string{
	spec.Sample:  hashable,
	spec.ShiftOr: hashable,
	spec.Index:   "a byte, with no other case, near the start of every pattern",
	spec.Nibble:  "at most 256 patterns, which start with known bytes",
}

// planScan chooses the filter, the back end and the lanes together, since each sets what the others are worth.
func (p *Plan) planScan(a *build.Automaton) (err error) {
	table := p.Backend == spec.Table ||
		p.Backend == spec.AutoBackend && (p.Strategy == spec.Lanes || tableSource(a) < p.spare && a.Len()*a.Symbols <= maxAutoTable)
	lanes := table && !a.Dict.Chars && a.Dict.Longest <= maxLaneWarmUp && tooBig(a, spec.Table) == nil
	plain := compactCost
	if lanes {
		plain = lanesCost
	} else if table {
		plain = tableCost
	}

	cost := plain
	if f := p.bestFilter(a); f != nil {
		// A doubtful filter is worth having, since it hands over on text where it does not pay.
		if cost = f.Cost + filter.Cost(f.Confirmed*followCycles/1000); cost < 2*plain || f.Nibbles != nil && len(a.Dict.Words) <= 8 || p.Strategy != spec.AutoStrategy {
			p.Filter, p.spare = f, p.spare-f.SourceBytes
		}
	}
	switch {
	case p.Strategy == spec.Lanes && !lanes:
		return fmt.Errorf("-strategy lanes needs the table back end, patterns of at most %d bytes, and rules that do not count characters; use -strategy auto", maxLaneWarmUp)
	case p.Strategy > spec.Lanes && p.Filter == nil:
		return fmt.Errorf("-strategy %s needs %s; use -strategy auto", p.Strategy, needs[p.Strategy])
	}

	skipsMost := p.Filter != nil && cost < lanesCost/2
	switch {
	case skipsMost:
		p.Main, err = p.side("search", a)
	case table && (p.Filter == nil || tableSource(a) < p.spare):
		p.Main, err = p.form("search", a, spec.Table, "it reads much of a text, and a whole table fits the source budget", 0)
	default:
		p.Main, err = p.form("search", a, spec.Compact, "a whole table would be too large, so only the shallow states have rows", maxDenseBytes)
	}
	if err == nil && lanes && p.Main.Backend == spec.Table && p.Strategy != spec.Walk && !skipsMost {
		p.Lanes = max(256, 4<<bits.Len(uint(a.Dict.Longest-1)))
	}
	p.StrategyReason = p.reason()
	return err
}

func (p *Plan) bestFilter(a *build.Automaton) *filter.Filter {
	if p.Strategy == spec.Walk || p.Strategy == spec.Lanes || p.Rules.Distance > 0 && p.Pieces == nil {
		return nil
	}
	base, _ := compactSource(a)
	confirm := 16 * len(a.Dict.Words)
	return filter.Best(a.Dict, filter.Options{
		Folded: p.Rules.Fold != automaton.FoldNone, SIMD: p.SIMD, Strategy: p.Strategy, MaxBytes: p.spare - base - confirm,
	})
}

// Scan returns the strategy that the matcher uses, or auto if no method scans.
func (p *Plan) Scan() spec.Strategy {
	switch {
	case p.Main == nil || !p.Methods.Has(build.Scanning):
		return spec.AutoStrategy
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
		return fmt.Sprintf("one hash of %d bytes %s tells the patterns' starts from most other text", f.Grams.Length, everyNth(f.Grams.Stride))
	case spec.ShiftOr:
		return fmt.Sprintf("one hash would pass too many starts, so each start is judged by several hashes of %d bytes", f.Grams.Length)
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
