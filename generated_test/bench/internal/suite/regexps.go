package suite

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/native"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

const regexpNotes = "MB/s iterating `All`, or calling `Contains` on each line, with `-match longest`. Source has the default methods and no test.\n\n" +
	"A native engine has its fastest way that counts right, with its loops in C and no groups captured. It reads single bytes, or UTF-8 if that is refused or miscounts. " +
	"PCRE2 (with its JIT), RE2 and Rust's regex run the expressions joined by `|`, or one by one with the matches merged; " +
	"on lines RE2 and Rust also try their sets, and both may take 1 GB for a DFA. " +
	"Their counts must be dictgen's or, as they take the first branch and not the longest, that of package regexp on its share. " +
	"Hyperscan runs the list as a set and reports every end but no start, so it is checked on which lines match; on lines it also tries `HS_FLAG_SINGLEMATCH`. " +
	"A dash is an engine with no right way.\n\n" +
	"Package regexp runs the joined expression, or on lines each in turn, and dictgen is checked against it. " +
	"† marks a slow engine that was given only the start of the text."

func planRegexps(p *plan) {
	var workloads []workload.Workload
	if p.Corpus != "" {
		workloads, p.err = workload.LoadRegexpWorkloads(p.Corpus)
	} else {
		workloads, p.err = workload.DeriveRegexps()
	}
	planRegexpRows(p, workloads)
	planSpans(p, workloads)
	if p.Corpus != "" {
		planRuleSets(p)
		planRegexpLoops(p, workloads)
	}
	planHostileRegexps(p)
}

func planRegexpRows(p *plan, workloads []workload.Workload) {
	header := []string{"workload", "dictgen", "-simd"}
	for _, e := range native.Engines() {
		header = append(header, e.Name)
	}
	header = append(header, "Go regexp", "best native", "dictgen / best", "-simd / best", "dictgen / regexp", "source KB")
	table := p.table("Regular expressions", regexpNotes, header...)
	chart := p.chart("Regular expressions", "best native engine", "Go regexp")
	for _, w := range workloads {
		p.row(w.Name, func() func() error {
			portable, simd := p.need(specFor(w, "longest", "-regexp")), p.need(specFor(w, "longest", "-regexp", "-simd"))
			return func() error { return raceRegexps(p, table, chart, w, portable, simd) }
		})
	}
}

func raceRegexps(p *plan, table *report.Table, chart *report.Chart, w workload.Workload, portable, simd *matcher.Matcher) error {
	reference, checked, _ := onShare(w, regexpPass(w))
	reference.Name = "package regexp"
	want := generatedPass(portable, w)()
	var ours [2]*measure.Trial
	for i, m := range []*matcher.Matcher{portable, simd} {
		if m == nil {
			continue
		}
		if err := agrees(m, generatedPass(m, checked)(), reference); err != nil {
			return err
		}
		ours[i] = &measure.Trial{Name: m.Key, Pass: generatedPass(m, w), Want: want, Size: len(w.Text), Brief: true}
	}
	byEngine := make([][]*measure.Trial, len(native.Engines()))
	if p.Peers {
		for i, e := range native.Engines() {
			byEngine[i] = nativeRow{w, portable, checked}.enter(e)
		}
	}
	natives := slices.Concat(byEngine...)
	if err := measure.Race(p.Time, slices.Concat(ours[:], natives, []*measure.Trial{reference})...); err != nil {
		return err
	}

	cells := []report.Cell{report.Number(ours[0].Speed()), report.Number(ours[1].Speed())}
	for _, trials := range byEngine {
		cells = append(cells, shareCell(fastestTrial(trials), w))
	}
	best, bestName := fastestTrial(natives), report.Absent
	if best != nil {
		bestName = report.Text(best.Name)
	}
	chart.Panels = append(chart.Panels, report.Panel{Name: w.Name, Values: []float64{ours[1].Speed(), ours[0].Speed(), best.Speed(), reference.Speed()}})
	table.Add(w.Name, append(cells, shareCell(reference, w), bestName,
		report.Ratio(ours[0].Speed()/best.Speed()), report.Ratio(ours[1].Speed()/best.Speed()),
		report.Ratio(ours[0].Speed()/reference.Speed()), report.KB(portable.SourceSize))...)
	return nil
}

// agrees checks the count that m got on the share of the text that package regexp had.
func agrees(m *matcher.Matcher, got int, reference *measure.Trial) error {
	if got != reference.Want {
		return fmt.Errorf("%s counts %d in the first %d bytes, package regexp %d", m.Key, got, reference.Size, reference.Want)
	}
	return nil
}

func generatedPass(m *matcher.Matcher, w workload.Workload) func() int {
	if !w.ByLine {
		return func() int { return m.All(w.Text) }
	}
	lines := w.Lines()
	return func() int { return m.Contains(lines) }
}

// regexpPass compiles w's list, to do its task on any part of its text.
func regexpPass(w workload.Workload) func(part workload.Workload) func() int {
	if !w.ByLine {
		re := regexp.MustCompile(native.Join(w.Patterns))
		re.Longest()
		return func(part workload.Workload) func() int {
			return func() int { return len(re.FindAllIndex(part.Text, -1)) }
		}
	}
	all := compileEach(w.Patterns)
	return func(part workload.Workload) func() int {
		lines := part.Lines()
		return func() (count int) {
			for _, line := range lines {
				if slices.ContainsFunc(all, func(re *regexp.Regexp) bool { return re.Match(line) }) {
					count++
				}
			}
			return count
		}
	}
}
