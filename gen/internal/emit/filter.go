package emit

import (
	"fmt"

	"github.com/dave/jennifer/jen"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

func (e *emitter) bindFilter() {
	f := e.Filter
	if e.Bools(map[string]bool{"filtered": f != nil, "vector": e.Vector()}); f == nil {
		return
	}
	// Past the last start come the rest of its block, and then what either stage reads there.
	reach := 0
	if g := f.Grams; g != nil {
		shape := e.bindGrams(g)
		e.block = shape
		reach = g.Starts() + shape.Lead + filter.ConfirmBytes
		if g.Vector { // the kernel hashes one block ahead
			reach += 8*g.Stride*len(shape.Groups()) + g.Stride
		}
	} else if f.Oracle != nil {
		e.bindOracle(f.Oracle)
		reach = max(f.Oracle.Window, filter.ConfirmBytes) + 1
	} else {
		e.Code("factorText", ucd.Quote(f.Factor.Text))
		e.Ints(map[string]int{"factorNearest": f.Factor.Nearest, "factorFarthest": f.Factor.Farthest})
		reach = f.Factor.Farthest + max(len(f.Factor.Text), filter.ConfirmBytes) + 1
	}
	if f.Nibbles != nil || f.Permutes != nil {
		reach = max(reach, 64+filter.ConfirmBytes)
	}
	reach = max(32, roundUp(reach))
	short, shortBlocks := max(192, reach), 6 // a text that is not short must have a start that can be probed in place
	if f.Grams != nil {                      // a block of a factor covers 40 starts at least
		shortBlocks = (short+f.Grams.Lead())/f.Grams.Starts() + 1
	}
	if f.Oracle != nil {
		shortBlocks = short/64 + 2
	}
	minSpan, _ := e.Spans()
	confirmCost, followCost := e.filterCosts()
	e.Bools(map[string]bool{
		"byLeaps": f.Leap != nil, "byOracle": f.Oracle != nil, "byFactor": f.Factor != nil, "byNibbles": f.Nibbles != nil, "byPermutes": f.Permutes != nil, "bucketed": f.Grams != nil && f.Grams.Bucketed(),
		"passesFew": f.PassesFew(), "outgrowsMinSpan": f.Shortest > minSpan, "guarded": len(f.Guards) > 0, "confirms": f.Confirms || e.Acyclic == nil,
	})
	e.Ints(map[string]int{
		"dictReach": reach, "dictShort": short, "shortBlocks": shortBlocks,
		"shortestPrefix": f.Shortest, "confirmCost": confirmCost, "followCost": followCost,
	})
	if l := f.Leap; l != nil {
		e.Ints(map[string]int{"leapStride": l.Stride, "leapShift": 64 - l.BloomBits - 12})
		e.Apply("leapBloom", e.tables.Words("LeapBloom", "is the Bloom filter of the grams near the patterns' starts.", l.Bloom).At)
	}
	e.bindGuards(f.Guards)
	e.bindConfirm(f.Confirm)
}

func (e *emitter) bindOracle(o *filter.Oracle) {
	c := e.tables.Oracle(o.States, o.Classes[:], o.Symbols)
	bindColumns(e.Bindings, map[string]*pack.Column{"oracleCells": c.Table, "oracleClasses": c.Bytes})
	e.Ints(map[string]int{"oracleWindow": o.Window, "oracleStateShift": c.ClassBits + 1})
	e.Hexes(map[string]uint64{"oracleClassMask": 1<<c.ClassBits - 1})
}

// filterCosts are in bytes that the automaton would walk in that time.
func (e *emitter) filterCosts() (confirm, follow int) {
	switch {
	case e.Lanes > 0:
		return 16, 36
	case e.Filter.Factor != nil: // each start costs a call of Index
		return 10, 14
	case e.Main == nil || e.Main.Backend == spec.Compact:
		return 2, 8
	}
	return 3, 14
}

func (e *emitter) bindGuards(guards []string) {
	code := jen.Return()
	for i, guard := range guards {
		if i > 0 {
			code.Op("||").Line()
		}
		code.Id(e.tables.Name.Private("Index")).Call(jen.Id("text"), jen.Id(fmt.Sprintf("%+q", guard))).Op(">=").Lit(0)
	}
	e.Statement("holdsGuard", code.GoString())
}

func (e *emitter) bindConfirm(c *filter.Confirm) {
	unhashed := func(bytes int) uint64 { return ^(c.Mask & (1<<(8*max(bytes, 0)) - 1)) }
	e.Bools(map[string]bool{"varyingWidths": c.Widths != nil})
	e.Ints(map[string]int{"confirmWidth": c.Width, "widthShift": 64 - c.WidthBits, "bloomShift": 64 - c.BloomBits - 12})
	e.Hexes(map[string]uint64{
		"lowMultiplier": filter.LowMultiplier, "highMultiplier": filter.HighMultiplier,
		"caseBits": ^c.Mask, "caseBits32": uint64(^uint32(c.Mask)), "unhashedLow": unhashed(c.Width), "unhashedHigh": unhashed(c.Width - 8),
	})
	e.Apply("bloom", e.tables.Words("Bloom", "is the Bloom filter of the patterns' first bytes.", c.Bloom).At)
	if c.Widths != nil {
		widths := pack.Values(len(c.Widths), func(i int) uint8 { return 0x40 | (c.Widths[i] - 1) })
		doc := fmt.Sprintf("gives, for a hash of %d bytes, how many to look up for patterns that start so: A is 2, and O is 16.", c.Width)
		reader := e.tables.Sparse("Width", doc, widths, 'O', 1, true).Reader
		e.Apply("widths", func(index string) string { return reader + "(" + index + ")" })
	}
}
