package conformance

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

// ofEdited are the methods that an edited matcher has too.
const ofEdited = ofRegexps &^ parts

// splitList compiles in only some of job's patterns, and keeps the rest for the lists of For and for an edit.
// So the job's texts have matches of both kinds.
func splitList(rng *rand.Rand, job *probe.Job) {
	all := job.Patterns
	shuffled := func(list []string) []string {
		list = slices.Clone(list)
		rng.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
		return list
	}
	compiled, others := all[:(len(all)+1)/2], all[len(all)/2:]
	job.Patterns = compiled
	job.Lists = [][]string{
		shuffled(compiled)[len(compiled)/3:],
		shuffled(slices.Concat(compiled[len(compiled)/3:], others, all[:1], others[:1], all[:1])),
		others,
	}
	job.Edits = []probe.Edit{{Add: others, Remove: compiled[:1]}}
}

func TestFor(t *testing.T) {
	t.Parallel()
	inBatches(t, int(setting(t, "DICTGEN_LISTS", 30, 3)), func(t *testing.T, batch *harness.Batch, i int) {
		rng, name, turn := newRand(t, i), fmt.Sprint("list ", i), i/3
		var job *probe.Job
		switch i % 3 {
		case 0:
			w := writer{rng, alphabets[turn%len(alphabets)]}
			job = &probe.Job{Name: name, Patterns: w.words(14, 1+turn%3, 6), Rules: automaton.Options{Fold: automaton.Fold(turn % 3), Words: turn%2 == 1}}
			if job.Rules.Match = kinds[turn%len(kinds)]; turn%3 == 1 {
				job.Rules.Allow = []string{w.word(1, 2) + job.Patterns[13], job.Patterns[3] + w.word(1, 1)}
			}
			w.addTexts(job, 2000)
		case 1:
			job = disguisedJob(rng, name, pick(rng, wardrobes))
			job.Patterns, job.Rules.Match = append(job.Patterns, job.Edits[1].Add...), kinds[(turn+3)%len(kinds)]
			job.Texts = job.Texts[len(job.Texts)/2:]
		case 2:
			job = expressionJob(rng, name, automaton.Options{
				Match: regexpKinds[(turn+1)%4], Spans: automaton.Spans(rng.IntN(2)), Fold: automaton.Fold(turn % 3), Words: turn%4 == 2,
			})
			if turn%3 == 1 {
				job.Rules.Allow = []string{"abab", "<a>"}
			}
		}
		splitList(rng, job)
		methods := ofEdited
		if turn%2 == 1 {
			methods &= spec.Methods(rng.Uint32())
		}
		methods = legal(methods, job.Rules) | []spec.Methods{spec.For | spec.Edit, spec.For, spec.For}[(i+turn)%3]
		batch.Add(job, harness.Shape{Methods: methods, Backend: spec.Backend(turn % 4), SIMD: i%7 == 6, Tests: testKinds[2*(i%2)], Tables: spec.Tables(i / 2 % 2)})
	})
}

// Without failure links, each call would take some 10^10 steps here, and the test would run out of time.
func TestManyAddedLiteralsOnHostileText(t *testing.T) {
	t.Parallel()
	run := strings.Repeat("a", 100_000)
	added := []string{run + "b"}
	for i := range 2000 {
		added = append(added, fmt.Sprint(run[:1+i%50], i))
	}
	batch := harness.NewBatch(t)
	batch.Add(&probe.Job{
		Name: "a long run", Patterns: []string{"cat", "ab"}, Texts: []string{run + run + run + "b a150 cat"},
		Lists: [][]string{append(added, "cat")}, Edits: []probe.Edit{{Add: added}},
	}, harness.Shape{Methods: spec.All | spec.Contains | spec.Which | spec.Mask | spec.For | spec.Edit, Tests: spec.NoTests})
	batch.Run()
}
