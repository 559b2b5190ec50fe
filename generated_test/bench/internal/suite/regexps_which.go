package suite

import (
	"errors"
	"regexp"
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// planRuleSets measures the corpus's large lists as a program that applies rules would use them.
func planRuleSets(p *plan) {
	table := p.table("Which expressions match",
		"MB/s of `Which` on each user agent, from this checkout (new) and the baseline (base). Both are checked against package regexp on the first lines, "+
			"and against each other on all. Source has that method alone. The CPU time to generate it includes its recorded test; its size does not.",
		"list", "new", "base", "new / base", "new KB", "base KB", "KB new / base", "new generate ms", "base generate ms")
	for _, name := range []string{"browsers", "firewall", "crawlers", "secrets"} {
		p.row(name+", Which", func() func() error {
			patterns, err1 := workload.LoadRegexps(p.Corpus, name)
			text, err2 := workload.LoadText(p.Corpus, "user-agents")
			p.err = errors.Join(p.err, err1, err2)
			w := workload.Workload{Name: name, Patterns: patterns, Text: text, Fold: "none"}
			spec := specFor(w, "longest", "-regexp")
			spec.Methods, spec.WithTest = []string{"which"}, true
			matchers := []*matcher.Matcher{p.need(spec)}
			if spec.Baseline = p.Baseline; p.Baseline != "" {
				matchers = append(matchers, p.need(spec))
			}
			return func() error { return raceRuleSet(p, table, w, matchers) }
		})
	}
}

func raceRuleSet(p *plan, table *report.Table, w workload.Workload, matchers []*matcher.Matcher) error {
	reference, part, _ := onShare(w, regexpWhich(w.Patterns))
	lines := w.Lines()
	want := matchers[0].WhichByLine(lines)
	var trials [2]*measure.Trial
	var sizes [2]int
	var generation [2]time.Duration
	for i, m := range matchers {
		if err := agrees(m, m.WhichByLine(part.Lines()), reference); err != nil {
			return err
		}
		trials[i] = &measure.Trial{Name: m.Key, Pass: func() int { return m.WhichByLine(lines) }, Want: want, Size: len(w.Text), Brief: true}
		sizes[i], generation[i] = m.SourceSize, m.GenerateCPU
	}
	if err := measure.Race(p.Time, trials[:]...); err != nil {
		return err
	}
	growth := report.Absent
	if sizes[1] > 0 {
		growth = report.Number(float64(sizes[0]) / float64(sizes[1]))
	}
	ours, baseline := trials[0].Speed(), trials[1].Speed()
	table.Add(w.Name, report.Number(ours), report.Number(baseline), report.Ratio(ours/baseline),
		sourceCell(sizes[0]), sourceCell(sizes[1]), growth, report.Milliseconds(generation[0]), report.Milliseconds(generation[1]))
	return nil
}

// regexpWhich counts the pairs of a line and an expression that matches in it.
func regexpWhich(patterns []string) func(workload.Workload) func() int {
	all := compileEach(patterns)
	return func(w workload.Workload) func() int {
		lines := w.Lines()
		return func() (count int) {
			for _, line := range lines {
				for _, re := range all {
					if re.Match(line) {
						count++
					}
				}
			}
			return count
		}
	}
}

func compileEach(patterns []string) []*regexp.Regexp {
	all := make([]*regexp.Regexp, len(patterns))
	for i, pattern := range patterns {
		all[i] = regexp.MustCompile(pattern)
	}
	return all
}
