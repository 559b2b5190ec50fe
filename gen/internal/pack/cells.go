package pack

import (
	"math/bits"
	"slices"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/build"
)

// Cells is an acyclic automaton as a double array. A state is an offset, and its edge for a
// class is the cell that far on, if that cell names the class: the states' rows interlock.
type Cells struct {
	Table   *Column
	Numbers *Column // by rank; nil unless it observes numbers
	Classes

	// A cell has, from its lowest bit: the class, whether it accepts, the ranks that it skips, and the next state.
	ClassBits, RankBits int

	offsets []int // of the states
}

// CellStart is the start state. State 0 has no edges.
const CellStart = 1

// CellBits returns about how many bits a cell takes; it may have 64.
func CellBits(a *build.Acyclic) (total, cells int) {
	for _, edges := range a.States {
		cells += len(edges)
	}
	cells += cells/8 + a.Dict.Size
	return bits.Len(uint(a.Dict.Size)) + 1 + bits.Len(uint(len(a.Words))) + bits.Len(uint(cells)), cells
}

// Cells adds the tables of an acyclic automaton. Their names start with prefix. Up to maxArray numbers of words are an array.
func (s *Set) Cells(prefix string, a *build.Acyclic, maxArray int) *Cells {
	classes := s.classes(prefix, a.Dict.Alphabet, 1)
	c := s.cells(prefix, a.States, a.Dict.Size, bits.Len(uint(len(a.Words))))
	c.Classes = classes
	if a.Words != nil {
		c.Numbers = &Column{func(rank string) string { return rank + " - 1" }}
		if int(a.Words[len(a.Words)-1]) != len(a.Words)-1 || !slices.IsSorted(a.Words) {
			c.Numbers = s.column(prefix+"Numbers", "gives the pattern that has each rank, from 1.", append([]uint64{0}, Widen(a.Words)...), nil, maxArray)
		}
	}
	return c
}

// Oracle adds the tables of an acyclic automaton that only accepts, on classes of bytes.
func (s *Set) Oracle(states [][]build.Edge, classes []int, size int) *Cells {
	c := s.cells("Oracle", states, size, 0)
	c.Bytes = s.Column("OracleClasses", "gives the oracle's class of each byte.", Widen(classes))
	return c
}

// Counts adds the table that gives, for each state of c, how many words go on from it.
func (s *Set) Counts(suffix string, a *build.Acyclic, c *Cells) *Column {
	counts := make([]uint64, slices.Max(c.offsets)+1)
	for state, edges := range a.States { // a state comes after those that it leads to
		for _, e := range edges {
			if counts[c.offsets[state]] += counts[c.offsets[e.To]]; e.Accepts {
				counts[c.offsets[state]]++
			}
		}
	}
	return s.Column(suffix, "gives how many patterns go on from each state.", counts)
}

func (s *Set) cells(prefix string, states [][]build.Edge, classes, rankBits int) *Cells {
	offsets := place(states, classes)
	c := &Cells{ClassBits: bits.Len(uint(classes)), RankBits: rankBits, offsets: offsets}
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
	c.Table = s.Words(prefix+"Cells", "holds the edges of the automaton.", cells)
	return c
}

// place gives each state an offset of its own at which its cells are free.
// It goes breadth first, so that the states that most texts reach lie together.
func place(states [][]build.Edge, classes int) []int {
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
		for taken[at-first] || slices.ContainsFunc(edges, func(e build.Edge) bool { return cells.used(at - first + int(e.Symbol)) }) {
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
