package conformance

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

var alphabets = [][]string{
	{"a", "b"},
	{"a", "b", "A", " ", "-", "_"},
	{"a", "k", "K", "\u212a", "s", "ſ", " ", "é", "É"}, // cases of different lengths
	{"в", "В", "ᲀ", "о", "σ", "ς", "ß", "ẞ", " ", "a"},
	{"a", "b", "\xc3", "\xa9", "é", "字", "\xe5", "\ufffd", "𐐀", "\u0301", " ", "\x00"},
	latin,
}

// randomJob returns a list with rules in any combination.
func randomJob(rng *rand.Rand, name string) *probe.Job {
	w := writer{rng, pick(rng, alphabets)}
	job := &probe.Job{Name: name, Rules: automaton.Options{
		Match: pick(rng, kinds), Fold: automaton.Fold(rng.IntN(3)), Words: rng.IntN(3) == 0,
		Wildcards: rng.IntN(5) == 0, Distance: max(0, rng.IntN(7)-4), Metric: automaton.Metric(rng.IntN(3)),
	}}
	rules := &job.Rules
	if rules.Words && rng.IntN(2) == 0 {
		rules.WordChars = "-字"
	}
	count, shortest, length := pick(rng, []int{1, 3, 6, 12, 60}), pick(rng, []int{1, 1, 2, 4, 8}), 60000
	if rules.Wildcards || rules.Distance > 0 { // the engine is much slower
		count, length = min(count, 12), 12000
	}
	for len(job.Patterns) < count {
		chars := strings.Split(w.word(rules.Distance+shortest, rules.Distance+shortest+4), "")
		if utf8.RuneCountInString(strings.Join(chars, "")) <= rules.Distance {
			continue
		}
		for i := range chars {
			if rules.Wildcards && rng.IntN(4) == 0 {
				chars[i] = pick(rng, classes)
			}
		}
		pattern := strings.Join(chars, "")
		if len(job.Patterns) > 0 && rng.IntN(5) == 0 { // one inside another, or a repeat
			pattern = w.word(0, 1) + pick(rng, job.Patterns) + w.word(0, 2)
		}
		job.Patterns = append(job.Patterns, pattern)
	}
	for range max(0, rng.IntN(8)-4) {
		rules.Allow = append(rules.Allow, w.word(0, 2)+w.hit(job)+w.word(0, 2))
	}
	w.addTexts(job, length)
	drawAllowRule(rng, rules)
	return job
}

// randomMethods returns all the methods, the default ones, or a few.
func randomMethods(rng *rand.Rand, rules automaton.Options) spec.Methods {
	some := spec.Methods(rng.Uint32() & rng.Uint32() & rng.Uint32())
	return legal(pick(rng, []spec.Methods{every &^ parts, 0, some & every, some&every | spec.All}), rules)
}

func TestRandomLists(t *testing.T) {
	t.Parallel()
	inBatches(t, int(setting(t, "DICTGEN_LISTS", 48, 12)), func(t *testing.T, batch *harness.Batch, i int) {
		rng := newRand(t, i)
		job := randomJob(rng, fmt.Sprint("list ", i))
		shape := harness.Shape{
			Methods: randomMethods(rng, job.Rules), Backend: spec.Backend(i % 4), SIMD: rng.IntN(4) == 0,
			Strategy: spec.Strategy(rng.IntN(int(spec.Backward) + 1)), Tests: pick(rng, []spec.Tests{spec.Recorded, spec.Live, spec.NoTests}),
			Tables: spec.Tables(i / 4 % 2),
		}
		// A forced choice need not fit the list, and the is methods have a budget.
		if _, err := batch.Try(job, shape); err == nil {
			return
		}
		shape.Strategy = spec.AutoStrategy
		if _, err := batch.Try(job, shape); err != nil {
			t.Logf("%s: %v", job.Name, err)
			shape.Backend, shape.Methods = spec.AutoBackend, shape.Methods&^parts
			batch.Add(job, shape)
		}
	})
}
