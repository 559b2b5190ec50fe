// Package naive finds the right answers, without an automaton.
package naive

import (
	"cmp"
	"slices"
	"strings"
)

// Kinds are dictgen's match kinds.
var Kinds = []string{"overlapping", "longest", "first", "earliest"}

type occurrence struct{ pattern, start, end int }

// Result is every occurrence of a list in a text.
type Result struct {
	text  string // folded; the occurrences' offsets are into this
	found []occurrence
}

// Search looks up the substrings at each position of text among the patterns.
func Search(patterns []string, text []byte, fold string) Result {
	numbers := map[string]int{}
	headSize := 4
	for i, p := range slices.Backward(patterns) { // the first of two repeats wins
		p = Fold(p, fold)
		numbers[p] = i
		headSize = min(headSize, len(p))
	}
	// Trying only the lengths that go with the first bytes keeps big lists quick.
	lengths := map[string][]int{}
	for p := range numbers {
		if head := p[:headSize]; !slices.Contains(lengths[head], len(p)) {
			lengths[head] = append(lengths[head], len(p))
		}
	}
	r := Result{text: Fold(string(text), fold)}
	for start := 0; start+headSize <= len(r.text); start++ {
		rest := r.text[start:]
		for _, n := range lengths[rest[:headSize]] {
			if n > len(rest) {
				continue
			}
			if pattern, ok := numbers[rest[:n]]; ok {
				r.found = append(r.found, occurrence{pattern, start, start + n})
			}
		}
	}
	return r
}

// Count is the number of matches of the given kind.
func (r Result) Count(kind string) int {
	if kind == "overlapping" {
		return len(r.found)
	}
	count, resume := 0, 0
	for _, o := range slices.SortedFunc(slices.Values(r.found), preference[kind]) {
		if o.start >= resume {
			count++
			resume = o.end
		}
	}
	return count
}

var preference = map[string]func(a, b occurrence) int{
	"longest":  func(a, b occurrence) int { return cmp.Or(a.start-b.start, b.end-a.end) },
	"first":    func(a, b occurrence) int { return cmp.Or(a.start-b.start, a.pattern-b.pattern) },
	"earliest": func(a, b occurrence) int { return cmp.Or(a.end-b.end, a.start-b.start) },
}

// Distinct is the number of patterns that occur.
func (r Result) Distinct() int {
	seen := map[int]bool{}
	for _, o := range r.found {
		seen[o.pattern] = true
	}
	return len(seen)
}

// Lines is the number of lines on which an occurrence starts.
func (r Result) Lines() int {
	count, nextLine := 0, 0
	for _, o := range r.found {
		if o.start >= nextLine {
			count++
			rest, _, _ := strings.Cut(r.text[o.start:], "\n")
			nextLine = o.start + len(rest) + 1
		}
	}
	return count
}
