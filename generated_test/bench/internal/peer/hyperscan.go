package peer

import (
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/hyperscan"
)

// Hyperscan sits out unless it is linked in.
var Hyperscan = Library{"Hyperscan", enterHyperscan}

func enterHyperscan(e *entrant) error {
	if !hyperscan.Available {
		return nil
	}
	start := time.Now()
	db, err := hyperscan.Compile(e.Patterns, e.Fold)
	if err != nil {
		return err
	}
	e.built(start)
	if !e.ByLine {
		e.addCount("overlapping", e.right.Count("overlapping"), db.Count)
		return nil
	}
	var lengths []uint32
	for _, line := range e.Lines() {
		lengths = append(lengths, uint32(len(line)))
	}
	e.add("lines", e.right.Lines(), func() int { return db.CountLines(e.Text, lengths) })
	return nil
}
