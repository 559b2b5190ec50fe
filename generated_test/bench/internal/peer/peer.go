// Package peer drives the engines that dictgen is compared with.
package peer

import (
	"fmt"
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// An Entry is one engine, built for one workload.
type Entry struct {
	Build  time.Duration
	Trials []*measure.Trial // each reasonable way to do the task; none if it sits out
}

// A Library is an engine's name and how to build it.
type Library struct {
	Name  string
	enter func(*entrant) error
}

// GoLibraries are the peers written in Go.
var GoLibraries = []Library{{"coregx", enterCoregx}, Petar, BobuSumisu, {"cloudflare", enterCloudflare}}

// Enter builds the library for w, whose answers are right.
func (l Library) Enter(w workload.Workload, right naive.Result) (Entry, error) {
	e := entrant{Workload: w, right: right, lower: unchanged}
	e.Patterns = withoutRepeats(w.Patterns, w.Fold)
	if err := l.enter(&e); err != nil {
		return Entry{}, fmt.Errorf("%s on %s: %w", l.Name, w.Name, err)
	}
	return e.Entry, nil
}

// withoutRepeats drops the patterns that dictgen never reports, lest a peer count them.
func withoutRepeats(patterns []string, fold string) []string {
	var kept []string
	seen := map[string]bool{}
	for _, p := range patterns {
		if folded := naive.Fold(p, fold); !seen[folded] {
			seen[folded] = true
			kept = append(kept, p)
		}
	}
	return kept
}

// An entrant is an Entry in the making.
type entrant struct {
	Entry
	workload.Workload
	right naive.Result
	lower func([]byte) []byte
}

// built notes a build that began at start. The quickest counts.
func (e *entrant) built(start time.Time) {
	if elapsed := time.Since(start); e.Build == 0 || elapsed < e.Build {
		e.Build = elapsed
	}
}

func (e *entrant) add(name string, want int, pass func() int) {
	e.Trials = append(e.Trials, &measure.Trial{Name: name, Pass: pass, Want: want, Size: len(e.Text), Peer: true})
}

func (e *entrant) addCount(name string, want int, count func(text []byte) int) {
	e.add(name, want, func() int { return count(e.lower(e.Text)) })
}

func (e *entrant) addContains(name string, contains func(line []byte) bool) {
	lines := e.Lines()
	e.add(name, e.right.Lines(), func() int {
		count := 0
		for _, line := range lines {
			if contains(e.lower(line)) {
				count++
			}
		}
		return count
	})
}
