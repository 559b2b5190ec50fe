package conformance

import (
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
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
