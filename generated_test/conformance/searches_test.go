package conformance

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

func TestCompleteAndContaining(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i := range int(setting(t, "DICTGEN_LISTS", 12, 4)) {
		w := writer{newRand(t, i), alphabets[i%len(alphabets)]}
		job := &probe.Job{Name: fmt.Sprint("list ", i), Rules: automaton.Options{Fold: automaton.Fold(2 - i/4%3)}}
		job.Patterns = append(w.words(pick(w.Rand, []int{1, 20, 200}), 1, 7), w.word(70, 150))
		w.addTexts(job, 100)
		long := strings.ToUpper(job.Patterns[len(job.Patterns)-1])
		job.Texts = append(job.Texts, long, long[:66], long[3:], job.Patterns[len(job.Patterns)-1][1:])
		methods := []spec.Methods{spec.Complete | spec.Containing, spec.Complete, spec.Containing, spec.Complete | spec.Containing | spec.Which | spec.Lookup}[i%4]
		batch.Add(job, harness.Shape{Methods: methods, Tests: spec.Tests(i % 3), Tables: spec.Tables(i / 2 % 2)})
	}
	batch.Run()
}

func TestSeries(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i := range int(setting(t, "DICTGEN_LISTS", 10, 4)) {
		w := writer{newRand(t, i), [][]string{{"\x00", "\x01", "\x03", "\x80", "\xfe", "\xff"}, latin[:9]}[i/2%2]}
		job := &probe.Job{Name: fmt.Sprint("list ", i), Rules: automaton.Options{
			Match: kinds[i%len(kinds)], Metric: automaton.Delta + automaton.Metric(i%2), Distance: pick(w.Rand, []int{1, 2, 5, 255}),
		}}
		count, length := pick(w.Rand, []int{1, 5, 300}), 3000
		if job.Rules.Distance > 2 { // almost every span occurs
			count, length = min(count, 70), 300
		}
		job.Patterns = w.words(count, pick(w.Rand, []int{1, 3, 5}), 8)
		sample := &probe.Job{Patterns: job.Patterns, Rules: automaton.Options{Distance: 1}}
		w.addTexts(sample, length)
		job.Texts = sample.Texts
		batch.Add(job, harness.Shape{Methods: randomMethods(w.Rand, job.Rules), Tests: spec.Tests(i % 3), Tables: spec.Tables(i / 3 % 2)})
	}
	batch.Run()
}

// Both of these first stages look far into each pattern, and pass starts by the stretch.
func TestLongPatterns(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i := range int(setting(t, "DICTGEN_LISTS", 10, 4)) {
		w := writer{newRand(t, i), [][]string{latin, {"a", "c", "g", "t"}, append([]string{"é", "\xff", " "}, latin...), {"a", "a", "a", "a", "b"}}[i/2%4]}
		job := &probe.Job{Name: fmt.Sprint("list ", i), Rules: automaton.Options{Match: pick(w.Rand, kinds), Fold: automaton.Fold(w.IntN(3))}}
		shortest := pick(w.Rand, []int{100, 130, 300})
		shape := harness.Shape{Methods: searches | spec.Methods(i/4%2)*spec.Stream, Strategy: spec.Sample, Tests: spec.Tests(2 * min(1, i/2))}
		if i%2 == 1 {
			shape.Strategy, shortest = spec.Backward, pick(w.Rand, []int{3, 9, 30, shortest})
		}
		job.Patterns = w.words(pick(w.Rand, []int{1, 4, 30}), shortest, shortest+9)
		w.addTexts(job, 20000)
		force(t, batch, job, shape)
	}
	batch.Run()
}
