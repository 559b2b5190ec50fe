package near

import (
	"slices"

	"github.com/dictgen/dictgen/automaton"
)

// A Pair is two patterns, of which one at least matches the text of the other.
type Pair struct{ First, Second, Errors int }

// lookupSteps is the price of a look-up in the index, in cells of the table.
const lookupSteps = 8

// pairs returns the pairs of words that are near each other. It cuts each word into more pieces
// than it may have errors, and indexes them. A near word holds one piece unchanged and close to its
// place, so only the words that do are aligned.
func (a *aligner) pairs(words []word, most int) (pairs []Pair, cut bool) {
	index := map[uint64][]int32{}
	lengths := map[int]bool{}
	seenBy := make([]int, len(words))
	var candidates []int32
	for second, w := range words {
		if len(w) == 0 {
			continue
		}
		candidates = candidates[:0]
		for length := len(w) - a.slack; length <= len(w)+a.slack; length++ {
			if !lengths[length] {
				continue
			}
			for n := range a.pieces(length) {
				start, end := a.piece(length, n)
				for shift := max(-a.slack, -start); shift <= min(a.slack, len(w)-end); shift++ {
					holders := index[pieceKey(length, n, w[start+shift:end+shift])]
					if a.steps -= lookupSteps + end - start + len(holders); a.spent() {
						return pairs, true
					}
					for _, first := range holders {
						if seenBy[first] != second {
							seenBy[first], candidates = second, append(candidates, first)
						}
					}
				}
			}
		}
		slices.Sort(candidates)
		for _, first := range candidates {
			errors, near := a.between(words[first], w)
			if a.spent() || near && len(pairs) == most {
				return pairs, true
			}
			if near {
				pairs = append(pairs, Pair{int(first), second, errors})
			}
		}
		lengths[len(w)] = true
		for n := range a.pieces(len(w)) {
			start, end := a.piece(len(w), n)
			key := pieceKey(len(w), n, w[start:end])
			index[key] = append(index[key], int32(second))
		}
	}
	return pairs, false
}

// between returns the errors between two words, and whether the longer word is allowed that many.
func (a *aligner) between(x, y word) (errors int, near bool) {
	row, b := a.lastRow(x, y), len(y)-len(x)+a.slack
	if b < 0 || b >= len(row) {
		return 0, false
	}
	return row[b], row[b] <= a.rules.MaxErrors(max(len(x), len(y)))
}

// pieces returns how many pieces a word of that length is cut into.
func (a *aligner) pieces(length int) int {
	if a.rules.Numeric() {
		return 1
	}
	return a.rules.MaxErrors(length+a.slack) + 1
}

// piece returns the bounds of the n-th piece, which may be empty.
func (a *aligner) piece(length, n int) (start, end int) {
	if a.rules.Numeric() { // every number may differ
		return 0, 0
	}
	count := a.pieces(length)
	start, end = n*length/count, (n+1)*length/count
	if a.rules.Metric == automaton.Damerau && n > 0 { // a gap keeps one swap from changing two pieces
		start = min(start+1, end)
	}
	return start, end
}

// pieceKey is a hash. A collision costs only an alignment.
func pieceKey(length, n int, piece word) uint64 {
	const odd = 0x9e3779b97f4a7c15
	key := (uint64(length)<<16 + uint64(n)) * odd
	for _, term := range piece {
		key = (key + uint64(term) + 1) * odd
	}
	return key
}
