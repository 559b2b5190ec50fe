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

const searches = spec.Contains | spec.Find | spec.All | spec.Count

// force adds a matcher with a strategy, and checks that the generator used it.
func force(t *testing.T, batch *harness.Batch, job *probe.Job, shape harness.Shape) {
	t.Helper()
	if got := batch.Add(job, shape).Strategy; got != shape.Strategy.String() {
		t.Errorf("%s: the strategy is %q, want %v", job.Name, got, shape.Strategy)
	}
}

func TestEachStrategy(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, rules := range []automaton.Options{
		{Match: automaton.Longest},
		{Match: automaton.Overlapping, Fold: automaton.FoldASCII},
		{Match: automaton.First, Words: true},
		{Match: automaton.Earliest, Fold: automaton.FoldUnicode},
	} {
		w := writer{newRand(t, i), append([]string{"ж", "é"}, latin[:20]...)}
		job := &probe.Job{Name: rules.Match.String(), Rules: rules}
		for range 20 { // the common factor suits Index
			pattern := w.word(2, 6) + "=>" + w.word(2, 6)
			job.Patterns = append(job.Patterns, pattern, pattern+w.word(1, 3))
		}
		w.addTexts(job, 100000)
		for j, strategy := range []spec.Strategy{spec.Walk, spec.Lanes, spec.Sample, spec.ShiftOr, spec.Index, spec.Backward} {
			// Lanes read bytes, and Unicode folding needs characters.
			if skipped(i+j, 4) || strategy == spec.Lanes && rules.Fold == automaton.FoldUnicode {
				continue
			}
			shape := harness.Shape{Methods: searches | spec.Stream, Backend: spec.Table, Strategy: strategy, Tests: spec.NoTests}
			if strategy != spec.Lanes {
				shape.Backend = backends[(i+j)%3]
			}
			force(t, batch, job, shape)
		}
	}
	batch.Run()
}

func TestBackwardWithErrors(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, rules := range []automaton.Options{
		{Distance: 1, Metric: automaton.Hamming},
		{Distance: 2, Metric: automaton.Levenshtein, Match: automaton.Overlapping},
		{Distance: 2, Metric: automaton.Damerau, Fold: automaton.FoldUnicode},
	} {
		w := writer{newRand(t, i), append([]string{"ж", "é"}, latin[:8]...)}
		job := &probe.Job{Name: rules.Metric.String(), Patterns: w.words(1+2*i, 70-25*i, 80), Rules: rules}
		w.addTexts(job, 10000)
		force(t, batch, job, harness.Shape{Methods: searches | spec.Stream, Strategy: spec.Backward, Tests: spec.NoTests})
	}
	batch.Run()
}

func TestVectorKernels(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, c := range []struct {
		strategy                 spec.Strategy
		count, shortest, longest int
		rules                    automaton.Options
	}{
		{spec.Nibble, 5, 4, 9, automaton.Options{}},
		{spec.Nibble, 3, 1, 3, automaton.Options{Match: automaton.Overlapping}},
		{spec.ShiftOr, 200, 3, 12, automaton.Options{Match: automaton.Overlapping}},
		{spec.Nibble, 24, 2, 9, automaton.Options{Fold: automaton.FoldASCII}},
		{spec.Sample, 200, 8, 20, automaton.Options{}},
		{spec.ShiftOr, 40, 2, 9, automaton.Options{Fold: automaton.FoldASCII, Match: automaton.First}},
		{spec.Sample, 40, 5, 9, automaton.Options{Fold: automaton.FoldASCII, Match: automaton.Earliest}},
		{spec.ShiftOr, 600, 2, 40, automaton.Options{Fold: automaton.FoldASCII}},
		{spec.ShiftOr, 900, 1, 60, automaton.Options{}},
		{spec.ShiftOr, 2500, 6, 12, automaton.Options{}},
	} {
		if skipped(i, 2) {
			continue
		}
		w := writer{newRand(t, i), append([]string{"\x00", "\xff", "é"}, latin...)}
		job := &probe.Job{Name: fmt.Sprint(c.strategy, " on ", c.count), Patterns: w.words(c.count, c.shortest, c.longest), Rules: c.rules, Alignments: true}
		w.addTexts(job, 100000)
		force(t, batch, job, harness.Shape{Methods: searches, Strategy: c.strategy, SIMD: true})
	}
	batch.Run()
}

// When the second stage refuses the first block of a short text, the kernel must go on from the next.
func TestKernelGoesOnAfterNearMiss(t *testing.T) {
	t.Parallel()
	job := &probe.Job{Name: "near misses", Patterns: []string{"字ababab ", "字ababab\t", "字ababab\n", "字ababab\f", "字ababab\r"}}
	for i := range len(job.Patterns[0]) {
		miss := []byte(job.Patterns[0] + strings.Repeat("~", 70))
		miss[i] = '~'
		job.Texts = append(job.Texts, string(miss), string(miss)+job.Patterns[0])
	}
	batch := harness.NewBatch(t)
	force(t, batch, job, harness.Shape{Methods: searches, Strategy: spec.Nibble, SIMD: true})
	batch.Run()
}

// The shortest pattern sets a filter's stride, and with it the size of its blocks and how far it reads ahead.
func TestEachStride(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for shortest := 1; shortest <= 24; shortest++ {
		if skipped(shortest, 4) {
			continue
		}
		w := writer{newRand(t, shortest), latin[:4+shortest%3*8]}
		job := &probe.Job{Name: fmt.Sprint("from ", shortest), Patterns: w.words(3+shortest%2*300, shortest, shortest+3)}
		w.addTexts(job, 5000)
		shape := harness.Shape{Methods: spec.All, Strategy: spec.Sample, SIMD: true}
		if shortest%3 == 1 {
			shape.Strategy = spec.ShiftOr
		}
		force(t, batch, job, shape)
	}
	batch.Run()
}

func TestLanesOnEitherSideOf15Bits(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, n := range []int{1 << 15, 1<<15 + 1} {
		job := &probe.Job{Name: fmt.Sprint(n, " states"), Patterns: listWithStates(writer{newRand(t, i), latin[:3]}, n)}
		job.Texts = []string{strings.Join(job.Patterns, "")}
		force(t, batch, job, harness.Shape{Methods: spec.All, Strategy: spec.Lanes, Tests: spec.NoTests})
	}
	batch.Run()
}
