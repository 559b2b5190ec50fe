package suite

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
)

func planHostileRegexps(p *plan) {
	const size = 32 << 10
	table := p.table("Hostile text for expressions",
		fmt.Sprintf("MB/s on 4n = %d KB. Growth is the time for 4n bytes over the time for n: 4 is linear, 16 quadratic.", size>>10),
		"expression, text", "Which", "Which growth", "All", "All growth", "matches")
	for i, c := range []struct {
		pattern string
		run
	}{
		{`key.*=\d`, run{"its literal, repeated", "", "key", ""}},
		{`\w+@mail\.org\d`, run{"a long start", "", "a", "@mail.org"}},
		{`(?i)token[\w ]{0,20}=\w{32}`, run{"near misses", "", "token=" + strings.Repeat("0", 31) + " ", ""}},
		{`[ab]*a[ab]{30}c`, run{"every state alive", "", "ab", "\nc"}},
		{`ab[^\n]*c|bd`, run{"a match behind many starts", "", "ab", "d"}},
		{`ab(?:.*c)?`, run{"matches that might go on", "", "ab", ""}},
	} {
		name := fmt.Sprintf("`%s`, %s", strings.ReplaceAll(c.pattern, "|", `\|`), c.name)
		p.row(name, func() func() error {
			m := p.need(matcher.Spec{List: fmt.Sprint("hostile-", i), Patterns: []string{c.pattern}, Flags: []string{"-regexp"}, Methods: []string{"all", "which"}})
			return func() error {
				var trials []*measure.Trial
				for _, text := range [][]byte{c.text(size), c.text(size / 4)} {
					trials = append(trials, counted(m.Key, len(text), func() int { return m.Which(text) }), iterateCounted(m, text))
				}
				for _, t := range trials {
					t.Brief = true
				}
				if err := measure.Race(p.Time, trials...); err != nil {
					return err
				}
				growth := func(i int) report.Cell { return report.Number(4 * trials[i+2].Speed() / trials[i].Speed()) }
				table.Add(name, report.Number(trials[0].Speed()), growth(0), report.Number(trials[1].Speed()), growth(1), report.Count(trials[1].Want))
				return nil
			}
		})
	}
}
