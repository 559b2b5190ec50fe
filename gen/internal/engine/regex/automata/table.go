package automata

import (
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/byteset"
)

// A table is a DFA in the form that the template reads. The dead state is first and the doubt state
// second. The states that have loops come next.
type table struct {
	*symbols
	starts     [expression.Sides]int
	rows       [][]cell // by state, and then by symbol, with one more for the end of the text
	winners    []winners
	checksEnds bool
	loops      []byteset.Set // the bytes that each such state can skip
}

// A cell is twice the next state, plus one if a match ends before the symbol.
type cell int

func (c cell) next() int     { return int(c >> 1) }
func (c cell) accepts() bool { return c&1 != 0 }

func newTable(s *symbols, d *DFA, rules Rules) *table {
	plain := tableOf(s, d, func(fsm.State) bool { return false })
	var loops []byteset.Set
	looping := map[fsm.State]bool{}
	for i, state := range ordinaryStates(d) {
		if set, worthwhile := plain.loopOf(doubtState + 1 + i); worthwhile && !(rules.ChecksEnds && d.Output[state] != 0) {
			loops, looping[state] = append(loops, set), true
		}
	}
	t := tableOf(s, d, func(state fsm.State) bool { return looping[state] })
	t.loops, t.checksEnds = loops, rules.ChecksEnds
	return t
}

func ordinaryStates(d *DFA) (states []fsm.State) {
	for state := fsm.State(1); int(state) < d.Len(); state++ {
		if output := d.Output[state]; output != doubtState && output != rootState {
			states = append(states, state)
		}
	}
	return states
}

func tableOf(s *symbols, d *DFA, comesFirst func(fsm.State) bool) *table {
	states := ordinaryStates(d)
	states = slices.Concat(slices.DeleteFunc(slices.Clone(states), func(state fsm.State) bool { return !comesFirst(state) }), slices.DeleteFunc(states, comesFirst))
	numbers := make([]int, d.Len())
	if doubt := slices.Index(d.Output, doubtState); doubt >= 0 {
		numbers[doubt] = doubtState
	}
	for i, state := range states {
		numbers[state] = doubtState + 1 + i
	}
	t := &table{symbols: s, winners: make([]winners, doubtState+1)}
	t.rows = [][]cell{make([]cell, s.Size+1), slices.Repeat([]cell{doubtState << 1}, s.Size+1)}
	for _, state := range states {
		cellOf := func(target fsm.State, after expression.Side) cell {
			return cell(numbers[target]<<1 | min(d.winner(state, after), 1))
		}
		var row []cell
		for symbol, side := range s.sides {
			row = append(row, cellOf(d.Row(state)[symbol], side))
		}
		t.rows, t.winners = append(t.rows, append(row, cellOf(deadState, expression.Edge))), append(t.winners, d.winners[d.Output[state]])
	}
	for side, start := range d.Starts {
		t.starts[side] = numbers[start]
	}
	return t
}

func (t *table) entries() int { return len(t.rows) * (t.Size + 1) }

// anchored reports whether every match starts the text.
func (t *table) anchored() bool { return slices.Max(t.starts[:expression.Edge]) == deadState }

// startBytes returns the bytes that a match can start with.
func (t *table) startBytes() byteset.Set {
	return t.firstBytes(func(symbol alphabet.Symbol) bool {
		return slices.ContainsFunc(t.starts[:], func(start int) bool { return t.rows[start][symbol] != 0 })
	})
}

// survival returns the share of offsets, in millionths, at which the first two steps do not fail.
func (t *table) survival() (total int64) {
	for first, c := range t.rows[t.starts[expression.Other]][:t.Size] {
		for second, share := range t.shares {
			if t.rows[c.next()][second] != 0 {
				total += t.shares[first] * share
			}
		}
	}
	return total * 1_000_000 / (byteset.Whole * byteset.Whole)
}

// wasteful reports whether a run can go on without limit and find no match.
func (t *table) wasteful() bool {
	// Remove states that no edge enters, as in a topological sort. Any that remain are on a cycle,
	// or follow one.
	entering := make([]int, len(t.rows))
	edges := func(state int, visit func(target int)) {
		for _, c := range t.rows[state] {
			if (t.checksEnds || !c.accepts()) && c.next() > doubtState {
				visit(c.next())
			}
		}
	}
	for state := range t.rows {
		edges(state, func(target int) { entering[target]++ })
	}
	var free []int
	for state, count := range entering {
		if count == 0 {
			free = append(free, state)
		}
	}
	for i := 0; i < len(free); i++ {
		edges(free[i], func(target int) {
			if entering[target]--; entering[target] == 0 {
				free = append(free, target)
			}
		})
	}
	return len(free) < len(t.rows)
}

// depth returns the most steps that are needed to reach a state.
func (t *table) depth() (depth int) {
	seen := make([]bool, len(t.rows))
	for level := t.starts[:]; len(level) > 0; depth++ {
		var next []int
		for _, state := range level {
			for _, c := range t.rows[state] {
				if !seen[c.next()] {
					seen[c.next()], next = true, append(next, c.next())
				}
			}
		}
		level = next
	}
	return depth
}
