package doublearray

import (
	"math/bits"
	"slices"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/doublearray/layout"
)

// Cells is an acyclic automaton as a double array. Each state is an offset in Table. Its edge for a
// class is the cell at that offset plus the class, provided that the cell names the same class. The
// check lets one state's row lie in the gaps of the others'.
type Cells struct {
	// A cell has, from its lowest bit: the class, whether it accepts, the ranks that it skips, and the next state.
	Table               []uint64
	ClassBits, RankBits int
	Offsets             []int // of the states
}

// CellBits estimates the bits that a cell of a takes, and the number of cells. A cell must fit in
// 64 bits.
func CellBits(a *Acyclic) (total, cells int) {
	for _, edges := range a.States {
		cells += len(edges)
	}
	cells += cells/8 + a.Dict.Size
	return bits.Len(uint(a.Dict.Size)) + 1 + bits.Len(uint(len(a.Words))) + bits.Len(uint(cells)), cells
}

// Lay returns the double array of a.
func (a *Acyclic) Lay() *Cells { return Lay(a.States, a.Dict.Size, bits.Len(uint(len(a.Words)))) }

// Numbers returns the word that has each rank, from 1. Entry 0 is -1, so that for a sorted list the
// table can be replaced by the formula rank-1.
func (a *Acyclic) Numbers() []int {
	numbers := append(make([]int, 0, len(a.Words)+1), -1)
	for _, word := range a.Words {
		numbers = append(numbers, int(word))
	}
	return numbers
}

// Lay returns the double array of some states. State 0 has no edges, and the start is the last.
func Lay(states [][]Edge, classes, rankBits int) *Cells {
	offsets := place(states, classes)
	c := &Cells{ClassBits: bits.Len(uint(classes)), RankBits: rankBits, Offsets: offsets}
	cells := slices.Repeat([]uint64{uint64(classes)}, slices.Max(offsets)+classes) // no class has that number
	for state, edges := range states {
		for _, e := range edges {
			cell := uint64(offsets[e.To]) << c.RankBits
			if rankBits > 0 {
				cell |= uint64(e.Skips)
			}
			if cell <<= 1; e.Accepts {
				cell |= 1
			}
			cells[offsets[state]+int(e.Symbol)] = cell<<c.ClassBits | uint64(e.Symbol)
		}
	}
	c.Table = cells
	return c
}

// place gives each state an offset.
func place(states [][]Edge, classes int) []int {
	var symbols []fsm.Symbol
	var targets []fsm.State
	return layout.Offsets(len(states), fsm.State(len(states)-1), classes, func(state fsm.State) ([]fsm.Symbol, []fsm.State) {
		symbols, targets = symbols[:0], targets[:0]
		for _, e := range states[state] {
			symbols, targets = append(symbols, e.Symbol), append(targets, e.To)
		}
		return symbols, targets
	})
}
