package conformance

import (
	"fmt"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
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

// The lowest pattern may lie inside a match of another, which the other searches pass over.
func TestClassifyLiterals(t *testing.T) {
	t.Parallel()
	inBatches(t, int(setting(t, "DICTGEN_LISTS", 30, 8)), func(t *testing.T, batch *harness.Batch, i int) {
		rng := newRand(t, i)
		job := &probe.Job{Name: fmt.Sprint("list ", i), Patterns: []string{"task", "ask", "tasks", "a task", "kas", "ASK", "saaé"}}
		fixed := []automaton.Options{
			{},
			{Match: automaton.Merged, Fold: automaton.FoldUnicode, Words: true, Allow: []string{"a task"}},
			{Fold: automaton.FoldUnicode, Ignore: automaton.Accents | automaton.Punctuation | automaton.Repeats, Alike: plain.Leet},
			{Distance: 1, Metric: automaton.Damerau},
			{Match: automaton.Overlapping, Ignore: automaton.Spaces | automaton.Repeats},
			{Match: automaton.Earliest, Distance: 1},
		}
		if i < len(fixed) {
			job.Rules = fixed[i]
			writer{rng, []string{"a", "s", "k", "t", " ", "4", ".", "á"}}.addTexts(job, 3000)
			job.Texts = append(job.Texts, "4.s.k t@@ssk", "kas a s k, then tásk")
		} else {
			job = randomJob(rng, job.Name)
		}
		methods := spec.Classify | pick(rng, []spec.Methods{0, 0, spec.Contains, spec.All | spec.Lookup})
		batch.Add(job, harness.Shape{Methods: methods, SIMD: i%4 == 0, Tests: pick(rng, testKinds), Tables: spec.Tables(i % 2)})
	})
}
