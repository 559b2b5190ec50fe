package automaton

import (
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
)

// An aligner finds the spans that end at one offset and are near a pattern.
// It reads text and patterns backwards, and fills in the edit-distance table a
// row for each state of the patterns' trie, so that patterns with one ending
// share their work.
type aligner struct {
	*Matcher
	text  []byte
	found func(Match)

	symbols []alphabet.Symbol // the text before the end, backwards, as far as it is needed
	starts  []int             // starts[j] is the offset j letters before the end
	rows    [][]int           // rows[i][b]: from i terms of a pattern to i+b-Distance letters of text
}

func (a *aligner) spansEndingAt(end int) {
	a.symbols, a.starts = a.symbols[:0], append(a.starts[:0], end)
	a.visit(a.reversed.Start, 0, 0, 0)
}

// visit reaches a state by the i-th term from a pattern's end.
func (a *aligner) visit(state fsm.State, i int, term, previous alphabet.Term) {
	k := a.options.Distance
	for start := a.starts[len(a.symbols)]; len(a.symbols) < i+k && start > 0; {
		symbol, width := a.dict.Last(a.text[:start])
		start -= width
		a.symbols, a.starts = append(a.symbols, symbol), append(a.starts, start)
	}
	if i == len(a.rows) {
		a.rows = append(a.rows, make([]int, 2*k+1))
	}
	row := a.rows[i]
	for b := range row {
		row[b] = a.cell(i, b, term, previous)
	}
	if slices.Min(row) > k {
		return
	}
	for pattern := range a.reversed.Values(state) {
		for b, errors := range row {
			if errors <= k {
				a.found(Match{Pattern: int(pattern), Start: a.starts[i+b-k], End: a.starts[0], Errors: errors})
			}
		}
	}
	terms, children := a.reversed.Edges(state)
	for n, child := range children {
		a.visit(child, i+1, terms[n], term)
	}
}

// cell returns rows[i][b], or some number above Distance if it is.
func (a *aligner) cell(i, b int, term, previous alphabet.Term) int {
	k, metric := a.options.Distance, a.options.Metric
	j := i + b - k
	switch {
	case j < 0 || j > len(a.symbols) || metric == Hamming && j != i:
		return k + 1
	case i == 0 || j == 0:
		return i + j
	}
	best := a.rows[i-1][b]
	if !a.dict.Matches(term, a.symbols[j-1]) {
		best++
	}
	if b > 0 {
		best = min(best, a.rows[i][b-1]+1)
	}
	if b < 2*k {
		best = min(best, a.rows[i-1][b+1]+1)
	}
	if metric == Damerau && i > 1 && j > 1 && a.dict.Matches(term, a.symbols[j-2]) && a.dict.Matches(previous, a.symbols[j-1]) {
		best = min(best, a.rows[i-2][b]+1)
	}
	return best
}
