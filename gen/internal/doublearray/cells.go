package doublearray

import (
	"math/bits"
	"slices"

	"github.com/dictgen/dictgen/automaton/fsm"
)

// Cells is an acyclic automaton as a double array. A state is an offset, and its edge for a
// class is the cell that far on, if that cell names the class: the states' rows interlock.
type Cells struct {
	// A cell has, from its lowest bit: the class, whether it accepts, the ranks that it skips, and the next state.
	Table               []uint64
	ClassBits, RankBits int
	Offsets             []int // of the states
}

// CellStart is the start state. State 0 has no edges.
const CellStart = 1

// CellBits returns about how many bits a cell takes; it may have 64.
func CellBits(a *Acyclic) (total, cells int) {
	for _, edges := range a.States {
		cells += len(edges)
	}
	cells += cells/8 + a.Dict.Size
	return bits.Len(uint(a.Dict.Size)) + 1 + bits.Len(uint(len(a.Words))) + bits.Len(uint(cells)), cells
}

// Lay returns the double array of a.
func (a *Acyclic) Lay() *Cells { return Lay(a.States, a.Dict.Size, bits.Len(uint(len(a.Words)))) }

// Numbers returns the word that has each rank, from 1. Entry 0 is -1, so that a sorted list's table is a formula.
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

// place gives each state an offset of its own at which its cells are free.
// It goes breadth first, so that the states that most texts reach lie together.
func place(states [][]Edge, classes int) []int {
	// A search resumes where the last for a like state ended, which keeps the time linear.
	type likeness struct {
		edges int
		first fsm.Symbol
	}
	resume := map[likeness]int{}
	var cells freeCells
	offsets, taken := make([]int, len(states)), map[int]bool{0: true}
	for queue := []fsm.State{fsm.State(len(states) - 1)}; len(queue) > 0; queue = queue[1:] {
		edges := states[queue[0]]
		first, like := int(edges[0].Symbol), likeness{edges: min(len(edges), 12)}
		if len(edges) == 1 {
			like.first = edges[0].Symbol
		}
		at := cells.next(max(resume[like], first+CellStart))
		for taken[at-first] || slices.ContainsFunc(edges, func(e Edge) bool { return cells.used(at - first + int(e.Symbol)) }) {
			at = cells.next(at + 1)
		}
		resume[like], offsets[queue[0]], taken[at-first] = max(0, at-classes), at-first, true
		for _, e := range edges {
			if cells.use(at - first + int(e.Symbol)); e.To != 0 && offsets[e.To] == 0 {
				offsets[e.To], queue = -1, append(queue, e.To)
			}
		}
	}
	return offsets
}

// freeCells has, for each cell, 0 if it is free, and otherwise a distance to a later one that may be.
type freeCells []int32

func (f freeCells) used(at int) bool { return at < len(f) && f[at] != 0 }

func (f *freeCells) use(at int) {
	for len(*f) <= at {
		*f = append(*f, 0)
	}
	(*f)[at] = 1
}

func (f freeCells) next(from int) int {
	free := from
	for f.used(free) {
		free += int(f[free])
	}
	for from < free {
		from, f[from] = from+int(f[from]), int32(free-from)
	}
	return free
}
