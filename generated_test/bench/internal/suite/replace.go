package suite

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
)

func planReplace(p *plan) {
	table := p.table("Replace", "MB/s. The two outputs are equal.", "workload", "Replace", "strings.Replacer", "speed-up")
	for _, list := range []string{"words-100", "words-5000"} {
		name, w := "replace "+list, p.pick(list, list)
		p.row(name, func() func() error {
			m := p.need(withMethods(w, "replace"))
			return func() error {
				replacements, replacer := numberedReplacements(w.Patterns)
				text := string(w.Text)
				want := replacer.Replace(text)
				if string(m.Replace(w.Text, replacements)) != want {
					return fmt.Errorf("%s: Replace differs from strings.Replacer", m.Key)
				}
				ours := &measure.Trial{Name: m.Key, Pass: func() int { return len(m.Replace(w.Text, replacements)) }, Want: len(want), Size: len(text)}
				theirs := &measure.Trial{Name: "Replacer", Pass: func() int { return len(replacer.Replace(text)) }, Want: len(want), Size: len(text)}
				if err := measure.Race(p.Time, ours, theirs); err != nil {
					return err
				}
				table.Add(name, report.Number(ours.Speed()), report.Number(theirs.Speed()), report.Ratio(ours.Speed()/theirs.Speed()))
				return nil
			}
		})
	}
}

// numberedReplacements returns a replacement for each pattern, and a Replacer
// that applies them as -match longest does.
func numberedReplacements(patterns []string) ([]string, *strings.Replacer) {
	var replacements []string
	var pairs [][]string
	for i, pattern := range patterns {
		replacements = append(replacements, fmt.Sprintf("<%d>", i))
		pairs = append(pairs, []string{pattern, replacements[i]})
	}
	// A Replacer prefers its earlier pairs.
	slices.SortStableFunc(pairs, func(a, b []string) int { return len(b[0]) - len(a[0]) })
	return replacements, strings.NewReplacer(slices.Concat(pairs...)...)
}
