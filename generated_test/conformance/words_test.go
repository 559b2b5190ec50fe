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

// Random lists seldom reach these meetings of -words with other rules.
func TestWordEdges(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	marks := strings.Repeat("\u0301\ufe0f", 20_000)
	for i, job := range []*probe.Job{
		{
			Name:     "the best span cuts a word, and a longer one does not",
			Patterns: []string{"sa ké", "seven", strings.Repeat("needs pieces ", 6)},
			Rules:    automaton.Options{Words: true, Distance: 2, Metric: automaton.Damerau},
			Texts:    []string{"xsa ké", "xyseven", "sevenxy"},
		},
		{
			Name:     "a stream must wait for the next character",
			Patterns: []string{"é[ab]", "[é-я]?[^ab]\u0301", "\xa9"},
			Rules:    automaton.Options{Match: automaton.Earliest, Words: true, Wildcards: true, Allow: []string{"\xa9\u0301𐐀"}},
			Texts:    []string{"éa", "éx \u0301"},
		},
		{
			Name:     "marks that are longer than a stream's window",
			Patterns: []string{"love", "VPN", "サーバー"},
			Rules:    automaton.Options{Words: true},
			Texts:    []string{"❤" + marks + "love e" + marks + "love", "フリーVPNです サーバー2台"},
		},
	} {
		writer{newRand(t, i), []string{"x", "é", " "}}.addTexts(job, 2000)
		batch.Add(job, harness.Shape{Methods: every &^ parts})
	}
	batch.Run()
}

func TestScanByWords(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i := range 2 * len(kinds) {
		if skipped(i, 3) {
			continue
		}
		w := writer{newRand(t, i), []string{"a", "k", "s", "S"}}
		long := writer{w.Rand, latin}.word(300, 300) // longer than the stretch that is split at a time
		job := &probe.Job{Name: fmt.Sprint("list ", i), Patterns: append(w.words(12, 1, 4), long, "é", "aé k")}
		job.Rules = automaton.Options{Words: true, Match: kinds[i%len(kinds)], Fold: automaton.Fold(i % 3)}
		if i%4 != 3 {
			job.Patterns = append(job.Patterns, w.word(1, 1)+" "+w.word(1, 2), "a k s", "k", "s's")
		}
		if i%3 == 1 {
			job.Rules.Allow = []string{"a k"}
		}
		w.letters = []string{"a", "k", "s", " ", " ", " ", "'", "é", "\u212a", "字", "\u0301"}[:7+i%2*4]
		w.addTexts(job, 6000)
		job.Texts = append(job.Texts, w.word(3000, 3000), strings.Repeat(" ", 191)+"k", strings.Repeat("k ", 192))
		methods := []spec.Methods{restartable, searches, spec.Contains, spec.Count | spec.Mask}[i%4]
		force(t, batch, job, harness.Shape{Methods: legal(methods, job.Rules), Strategy: spec.Words, Tables: spec.Tables(i / 5), Tests: spec.NoTests})
	}
	batch.Run()
}

func TestLanesUnderUnicodeFolding(t *testing.T) {
	t.Parallel()
	w := writer{newRand(t, 0), []string{"a", "k", "s", "t"}}
	job := &probe.Job{Name: "ASCII", Patterns: w.words(20, 2, 10), Rules: automaton.Options{Fold: automaton.FoldUnicode}}
	w.addTexts(job, 20000)
	w.letters = append(w.letters, "é", "字", " ", "K")
	for shift := range 4 {
		job.Texts = append(job.Texts, w.word(5000, 5000), strings.Repeat("t", 1021+shift)+strings.NewReplacer("k", "\u212a", "s", "ſ").Replace(strings.Join(job.Patterns, "")))
	}
	batch := harness.NewBatch(t)
	force(t, batch, job, harness.Shape{Methods: searches | spec.Stream, Strategy: spec.Lanes, Tests: spec.NoTests})
	batch.Run()
}
