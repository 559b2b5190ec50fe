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

// restartable are the methods that can do without failure links.
const restartable = every &^ parts &^ spec.Stream

func TestAcyclicAutomata(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	lists, acyclic := int(setting(t, "DICTGEN_LISTS", 30, 10)), 0
	for i := range lists {
		rng := newRand(t, 1000+i)
		job := randomJob(rng, fmt.Sprint("list ", i))
		job.Rules.Match, job.Rules.Distance, job.Rules.Wildcards = kinds[i%len(kinds)], 0, false
		shape := harness.Shape{
			Methods: randomMethods(rng, job.Rules) & restartable, Tables: spec.Tables(rng.IntN(2)), Tests: spec.NoTests,
			Strategy: pick(rng, []spec.Strategy{spec.Sample, spec.ShiftOr}), SIMD: rng.IntN(4) == 0,
		}
		if report, err := batch.Try(job, shape); err == nil && len(report.Automata) > 0 && report.Automata[0].Backend == "acyclic" {
			acyclic++
		}
	}
	if acyclic < lists/2 {
		t.Errorf("only %d of %d lists got an acyclic automaton", acyclic, lists)
	}
	batch.Run()
}

// A list that matches everywhere, and is too long for a table, is walked from every offset.
func TestDenseLists(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	w := writer{newRand(t, 0), latin}
	patterns := append(w.words(9000, 4, 14), w.words(200, 1, 3)...)
	for i, rules := range []automaton.Options{
		{Match: automaton.First},
		{Match: automaton.Longest, Fold: automaton.FoldASCII},
		{Match: automaton.Earliest, Fold: automaton.FoldUnicode},
		{Match: automaton.Merged, Allow: patterns[:50]},
	} {
		if skipped(i, 3) {
			continue
		}
		job := &probe.Job{Name: fmt.Sprint("rules ", i), Patterns: patterns, Rules: rules}
		w.addTexts(job, 10000)
		report := batch.Add(job, harness.Shape{Methods: searches, Strategy: spec.Walk, Tables: spec.Tables(i % 2), Tests: spec.NoTests})
		if a := report.Automata[0]; a.Backend != "acyclic" || a.Minimized >= a.States {
			t.Errorf("%s has the automaton %+v", job.Name, a)
		}
	}
	batch.Run()
}

// Where such matches overlap, failure links put them in order.
func TestDenseOverlapsUseADoubleArray(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	w := writer{newRand(t, 0), latin}
	long := w.word(40, 40)
	patterns := append(w.words(6000, 4, 8), long, long[:20], long[10:30], long[39:], "a", "e", "t")
	for i, shape := range []harness.Shape{{Methods: searches | spec.Which | spec.Mask | spec.Prefix | spec.Suffix}, {Methods: spec.Count, Tables: spec.Tables(1)}} {
		job := &probe.Job{Name: fmt.Sprint("shape ", i), Patterns: patterns, Rules: automaton.Options{Match: automaton.Overlapping, Fold: automaton.Fold(2 * i)}}
		w.addTexts(job, 3000)
		shape.Strategy, shape.Tests = spec.Walk, spec.NoTests
		if a := batch.Add(job, shape).Automata[0]; a.Backend != "double array" {
			t.Errorf("%s has the automaton %+v", job.Name, a)
		}
	}
	batch.Run()
}

// Restarting on such a list would take quadratic time.
func TestLongChainsKeepFailureLinks(t *testing.T) {
	job := &probe.Job{Name: "run", Patterns: []string{strings.Repeat("a", 100) + "b"}}
	if backend := harness.NewBatch(t).Add(job, harness.Shape{}).Automata[0].Backend; backend == "acyclic" {
		t.Error("the automaton is acyclic")
	}
}
