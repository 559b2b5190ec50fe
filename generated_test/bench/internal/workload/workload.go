// Package workload supplies the lists and texts to measure on.
package workload

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
)

// A Workload is a list of patterns and a text to search.
type Workload struct {
	Name     string
	Patterns []string
	Text     []byte
	Fold     string // a value of dictgen's -fold
	ByLine   bool   // ask whether each line matches, not for every match

	stated *answers
}

// Counts are the right numbers of matches and of matched lines.
type Counts interface {
	Count(kind string) int
	Lines() int
}

type answers struct{ overlapping, longest, lines int }

func (a answers) Lines() int { return a.lines }

func (a answers) Count(kind string) int {
	if kind == "overlapping" {
		return a.overlapping
	}
	return a.longest
}

// Counts takes the corpus at its word if it states all these kinds, and else solves.
func (w Workload) Counts(kinds []string) (Counts, error) {
	unstated := func(kind string) bool { return kind != "overlapping" && kind != "longest" }
	if w.stated == nil || slices.ContainsFunc(kinds, unstated) {
		return w.Solve()
	}
	return *w.stated, nil
}

// Solve finds the right answers, and checks any that the corpus states.
func (w Workload) Solve() (naive.Result, error) {
	r := naive.Search(w.Patterns, w.Text, w.Fold)
	if w.stated != nil {
		if got := (answers{r.Count("overlapping"), r.Count("longest"), r.Lines()}); got != *w.stated {
			return r, fmt.Errorf("%s: a naive search finds %+v, the corpus states %+v", w.Name, got, *w.stated)
		}
	}
	return r, nil
}

// Lines splits the text at each newline.
func (w Workload) Lines() [][]byte {
	return bytes.Split(bytes.TrimSuffix(w.Text, []byte("\n")), []byte("\n"))
}

// ListSize is the size in bytes of the list as a file.
func (w Workload) ListSize() int {
	size := 0
	for _, p := range w.Patterns {
		size += len(p) + len("\n")
	}
	return size
}
