// Package layout finds a place for each state in a double array, where the states' rows of edges interlock.
package layout

import (
	"slices"

	"github.com/dictgen/dictgen/automaton/fsm"
)

// startOffset is the offset of the start state. Offset 0 is for the states that have no edges.
const startOffset = 1

// Offsets gives each state that has edges an offset of its own, at which its cells are free. The others get 0.
// It goes breadth first, so that the states that most texts reach lie together.
func Offsets(states int, start fsm.State, classes int, edges func(fsm.State) ([]fsm.Symbol, []fsm.State)) []int {
	// The search for free cells resumes where it ended for the last similar state, which keeps the
	// time linear.
	type likeness struct {
		edges int
		first fsm.Symbol
	}
	resume := map[likeness]int{}
	var cells freeCells
	offsets, queued, taken := make([]int, states), make([]bool, states), map[int]bool{0: true}
	queued[start] = true
	for queue := []fsm.State{start}; len(queue) > 0; queue = queue[1:] {
		symbols, targets := edges(queue[0])
		if len(symbols) == 0 {
			continue
		}
		first, like := int(symbols[0]), likeness{edges: min(len(symbols), 12)}
		if len(symbols) == 1 {
			like.first = symbols[0]
		}
		at := cells.next(max(resume[like], first+startOffset))
		for taken[at-first] || slices.ContainsFunc(symbols, func(s fsm.Symbol) bool { return cells.used(at - first + int(s)) }) {
			at = cells.next(at + 1)
		}
		resume[like], offsets[queue[0]], taken[at-first] = max(0, at-classes), at-first, true
		for i, target := range targets {
			if cells.use(at - first + int(symbols[i])); !queued[target] {
				queued[target], queue = true, append(queue, target)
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
