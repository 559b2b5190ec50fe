package suite

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// planSpans measures what it costs to take the spans that package regexp does.
func planSpans(p *plan, workloads []workload.Workload) {
	table := p.table("The choice of span",
		"MB/s of each workload under `-spans longest` and `-spans regexp`, with `-match longest`. The second is checked against package regexp on the start of the text.",
		"workload", "longest", "regexp", "regexp / longest", "longest KB", "regexp KB")
	for _, w := range workloads {
		p.row(w.Name+", spans", func() func() error {
			longest, ordered := p.need(specFor(w, "longest", "-regexp")), p.need(specFor(w, "longest", "-regexp", "-spans", "regexp"))
			return func() error { return raceSpans(p, table, w, longest, ordered) }
		})
	}
}

func raceSpans(p *plan, table *report.Table, w workload.Workload, longest, ordered *matcher.Matcher) error {
	passOver := regexpPass(w)
	if !w.ByLine {
		passOver = regexpPicks(w.Patterns)
	}
	reference, part, _ := onShare(w, passOver)
	if err := agrees(ordered, generatedPass(ordered, part)(), reference); err != nil {
		return err
	}
	without, with := ownTrial(longest, generatedPass(longest, w), w), ownTrial(ordered, generatedPass(ordered, w), w)
	if err := measure.Race(p.Time, without, with); err != nil {
		return err
	}
	table.Add(w.Name, report.Number(without.Speed()), report.Number(with.Speed()), report.Ratio(with.Speed()/without.Speed()),
		report.KB(longest.SourceSize), report.KB(ordered.SourceSize))
	return nil
}

// ownTrial wants the result of its own first pass.
func ownTrial(m *matcher.Matcher, pass func() int, w workload.Workload) *measure.Trial {
	return &measure.Trial{Name: m.Key, Pass: pass, Want: pass(), Size: len(w.Text), Brief: true}
}

// regexpPicks counts the matches if, of the spans that package regexp gives each expression, the leftmost and then the longest is taken.
func regexpPicks(patterns []string) func(workload.Workload) func() int {
	// Package regexp cannot start in mid-text, so each search takes one byte of context first.
	var all []*regexp.Regexp
	for _, pattern := range patterns {
		all = append(all, regexp.MustCompile(`(?s:.)(`+pattern+`)`))
	}
	first := compileEach(patterns)
	return func(w workload.Workload) func() int {
		return func() (count int) {
			var next [][3]int // the pattern, start and end
			for i, re := range first {
				if span := re.FindIndex(w.Text); span != nil {
					next = append(next, [3]int{i, span[0], span[1]})
				}
			}
			for ; len(next) > 0; count++ {
				end := slices.MinFunc(next, func(a, b [3]int) int { return cmp.Or(a[1]-b[1], b[2]-a[2]) })[2]
				kept := next[:0]
				for _, m := range next {
					if m[1] >= end {
						kept = append(kept, m)
					} else if span := all[m[0]].FindSubmatchIndex(w.Text[end-1:]); span != nil {
						kept = append(kept, [3]int{m[0], end - 1 + span[2], end - 1 + span[3]})
					}
				}
				next = kept
			}
			return count
		}
	}
}
