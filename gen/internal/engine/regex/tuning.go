package regex

import (
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/required"
)

// thresholds decide among ways to search that give the same results.
type thresholds struct {
	// A table may have its share of allTransitions, within these bounds. One that is run often may have more.
	allTransitions, leastTransitions, mostTransitions, costlyTransitions int

	wholeTransitions int // of a table for all the list
	relaxFrom        int
	depth            int // of a table that is tried at many offsets in a row
	guardedUnits     int // fewer automata get no guards
	hits             int // the occurrences of words that a search buffers
	firstWindow      int
	slack            int // the steps that failed runs may waste before a search follows all starts at once

	alwaysJoins bool // automata are joined even where that is slower
}

var tuning = thresholds{
	allTransitions: 400_000, leastTransitions: 128, mostTransitions: 4096, costlyTransitions: 32 << 10,
	wholeTransitions: 128 << 10, relaxFrom: 16, depth: 64, guardedUnits: 8, hits: 48, firstWindow: 256, slack: 256,
}

// Lower lowers a threshold for each of the low bits of choice, so that small lists and texts take every path.
// It is for tests, which must not run in parallel.
func Lower(choice int) (restore func()) {
	usual := tuning
	for bit, lower := range []func(){
		func() { tuning.mostTransitions, tuning.costlyTransitions, tuning.relaxFrom = 64, 64, 2 },
		func() { tuning.wholeTransitions = 0 },
		func() { tuning.alwaysJoins = true },
		func() { tuning.depth = 4 },
		func() { tuning.guardedUnits = 0 },
		func() { tuning.hits, tuning.firstWindow = 1, 4 },
		func() { tuning.slack = -1 << 30 },
	} {
		if choice>>bit&1 != 0 {
			lower()
		}
	}
	return func() { tuning = usual }
}

// isCostly reports whether an automaton with this required part is run often.
func isCostly(part *required.Part) bool { return part == nil || part.Cost() >= commonCost }

// budget returns the budget of an automaton with the given required part. The list has count
// automata, and costly is how many of them are run often.
func (t *thresholds) budget(part *required.Part, count, costly int) automata.Budget {
	b := automata.Budget{Depth: t.depth, RelaxFrom: t.relaxFrom}
	if isCostly(part) {
		b.Transitions = min(max(3*t.allTransitions/(costly+count/8), t.leastTransitions), t.costlyTransitions)
		b.CutTransitions = b.Transitions
	} else {
		b.Transitions = min(max(t.allTransitions/count, t.leastTransitions), t.mostTransitions)
		b.CutTransitions = b.Transitions * b.Transitions / (4 * t.mostTransitions) // a long list is mostly of rules that seldom run
	}
	if part != nil && part.Words != nil {
		b.Certain, b.CutTransitions = 30, min(b.CutTransitions, t.mostTransitions)
	}
	if part != nil && part.Words != nil && part.Lead.Least == part.Lead.Most {
		b.Depth *= 4 // it has one start for each word that is found
	}
	return b
}
