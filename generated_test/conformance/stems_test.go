package conformance

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

var wordAlphabets = [][]string{
	{"a", "b", " ", "'"},
	{"a", "b", "A", " ", "'", "_", "-", "1"},
	{"a", "k", "\u212a", "é", " ", "’", "'", "\u0301", "사", "_"},
	{"a", "b", "\xe2", "\x99", "’", "\u0301", " ", "字"},
}

// starred gives each pattern random stars, and adds some that differ from another in those alone.
func (w writer) starred(patterns []string, twins int) (list []string) {
	for range twins {
		patterns = append(slices.Clip(patterns), pick(w.Rand, patterns[:min(2, len(patterns))]))
	}
	for _, pattern := range patterns {
		list = append(list, "*"[w.IntN(2):]+pattern+"*"[w.IntN(2):])
	}
	return list
}

// wordJob returns a list under stems, breaking and joining characters and errors by length, in any combination.
func wordJob(t *testing.T, i int) (writer, *probe.Job) {
	rng := newRand(t, i)
	w := writer{rng, pick(rng, wordAlphabets)}
	job := &probe.Job{Name: fmt.Sprint("list ", i), Rules: automaton.Options{
		Match: kinds[i%len(kinds)], Fold: automaton.Fold(rng.IntN(3)), Words: true, Wildcards: i%7 == 3,
		BreakChars: pick(rng, []string{"", "", "_", `A\p{Hangul}`, `\p{Latin}\p{Nd}_`}), JoinChars: pick(rng, []string{"", "'’", "'’_"}),
	}}
	rules := &job.Rules
	job.Patterns = w.words(pick(rng, []int{1, 4, 12}), pick(rng, []int{1, 1, 3}), 4)
	if i%3 == 2 {
		rules.Distance, rules.CharsPerError, rules.Metric, rules.Words = 1+rng.IntN(2), 2+rng.IntN(3), automaton.Metric(rng.IntN(3)), rng.IntN(3) > 0
		job.Patterns = append(job.Patterns, w.words(pick(rng, []int{1, 4}), 4, pick(rng, []int{6, 40}))...)
	}
	if rules.Wildcards {
		job.Patterns = append(job.Patterns, "a?", "[ab]b", "a"+strings.Repeat("?", pick(rng, []int{2, 20})))
	}
	if rng.IntN(3) == 0 {
		rules.Allow = []string{w.hit(job), w.word(0, 2) + w.hit(job) + w.word(0, 2)}
	}
	w.addTexts(job, 2000)
	if rules.Stems = rules.Words && rng.IntN(3) > 0; rules.Stems {
		job.Patterns = w.starred(job.Patterns, pick(rng, []int{0, 0, 5}))
	}
	drawAllowRule(rng, rules)
	return w, job
}

func TestStemsAndWordCharacters(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i := range int(setting(t, "DICTGEN_LISTS", 15, 6)) {
		w, job := wordJob(t, i)
		shape := harness.Shape{
			Methods: pick(w.Rand, []spec.Methods{every, every &^ parts, restartable, restartable, spec.Contains, spec.Count | spec.Mask, spec.Lookup | spec.Prefix}),
			Backend: spec.Backend(i / 2 % 4 * (i % 2)), Strategy: spec.Strategy(w.IntN(int(spec.Nibble) + 1)), SIMD: w.IntN(4) == 0,
			Tables: spec.Tables(w.IntN(2)), Tests: spec.NoTests,
		}
		if job.Rules.Distance == 0 && !job.Rules.Wildcards && w.IntN(2) == 0 {
			shape.Methods |= spec.Edit
			added := slices.Concat(w.words(3, 1, 3), job.Patterns[:1], job.Rules.Allow)
			if job.Rules.Stems {
				added = w.starred(append([]string{strings.Trim(job.Patterns[0], "*")}, added[:3]...), 6)
			}
			job.Edits = []probe.Edit{{Add: added}, {Remove: job.Patterns}, {Add: append(added, job.Patterns[0]), Remove: []string{job.Patterns[0], added[0]}}}
		}
		shape.Methods = legal(shape.Methods, job.Rules)
		// A forced choice need not fit the list, and the is methods have a budget.
		if _, err := batch.Try(job, shape); err == nil {
			continue
		}
		shape.Strategy = spec.AutoStrategy
		if _, err := batch.Try(job, shape); err != nil {
			shape.Backend, shape.Methods = spec.AutoBackend, shape.Methods&^parts
			batch.Add(job, shape)
		}
	}
	batch.Run()
}

// Random lists seldom reach these.
func TestStemAndWordCharacterEdges(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	add := func(job *probe.Job, methods spec.Methods, strategy spec.Strategy) (notes []string) {
		w := writer{newRand(t, 0), []string{"a", "t", " ", " ", "'", "’", "_"}}
		bare := &probe.Job{Rules: job.Rules}
		for _, pattern := range job.Patterns {
			bare.Patterns = append(bare.Patterns, strings.Trim(pattern, "*"))
		}
		w.addTexts(bare, 2000)
		job.Texts = append(job.Texts, bare.Texts...)
		return batch.Add(job, harness.Shape{Methods: legal(methods, job.Rules), Strategy: strategy, Tests: spec.NoTests}).Notes
	}
	add(&probe.Job{
		Name: "twins, and an edit of a stem that is an allowed phrase", Patterns: []string{"cat", "*cat*", "cat*", "*cat", "dog*"},
		Rules: automaton.Options{Match: automaton.Overlapping, Words: true, Stems: true, Allow: []string{"dog"}},
		Edits: []probe.Edit{{Remove: []string{"dog*", "cat", "*cat*"}, Add: []string{"*cat*", "cat*", "at*", "*at", "*at*"}}},
		Texts: []string{"dog dogs cat cats scat scats"},
	}, every|spec.Edit, spec.AutoStrategy)
	add(&probe.Job{
		Name: "stems that are compared with the text", Patterns: []string{"darn*", "*berry", "*a long pattern of words*", "c*t"},
		Rules: automaton.Options{Words: true, Stems: true},
	}, restartable, spec.ShiftOr)
	add(&probe.Job{
		Name: "a scan by words", Patterns: []string{"won", "t", "won't", "a", "a t"},
		Rules: automaton.Options{Words: true, BreakChars: "_", JoinChars: "'’"},
	}, restartable, spec.Words)
	marks := strings.Repeat("\u0301", 40_000)
	add(&probe.Job{
		Name: "marks that are longer than a stream's window", Patterns: []string{"жук"},
		Rules: automaton.Options{Words: true, BreakChars: `_\p{Latin}\p{Nd}`, JoinChars: "'"},
		Texts: []string{"ж" + marks + "'жук _" + marks + "жук я" + marks + "жук ¡жук"},
	}, spec.All|spec.Stream, spec.AutoStrategy)
	add(&probe.Job{
		Name: "errors by length, for yes or no", Patterns: []string{"a", "tat", "catalog"},
		Rules: automaton.Options{Distance: 2, CharsPerError: 3},
	}, spec.Contains|parts, spec.AutoStrategy)
	notes := add(&probe.Job{
		Name: "short patterns are exact pieces", Patterns: []string{"a", "at", strings.Repeat("needs pieces ", 6)},
		Rules: automaton.Options{Distance: 3, CharsPerError: 4, Metric: automaton.Damerau},
	}, searches, spec.AutoStrategy)
	if len(notes) != 1 || !strings.Contains(notes[0], "finds 6 exact pieces") {
		t.Errorf("the notes are %q", notes)
	}
	batch.Run()
}

func TestScanByWordsIsRefused(t *testing.T) {
	t.Parallel()
	for field, rules := range map[string]automaton.Options{
		"Options.Stems":      {Words: true, Stems: true},
		"Options.BreakChars": {Words: true, BreakChars: "A", Fold: automaton.FoldASCII},
	} {
		job := &probe.Job{Patterns: []string{"cat*", "dog"}, Rules: rules}
		_, err := harness.NewBatch(t).Try(job, harness.Shape{Strategy: spec.Words, Tests: spec.NoTests})
		if message := fmt.Sprint(err); !strings.Contains(message, "Spec.Strategy = Words") || !strings.Contains(message, field) {
			t.Errorf("with %s, the error is %v", field, err)
		}
	}
}
