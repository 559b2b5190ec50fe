package near

import (
	"iter"

	"github.com/dictgen/dictgen/automaton"
)

// An aligner fills in the band around the diagonal of the edit-distance table, and counts its
// steps.
type aligner struct {
	rules automaton.Options
	slack int // how far the lengths of two near words may differ
	steps int // the steps that are left
	cells [3][]int
}

func newAligner(rules automaton.Options, steps int) *aligner {
	a := &aligner{rules: rules, steps: steps}
	if rules.Metric == automaton.Levenshtein || rules.Metric == automaton.Damerau {
		a.slack = rules.Distance
	}
	for i := range a.cells {
		a.cells[i] = make([]int, 2*a.slack+1)
	}
	return a
}

func (a *aligner) spent() bool { return a.steps < 0 }

// rows yields the rows of the table, for i from 1. Entry b of row i is the number of errors between
// x[:i] and y[:i+b-slack]. Entries above the distance are not exact, and it stops at a row that has
// no others.
func (a *aligner) rows(x, y word) iter.Seq2[int, []int] {
	return func(yield func(int, []int) bool) {
		far := a.rules.Distance + 1
		older, above, row := a.cells[0], a.cells[1], a.cells[2]
		for b := range above {
			if above[b] = b - a.slack; b < a.slack || b-a.slack > len(y) {
				above[b] = far
			}
		}
		for i := 1; i <= len(x); i++ {
			a.steps -= len(row)
			least := far
			for b := range row {
				j := i + b - a.slack
				switch {
				case j < 0 || j > len(y):
					row[b] = far
				case j == 0:
					row[b] = i
				default:
					errors := a.changed(above[b], int(x[i-1]-y[j-1]))
					if b > 0 {
						errors = min(errors, row[b-1]+1)
					}
					if b+1 < len(row) {
						errors = min(errors, above[b+1]+1)
					}
					if a.rules.Metric == automaton.Damerau && i > 1 && j > 1 && x[i-1] == y[j-2] && x[i-2] == y[j-1] {
						errors = min(errors, older[b]+1)
					}
					row[b] = errors
				}
				least = min(least, row[b])
			}
			if least == far || !yield(i, row) {
				return
			}
			older, above, row = above, row, older
		}
	}
}

// changed returns the errors after aligning one more pair of terms with the given difference.
func (a *aligner) changed(errors, difference int) int {
	difference = max(difference, -difference)
	switch a.rules.Metric {
	case automaton.Delta:
		return max(errors, difference)
	case automaton.Gamma:
		return errors + difference
	}
	return errors + min(difference, 1)
}

// lastRow returns the row for all of x, or nil if x is near no prefix of y. The next alignment overwrites it.
func (a *aligner) lastRow(x, y word) []int {
	for i, row := range a.rows(x, y) {
		if i == len(x) {
			return row
		}
	}
	return nil
}
