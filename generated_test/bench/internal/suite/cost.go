package suite

import (
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
)

// sourceBudget is the most source that dictgen promises to write for a list.
func sourceBudget(listSize int) int { return 128<<10 + 7*listSize }

// strategyBudget adds what the table of lanes may take.
func strategyBudget(strategy string, listSize int) int {
	if strategy == "lanes" {
		return sourceBudget(listSize) + 512<<10
	}
	return sourceBudget(listSize)
}

// A cost is what a matcher asks for besides time to search.
type cost struct {
	allocs   uint64
	source   int
	generate time.Duration
}

func (c *contender) worstCost() (worst cost) {
	for i, m := range c.matchers {
		if m != nil {
			worst = cost{max(worst.allocs, c.trials[i].Allocs), max(worst.source, m.SourceSize), max(worst.generate, m.GenerateCPU)}
		}
	}
	return worst
}

func sourceCell(size int) report.Cell {
	if size == 0 {
		return report.Absent
	}
	return report.KB(size)
}

func verdict(holds bool) report.Cell {
	if holds {
		return report.Text("yes")
	}
	return report.Text("**no**")
}
