package conformance

import (
	"fmt"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression/random"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

// One expression that repeats one class has an engine of its own, and with -simd a kernel.
func TestRandomClassRuns(t *testing.T) {
	t.Parallel()
	const served = spec.Contains | spec.Find | spec.All | spec.Count | spec.Which | spec.Replace
	var everyByte []byte
	for b := range 256 {
		everyByte = append(everyByte, ' ', byte(b), byte(b), byte(b), ' ')
	}
	inBatches(t, int(setting(t, "DICTGEN_LISTS", 16, 6)), func(t *testing.T, batch *harness.Batch, i int) {
		rng := newRand(t, i)
		job := &probe.Job{
			Name: fmt.Sprint("run ", i), Patterns: []string{random.ClassRun(rng)}, Texts: []string{"", string(everyByte)},
			Rules: automaton.Options{Regexp: true, Match: pick(rng, kinds[:2]), Fold: automaton.Fold(max(0, rng.IntN(6)-3))},
		}
		for _, length := range []int{1, 1, 10, 40, 64, 100, 300, 8000} {
			job.Texts = append(job.Texts, random.Runs(rng, length))
		}
		batch.Add(job, harness.Shape{
			Methods: pick(rng, []spec.Methods{served, served, spec.All, spec.Contains, spec.Which}),
			SIMD:    i%2 == 0, Tests: spec.Tests(i % 3), Tables: spec.Tables(i / 2 % 2),
		})
	})
}
