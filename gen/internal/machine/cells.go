package machine

import (
	"math/bits"
	"slices"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/doublearray/layout"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/templates/matcher"
)

// cells is a searching automaton as a double array with failure links. Each edge has a cell,
// which stands for the state that the edge leads to. Cell 0 is the start.
type cells struct {
	words                []uint64 // from the lowest bit: the class, the row, the fallback and the output
	states               []fsm.State
	classBits, placeBits int
}

// InCells returns an automaton as a double array, or nil if that would take more than room.
func InCells(c *planning.Context, a *Automaton, room pack.Size) *Machine {
	size := func(cells int) (_ pack.Size, fits bool) {
		total := bits.Len(uint(a.Symbols)) + 2*bits.Len(uint(cells)) + bits.Len(uint(len(a.Nodes)))
		width := (total + 7) / 8
		size := nodesSize(a).Plus(pack.Size{Source: cells * (3*width - 3), Data: cells * width})
		return size, total <= 64 && size.Within(room)
	}
	if _, fits := size(edges(a)); !fits { // even a perfect layout would be too large
		return nil
	}
	laid := layCells(a)
	spent, fits := size(len(laid.words))
	if !fits {
		return nil
	}
	c.Spend(spent)
	c.Summaries = append(c.Summaries, a.summary("search", "double array", "matches may be everywhere and overlap, and a whole table would be too large"))
	return &Machine{Automaton: a, cells: laid}
}

func layCells(a *Automaton) *cells {
	// The start has an edge for each class, so that every chain of fallbacks ends.
	everyClass, fromStart := make([]fsm.Symbol, a.Symbols), make([]fsm.State, a.Symbols)
	for class := range fsm.Symbol(a.Symbols) {
		everyClass[class], fromStart[class] = class, a.Step(0, class)
	}
	edges := func(state fsm.State) ([]fsm.Symbol, []fsm.State) {
		if state == 0 {
			return everyClass, fromStart
		}
		return a.Edges(state)
	}
	rows := layout.Offsets(a.Len(), 0, a.Symbols, edges)
	count := slices.Max(rows) + a.Symbols
	c := &cells{states: make([]fsm.State, count), classBits: bits.Len(uint(a.Symbols)), placeBits: bits.Len(uint(count))}
	c.words = slices.Repeat([]uint64{uint64(a.Symbols)}, count) // no class has that number
	places := make([]int, a.Len())
	for state, row := range rows {
		classes, targets := edges(fsm.State(state))
		for i, target := range targets {
			at := row + int(classes[i])
			if c.words[at], c.states[at] = uint64(classes[i]), target; target != 0 {
				places[target] = at
			}
		}
	}
	for at, state := range c.states {
		// A state with no edges goes on as its fallback does.
		acting := state
		for rows[acting] == 0 {
			acting = a.Fallback[acting]
		}
		c.words[at] |= ((uint64(a.Output[state])<<c.placeBits|uint64(places[a.Fallback[acting]]))<<c.placeBits | uint64(rows[acting])) << c.classBits
	}
	return c
}

func (m *Machine) bindCells(b *setting.Binder, into *matcher.Machine) {
	c := m.cells
	b.Words(&into.Cells, c.words)
	b.Column(&into.Opens, pack.Values(len(c.states), func(i int) int { return int(m.Machine.Open[c.states[i]]) }))
	setting.Hex(b, &into.ClassMask, 1<<c.classBits-1)
	setting.Hex(b, &into.PlaceMask, 1<<c.placeBits-1)
	b.Int(&into.RowShift, c.classBits)
	b.Int(&into.FallbackShift, c.classBits+c.placeBits)
	b.Int(&into.OutputShift, c.classBits+2*c.placeBits)

	lengthBits := bits.Len(uint(m.Dict.Longest))
	b.Column(&into.Nodes, pack.Values(len(m.Nodes), func(i int) int {
		return int(m.Nodes[i].Next)<<lengthBits | len(m.Dict.Words[m.Nodes[i].Value])
	}))
	b.Int(&into.LinkShift, lengthBits)
	setting.Hex(b, &into.LengthMask, 1<<lengthBits-1)

	used := make([]bool, m.Symbols)
	for state := range fsm.State(m.Len()) {
		classes, _ := m.Edges(state)
		for _, class := range classes {
			used[class] = true
		}
	}
	b.Int(&into.UnusedClass, slices.Index(used, false))
}
