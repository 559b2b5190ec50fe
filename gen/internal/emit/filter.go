package emit

import (
	"fmt"

	"github.com/dave/jennifer/jen"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

func (e *emitter) bindFilter(main *pack.Machine) {
	f := e.Filter
	if e.Bools(map[string]bool{"filtered": f != nil, "vector": e.Vector()}); f == nil {
		return
	}
	// Past the last start come the rest of its block, and then what either stage reads there.
	bitsPerStart, reach := 1, 0
	if g := f.Grams; g != nil {
		shape := newBlock(g)
		e.bindGrams(shape)
		bitsPerStart, reach = g.Buckets, g.Starts()+shape.Lead+filter.ConfirmBytes
		if g.Vector { // the kernel hashes one block ahead
			reach += 8*g.Stride*len(shape.Groups()) + g.Stride
		}
	} else {
		e.Code("factorText", ucd.Quote(f.Factor.Text))
		e.Ints(map[string]int{"factorNearest": f.Factor.Nearest, "factorFarthest": f.Factor.Farthest})
		reach = f.Factor.Farthest + max(len(f.Factor.Text), filter.ConfirmBytes) + 1
	}
	if f.Nibbles != nil {
		reach = max(reach, 64+filter.ConfirmBytes)
	}
	reach = max(32, (reach+15)&^15)
	short, shortBlocks := max(192, reach), 6 // a text that is not short must have a start that can be probed in place
	if f.Grams != nil {                      // a block of a factor covers 40 starts at least
		shortBlocks = (short+newBlock(f.Grams).Lead)/f.Grams.Starts() + 1
	}
	confirmCost, followCost := e.filterCosts()
	e.Bools(map[string]bool{
		"byFactor": f.Factor != nil, "byNibbles": f.Nibbles != nil, "mixedBlocks": f.Nibbles != nil && bitsPerStart > 1,
		"guarded": len(f.Guards) > 0, "leaps": f.Shortcuts != nil,
	})
	e.Ints(map[string]int{
		"dictReach": reach, "dictShort": short, "shortBlocks": shortBlocks, "bitsPerStart": bitsPerStart,
		"shortestPrefix": f.Shortest, "confirmCost": confirmCost, "followCost": followCost,
	})
	e.bindGuards(f.Guards)
	e.bindConfirm(f.Confirm)
	if f.Shortcuts != nil {
		e.bindShortcuts(f.Shortcuts, main.Numbers)
	}
}

// filterCosts are in bytes that the automaton would walk in that time.
func (e *emitter) filterCosts() (confirm, follow int) {
	switch {
	case e.Lanes > 0:
		return 16, 36
	case e.Filter.Factor != nil: // each start costs a call of Index
		return 10, 14
	case e.Main.Backend == spec.Compact:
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
	e.Code("bloom", e.tables.Array("Bloom", "is the Bloom filter of the patterns' first bytes.", c.Bloom, 64, true).Name)
	if c.Widths != nil {
		bindArrays(e.Bindings, map[string]*pack.Column{
			"widths": e.tables.Array("Widths", fmt.Sprintf("gives, for a hash of %d bytes, one less than the bytes to look up for patterns that start so.", c.Width),
				pack.Values(len(c.Widths), func(i int) uint8 { return c.Widths[i] - 1 }), 8, false),
			"masks": e.tables.Array("Masks", "keeps, at index i, the first i-7 bytes of a word.",
				pack.Values(24, func(i int) uint64 { return 1<<(8*max(i-7, 0)) - 1 }), 64, true),
		})
	}
}

// bindShortcuts pairs the first bytes of patterns with the states that they lead to.
func (e *emitter) bindShortcuts(c *filter.Shortcuts, numbers []int) {
	keys, states := make([]uint64, len(c.Keys)), make([]uint64, len(c.Keys))
	keys[0] = 1 // a free slot must hold a key that hashes elsewhere, and 0 hashes here
	for slot, key := range c.Keys {
		state := e.Main.Start
		for rest := []byte(key); len(rest) > 0; {
			symbol, width := e.Main.Dict.First(rest)
			state, rest = e.Main.Step(state, symbol), rest[width:]
			keys[slot], states[slot] = filter.Word(key), uint64(numbers[state])
		}
	}
	e.Code("leapKeys", e.tables.Array("ShortcutKeys", fmt.Sprintf("holds the first %d bytes of most patterns, by their hash.", c.Length), keys, 64, true).Name)
	e.Apply("leapStates", e.tables.Column("Shortcuts", "gives the state after each of those.", states).At)
	e.Ints(map[string]int{"leapLength": c.Length, "leapShift": 64 - c.SlotBits})
	e.Hexes(map[string]uint64{"pastLeap": ^(uint64(1)<<(8*c.Length) - 1)})
}
