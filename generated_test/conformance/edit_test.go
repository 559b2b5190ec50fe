package conformance

import (
	"fmt"
	"slices"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

func TestEdits(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i := range int(setting(t, "DICTGEN_LISTS", 20, 5)) {
		w := writer{newRand(t, i), alphabets[i%len(alphabets)]}
		job := &probe.Job{Name: fmt.Sprint("list ", i), Patterns: w.words(8, 1+i%3, 6), Rules: automaton.Options{
			Match: kinds[i%len(kinds)], Fold: automaton.Fold(i % 3), Words: i%4 == 1,
		}}
		added := slices.Concat(w.words(4, 1+i%5, 7), job.Patterns[:2])
		job.Edits = []probe.Edit{
			{}, {Remove: job.Patterns}, {Add: added[:3]},
			{Add: append(added, added[0], w.hit(job)), Remove: []string{job.Patterns[1], w.hit(job) + w.word(0, 1), job.Patterns[5], added[0]}},
		}
		both := &probe.Job{Patterns: slices.Concat(job.Patterns, added), Rules: job.Rules}
		if i%3 == 1 {
			job.Rules.Allow = []string{w.word(1, 2) + added[0], job.Patterns[3] + w.word(1, 1)}
			both.Rules = job.Rules
		}
		w.addTexts(both, 2000)
		job.Texts = both.Texts
		shape := harness.Shape{Methods: legal(restartable, job.Rules) | spec.Edit, Backend: spec.Backend(i / 2 % 4 * (i % 2)), Tables: spec.Tables(i / 10 % 2), Tests: spec.Tests(i % 3)}
		if i%7 == 6 {
			shape.Methods = spec.Lookup | spec.Prefix | spec.Edit
		}
		batch.Add(job, shape)
	}
	batch.Run()
}
