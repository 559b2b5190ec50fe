package suite

import (
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
)

// sourceBudget is the most source that dictgen promises to write for a list.
func sourceBudget(listSize int) int { return 128<<10 + 7*listSize }

// denseAllowance is what the table of lanes may take beyond the budget.
const denseAllowance = 512 << 10

func strategyBudget(strategy string, listSize int) int {
	if strategy == "lanes" {
		return sourceBudget(listSize) + denseAllowance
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

func budgetVerdict(source, budget int) report.Cell {
	if budget < source && source <= budget+denseAllowance {
		return report.Text("only as a dense list")
	}
	return verdict(source <= budget)
}

func verdict(holds bool) report.Cell {
	if holds {
		return report.Text("yes")
	}
	return report.Text("**no**")
}
