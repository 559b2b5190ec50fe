package conformance

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

func usesPieces(report gen.Report) bool {
	return slices.ContainsFunc(report.Notes, func(note string) bool { return strings.Contains(note, "piece") })
}

// Errors have two implementations: an automaton for a small list, and for a
// large one a search for pieces of patterns, which are then confirmed.
func TestEachMetricInEachKind(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i := range 3 * len(kinds) {
		if skipped(i, 4) {
			continue
		}
		rules := automaton.Options{
			Match: kinds[i%len(kinds)], Metric: automaton.Metric(i % 3), Distance: 1 + i/8,
			Fold: automaton.Fold(i / 2 % 3), Words: i%4 == 0, Wildcards: i%4 == 1,
		}
		w := writer{newRand(t, i), append([]string{"é", "ж", "字", "\xff", " "}, latin[:12]...)}
		small, large := w.words(2, 4, 6), slices.Concat(w.words(40, 5, 14), w.words(2, 62, 66), w.words(1, 130, 140))
		if rules.Wildcards {
			small, large = append(small, "a?[ab]c"), append(large, "a?[ab]cd[^ab]ef", "????k")
		}
		for j, patterns := range [][]string{small, large} {
			job := &probe.Job{Name: fmt.Sprint(len(patterns), " by ", rules.Metric, " in ", rules.Match), Patterns: patterns, Rules: rules}
			if i%4 == 2 {
				job.Rules.Allow = []string{"a" + patterns[0] + "b"}
				job.Rules.AllowRule = automaton.AllowTouching * automaton.AllowRule(j)
			}
			length := 2000 // the engine is slow on errors
			if isFull() {
				length = 10000
			}
			w.addTexts(job, length/(1+2*j))
			for _, last := range patterns[len(patterns)-min(5, len(patterns)):] {
				job.Texts = append(job.Texts, w.dense(&probe.Job{Patterns: []string{last}, Rules: rules}, 300))
			}
			shape := harness.Shape{Methods: legal(every&^parts, rules), Backend: spec.Backend((i + j) % 4), Tests: spec.NoTests}
			if j == 1 && shape.Backend == spec.Switch {
				shape.Backend = spec.AutoBackend
			}
			if report := batch.Add(job, shape); usesPieces(report) != (j == 1) {
				t.Errorf("%s takes the other implementation: %q", job.Name, report.Notes)
			}
		}
	}
	batch.Run()
}

// The automaton of these would have a billion states.
func TestWildcardsThatBlowUp(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, kind := range kinds {
		if skipped(i, 3) {
			continue
		}
		job := &probe.Job{
			Name:     kind.String(),
			Patterns: []string{"a" + strings.Repeat("?", 30), "b?b", "é" + strings.Repeat("[^ab]", 2) + strings.Repeat("?", 70) + "b", "[ab][é-я]"},
			Rules:    automaton.Options{Match: kind, Wildcards: true, Fold: automaton.Fold(i % 3), Words: i == 2},
		}
		writer{newRand(t, i), []string{"a", "b", "c", "é", " ", "\xff"}}.addTexts(job, 8000)
		if report := batch.Add(job, harness.Shape{Methods: legal(every&^parts, job.Rules), Backend: spec.Backend(i % 4)}); !usesPieces(report) {
			t.Errorf("%s does not search for pieces: %q", job.Name, report.Notes)
		}
	}
	batch.Run()
}
