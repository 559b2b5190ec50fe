package conformance

import (
	"fmt"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

// A matcher is minimized for its methods, and holds only what they reach.
func TestEachMethodAlone(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	patterns := []string{"ask", "task", "tasks", "kas", "sk a", "ASK", "aaé", "éaaa"}
	for i, rules := range []automaton.Options{
		{},
		{Match: automaton.First, Fold: automaton.FoldUnicode, Words: true, Allow: []string{"a task"}},
		{Match: automaton.Earliest, Distance: 1, Metric: automaton.Damerau},
	} {
		job := &probe.Job{Name: fmt.Sprint("rules ", i), Patterns: patterns, Rules: rules}
		writer{newRand(t, i), []string{"a", "s", "k", "t", " "}}.addTexts(job, 8000)
		for j := 0; every>>j != 0; j++ {
			if !skipped(i+j, 3) {
				batch.Add(job, harness.Shape{Methods: 1 << j, Backend: spec.Backend((i + j) % 4), Tests: spec.Tests(i)})
			}
		}
	}
	batch.Run()
}
