package suite

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	goaway "github.com/TwiN/go-away"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// The sizes of a word filter's lists.
const (
	filterWords   = 100
	filterAllowed = 50
)

// planDisguises measures -ignore and -alike. The naive search knows neither,
// so their counts are shown and not checked; the conformance tests do that.
func planDisguises(p *plan) {
	many, few := p.pick("words-5000", "words-5000"), p.pick("words-100", "words-100")
	if p.Corpus != "" && p.err == nil {
		many.Text, p.err = workload.LoadText(p.Corpus, "subtitles-en")
		few.Text = many.Text
	}
	planIgnoreCost(p, many, p.pick("russian-1000", "cyrillic"))
	planWordFilters(p, few, workload.Workload{Name: "short-100", Patterns: workload.ShortWords(few.Text, filterWords), Text: few.Text})
	planHostileDisguises(p)
}

// counted returns a trial that takes its count from a first pass.
func counted(name string, size int, pass func() int) *measure.Trial {
	return &measure.Trial{Name: name, Pass: pass, Want: pass(), Size: size}
}

func iterateCounted(m *matcher.Matcher, text []byte) *measure.Trial {
	return counted(m.Key, len(text), func() int { return m.All(text) })
}

func planIgnoreCost(p *plan, workloads ...workload.Workload) {
	table := p.table("Accents and invisible characters",
		"MB/s iterating `All` under `-fold unicode`, without and with `-ignore accents,invisible`. A corpus gives its subtitles as the texts.",
		"list, kind", "without", "with", "with / without", "matches without", "matches with")
	for _, w := range workloads {
		w.Fold = "unicode"
		for _, kind := range p.scanKinds() {
			name := w.Name + ", " + kind
			p.row(name, func() func() error {
				literal, ignoring := p.need(specFor(w, kind)), p.need(specFor(w, kind, "-ignore", "accents,invisible"))
				return func() error {
					without, with := iterate(literal, w.Text, naive.Search(w.Patterns, w.Text, w.Fold).Count(kind)), iterateCounted(ignoring, w.Text)
					if err := measure.Race(p.Time, without, with); err != nil {
						return err
					}
					table.Add(name, report.Number(without.Speed()), report.Number(with.Speed()), report.Ratio(with.Speed()/without.Speed()),
						report.Count(without.Want), report.Count(with.Want))
					return nil
				}
			})
		}
	}
}

func planWordFilters(p *plan, workloads ...workload.Workload) {
	flags := []string{"-fold", "unicode", "-ignore", "accents,punctuation,spaces", "-alike", "leet"}
	table := p.table("Word filters",
		fmt.Sprintf("MB/s of `Contains` on each line, with `%s` and an allow list, and of go-away's `IsProfane` with its own dictionary and with the same lists. "+
			"short-100 is a seeded sample of the text's distinct words of 3 to 7 letters. The allow list is the %d commonest words of the text that hold a listed one, "+
			"filled up with listed words that have ish added. The shares are of the lines that match.", strings.Join(flags, " "), filterAllowed),
		"list", "dictgen", "go-away, own", "go-away, same", "dictgen / own", "dictgen / same", "dictgen share", "own share", "same share", "source KB")
	for _, w := range workloads {
		name := w.Name + ", filter"
		p.row(name, func() func() error {
			allowed := workload.AllowList(w.Patterns, w.Text, filterAllowed)
			m := p.need(matcher.Spec{List: w.Name, Patterns: w.Patterns, Allow: allowed, Flags: flags})
			return func() error {
				lines := w.Lines()
				ours := counted(m.Key, len(w.Text), func() int { return m.Contains(lines) })
				var own, same *measure.Trial
				if p.Peers {
					lower := strings.Split(strings.ToLower(strings.Join(w.Patterns, "\n")), "\n") // go-away folds only the text
					own = goAway(goaway.NewProfanityDetector(), w)
					same = goAway(goaway.NewProfanityDetector().WithCustomDictionary(lower, allowed, nil), w)
				}
				if err := measure.Race(p.Time, ours, own, same); err != nil {
					return err
				}
				table.Add(name, report.Number(ours.Speed()), report.Number(own.Speed()), report.Number(same.Speed()),
					report.Ratio(ours.Speed()/own.Speed()), report.Ratio(ours.Speed()/same.Speed()),
					share(ours, len(lines)), share(own, len(lines)), share(same, len(lines)), report.KB(m.SourceSize))
				return nil
			}
		})
	}
}

// goAway gets its lines as strings, so that it pays for no conversion.
func goAway(detector *goaway.ProfanityDetector, w workload.Workload) *measure.Trial {
	var lines []string
	for _, line := range w.Lines() {
		lines = append(lines, string(line))
	}
	return counted("go-away", len(w.Text), func() (matched int) {
		for _, line := range lines {
			if detector.IsProfane(line) {
				matched++
			}
		}
		return matched
	})
}

func share(t *measure.Trial, lines int) report.Cell {
	if t == nil {
		return report.Absent
	}
	return report.Text(fmt.Sprintf("%.2f%%", 100*float64(t.Want)/float64(lines)))
}

// A run is a text that repeats one part between two others.
type run struct{ name, head, part, tail string }

func (r run) text(size int) []byte {
	return slices.Concat([]byte(r.head), bytes.Repeat([]byte(r.part), size/len(r.part)), []byte(r.tail))
}

func planHostileDisguises(p *plan) {
	const hostileSize = 64 << 10 // some of these texts take a microsecond a byte
	list := matcher.Spec{List: "disguised", Patterns: []string{"88", "bell", "darn", "lull"}, Allow: []string{"bella", "darning", "888x"}}
	flags := []string{"-fold", "unicode", "-ignore", "accents,invisible,punctuation,spaces,spacing,repeats", "-alike", "leet,homoglyphs"}
	table := p.table("Hostile disguises",
		fmt.Sprintf("MB/s iterating `All` on 4n = %d KB, for the patterns %q, the allowed phrases %q and `%s`. "+
			"Growth is the time for 4n bytes over the time for n: 4 is linear, 16 quadratic.", hostileSize>>10, list.Patterns, list.Allow, strings.Join(flags, " ")),
		"text, kind", "MB/s", "growth", "matches", "-words MB/s", "-words growth", "-words matches")
	gap := strings.Repeat(".", 64)
	for _, r := range []run{
		{"run of dots", "dar", ".", "n"},
		{"run of accents", "dar", "\u0301", "n"},
		{"run of kept marks", "dar", "\u3099", "n"},
		{"run of invisibles", "darn", "\u200b", "x"},
		{"matches among invisibles", "", "darn" + strings.Repeat("\u200b", 1000), ""},
		{"run of a first letter", "", "b", "ell"},
		{"run of a last letter", "be", "l", ""},
		{"run of a last letter, allowed", "be", "l", "a"},
		{"run of 8", "", "8", "ell"},
		{"8 and dot", "", "8.", ""},
		{"misses with gaps of 64", "", "d" + gap + "a" + gap + "r" + gap, ""},
	} {
		for _, kind := range p.kinds("longest", "overlapping") {
			name := r.name + ", " + kind
			p.row(name, func() func() error {
				anywhere, words := list, list
				anywhere.Flags = append([]string{"-match", kind}, flags...)
				words.Flags = append(slices.Clone(anywhere.Flags), "-words")
				matchers := []*matcher.Matcher{p.need(anywhere), p.need(words)}
				return func() error {
					var cells []report.Cell
					for _, m := range matchers {
						long, short := iterateCounted(m, r.text(hostileSize)), iterateCounted(m, r.text(hostileSize/4))
						if err := measure.Race(p.Time, long, short); err != nil {
							return err
						}
						cells = append(cells, report.Number(long.Speed()), report.Number(4*short.Speed()/long.Speed()), report.Count(long.Want))
					}
					table.Add(name, cells...)
					return nil
				}
			})
		}
	}
}
