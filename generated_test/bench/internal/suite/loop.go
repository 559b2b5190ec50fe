package suite

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// A tinyList is a few patterns, and the name of a text to search.
type tinyList struct {
	text     string
	byLine   bool
	patterns []string
}

var handWritten = []tinyList{
	{"sherlock", false, []string{"@", "%"}},
	{"user-agents", true, []string{"Windows", "Android"}},
	{"user-agents", true, []string{"Googlebot"}},
	{"subtitles-en", true, []string{"TODO", "FIXME", "XXX"}},
	{"subtitles-en", false, []string{"Sherlock Holmes"}},
	{"subtitles-zh", false, []string{"夏洛克·福尔摩斯"}},
}

// loopTexts has texts of the corpus, each with the derived workload whose text stands in for it.
var loopTexts = [][2]string{
	{"sherlock", "one-word"}, {"subtitles-en", "one-word"}, {"subtitles-ru", "cyrillic"}, {"subtitles-zh", "cyrillic"}, {"user-agents", "identifiers"},
}

// planLoop compares the matchers of tiny lists with the loop that a programmer would write.
func planLoop(p *plan) {
	table := p.table("Tiny lists",
		"MB/s iterating `All` against a loop of `bytes.Count`, or calling `Contains` on each line against a loop of `bytes.Contains`. "+
			"After the first six, the lists are words drawn at random from the text.",
		"list, text", "loop", "dictgen", "-simd", "dictgen / loop", "-simd / loop")
	lists, texts := slices.Clone(handWritten), map[string][]byte{}
	for i, names := range loopTexts {
		text, err := p.textOr(names[0], names[1])
		if err != nil {
			p.err = err
			return
		}
		texts[names[0]] = text
		for count := 1; count <= 4; count++ {
			words := drawWords(text, count, uint64(i))
			lists = append(lists, tinyList{names[0], false, words}, tinyList{names[0], true, words})
		}
	}
	for _, l := range lists {
		// A list's name must be in ASCII, and stand for that list alone.
		w := workload.Workload{Name: fmt.Sprintf("tiny-%x", crc32.ChecksumIEEE([]byte(strings.Join(l.patterns, "\n")))),
			Patterns: l.patterns, Text: texts[l.text], Fold: "none", ByLine: l.byLine}
		name := "`" + strings.Join(l.patterns, "` `") + "` in " + map[bool]string{true: "lines of "}[l.byLine] + l.text
		p.row(name, func() func() error { return prepareLoop(p, table, name, w) })
	}
}

// textOr returns the named text of the corpus, or without one the text of a derived workload.
func (p *plan) textOr(name, derived string) ([]byte, error) {
	if p.Corpus == "" {
		return p.pick(derived, derived).Text, nil
	}
	return workload.LoadText(p.Corpus, name)
}

func prepareLoop(p *plan, table *report.Table, name string, w workload.Workload) func() error {
	portable, simd := p.contender(w, false), p.contender(w, false, "-simd")
	return func() error {
		right, err := w.Solve()
		if err != nil {
			return err
		}
		loop := loopTrial(w)
		if err := measure.Race(p.Time, slices.Concat(portable.enter(w, right), simd.enter(w, right), []*measure.Trial{loop})...); err != nil {
			return err
		}
		table.Add(name, report.Number(loop.Speed()), report.Number(portable.speed()), report.Number(simd.speed()),
			report.Ratio(portable.speed()/loop.Speed()), report.Ratio(simd.speed()/loop.Speed()))
		return nil
	}
}

// loopTrial counts each pattern apart, so where patterns overlap its count is its own.
func loopTrial(w workload.Workload) *measure.Trial {
	var patterns [][]byte
	for _, pattern := range w.Patterns {
		patterns = append(patterns, []byte(pattern))
	}
	pass := func() (matches int) {
		for _, pattern := range patterns {
			matches += bytes.Count(w.Text, pattern)
		}
		return matches
	}
	if lines := w.Lines(); w.ByLine {
		pass = func() (matched int) {
			for _, line := range lines {
				for _, pattern := range patterns {
					if bytes.Contains(line, pattern) {
						matched++
						break
					}
				}
			}
			return matched
		}
	}
	return &measure.Trial{Name: "loop", Pass: pass, Want: pass(), Size: len(w.Text)}
}

// drawWords returns different runs of letters from text, of 3 to 24 bytes. Each is as likely as any other, however often it occurs.
func drawWords(text []byte, count int, seed uint64) []string {
	words := strings.FieldsFunc(string(text), func(r rune) bool { return !unicode.IsLetter(r) })
	words = slices.DeleteFunc(words, func(word string) bool { return len(word) < 3 || len(word) > 24 })
	slices.Sort(words)
	words = slices.Compact(words)
	rand.New(rand.NewPCG(seed, uint64(count))).Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
	return words[:min(count, len(words))]
}
