package suite

import (
	"cmp"
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// planRegexpLoops races matchers against the loops over package regexp that they replace.
func planRegexpLoops(p *plan, workloads []workload.Workload) {
	table := p.table("In place of a loop over regexp",
		"MB/s under `-spans regexp`. The loop reads the whole text, and every number that it gives must be dictgen's.",
		"task", "dictgen", "the loop", "dictgen / loop", "-match longest", "dictgen / longest", "source KB")
	if i := indexOf(workloads, "browsers"); i >= 0 {
		p.row("browsers, loop", func() func() error {
			spec := specFor(workloads[i], "longest", "-regexp", "-spans", "regexp")
			spec.Methods = []string{"classify", "submatch"}
			m := p.need(spec)
			return func() error { return raceParsers(p, table, workloads[i], m) }
		})
	}
	if i := indexOf(workloads, "secrets"); i >= 0 {
		p.row("secrets, loop", func() func() error {
			w := workloads[i]
			each, longest := p.need(specFor(w, "overlapping", "-regexp", "-spans", "regexp")), p.need(specFor(w, "longest", "-regexp"))
			return func() error { return raceScanners(p, table, w, each, longest) }
		})
	}
}

// raceParsers takes the groups of the first rule that matches in each line.
func raceParsers(p *plan, table *report.Table, w workload.Workload, m *matcher.Matcher) error {
	var lines []string
	for _, line := range w.Lines() {
		lines = append(lines, string(line))
	}
	rules := compileEach(w.Patterns)
	parse := func(digest int, line string) int {
		for i, re := range rules {
			if groups := re.FindStringSubmatchIndex(line); groups != nil {
				return measure.Digest(measure.Digest(digest, i), groups...)
			}
		}
		return measure.Digest(digest, -1)
	}
	ours := ownTrial(m, func() int { return m.Parse(lines) }, w)
	loop := &measure.Trial{Name: "the loop of FindStringSubmatchIndex", Want: ours.Want, Size: len(w.Text), Brief: true, Pass: func() (digest int) {
		for _, line := range lines {
			digest = parse(digest, line)
		}
		return digest
	}}
	if err := measure.Race(p.Time, ours, loop); err != nil {
		return err
	}
	table.Add(w.Name+": `Classify`, then `Submatch`", report.Number(ours.Speed()), report.Number(loop.Speed()), report.Ratio(ours.Speed()/loop.Speed()),
		report.Absent, report.Absent, report.KB(m.SourceSize))
	return nil
}

// raceScanners finds every match of each expression.
func raceScanners(p *plan, table *report.Table, w workload.Workload, each, longest *matcher.Matcher) error {
	rules := compileEach(w.Patterns)
	ours, plain := ownTrial(each, func() int { return each.AllDigest(w.Text) }, w), ownTrial(longest, func() int { return longest.AllDigest(w.Text) }, w)
	loop := &measure.Trial{Name: "the loop of FindAllIndex", Want: ours.Want, Size: len(w.Text), Brief: true, Pass: func() (digest int) {
		var matches [][]int // the pattern, start and end
		for i, re := range rules {
			for _, span := range re.FindAllIndex(w.Text, -1) {
				matches = append(matches, []int{i, span[0], span[1]})
			}
		}
		slices.SortStableFunc(matches, func(a, b []int) int { return cmp.Or(a[2]-b[2], a[1]-b[1]) })
		return measure.Digest(0, slices.Concat(matches...)...)
	}}
	if err := measure.Race(p.Time, ours, plain, loop); err != nil {
		return err
	}
	table.Add(w.Name+": `All`, with `-match overlapping`", report.Number(ours.Speed()), report.Number(loop.Speed()), report.Ratio(ours.Speed()/loop.Speed()),
		report.Number(plain.Speed()), report.Ratio(ours.Speed()/plain.Speed()), report.KB(each.SourceSize))
	return nil
}
