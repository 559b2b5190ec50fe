package record

import (
	"math/bits"

	"github.com/dictgen/dictgen/automaton/expression"
)

// The work of package regexp on one byte, in the unit of the budget.
const (
	perExpression = 8  // with its first thread
	perRepeat     = 16 // for up to maxRepeats, since few are live at once
	perThread     = 32 // for each further character that it tries
	perHalving    = 8  // of a large class, in which it makes a binary search

	maxRepeats = 8
	// Words in a text are short, so only a count above this keeps many threads alive.
	longCount = 100
)

// regexpWork returns the work of package regexp on one byte, for an expression.
func regexpWork(tree *expression.Node) int64 {
	var repeats, counted int64
	widest := entryWork(tree)
	tree.Walk(func(n *expression.Node) {
		switch n.Op {
		case expression.Choice:
			widest = max(widest, entryWork(n))
		case expression.Repeat:
			if n.Max != 1 {
				repeats++
			}
			counted += int64(max(0, n.Min-longCount, n.Max-longCount)) * entryWork(n) / 8
		}
	})
	return perExpression + min(repeats, maxRepeats)*perRepeat + max(0, widest-perThread) + counted
}

// entryWork returns the work to try each character that can come first in n.
func entryWork(n *expression.Node) (work int64) {
	if n.Op == expression.Chars {
		return perThread + perHalving*int64(bits.Len(uint(len(n.Set)/16)))
	}
	for _, part := range n.Parts {
		if work += entryWork(part); n.Op == expression.Sequence && part.Op != expression.Assert && !part.Optional() {
			break
		}
	}
	return work
}
