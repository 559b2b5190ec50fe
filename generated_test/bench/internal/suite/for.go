package suite

import (
	"errors"
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
	"github.com/dictgen/dictgen/generated_test/bench/internal/peer"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// planFor measures For on the compiled list, on one with ten patterns changed, and on another.
func planFor(p *plan) {
	speeds := p.table("For", "MB/s iterating `All` with `-match longest` or, for expressions, calling `Contains` on each line. "+
		"Plain is a matcher generated without `for`, and compiled is the one that has it.",
		"list", "plain", "compiled", "same list", "same / compiled", "same / plain", "ten changed", "changed / compiled", "added time / regexp loop")
	other := p.table("For, on another list", "MB/s. None of the list is compiled in. The peer counts overlapping matches, with `Walk`.",
		"list", "For", "BobuSumisu", "For / BobuSumisu")
	cost := p.table("The call of For", "Microseconds.", "list", "patterns", "same list", "ten changed")

	words := p.pick("words-5000", "words-5000")
	for _, w := range []workload.Workload{p.pick("words-100", "words-100"), words, p.pick("english", "words-5000")} {
		p.row("for "+w.Name, func() func() error {
			plain, m := p.need(withMethods(w, "all")), p.need(withMethods(w, "all", "for"))
			changed := withTenChanged(w, p.pick("long-words", "words-100").Patterns)
			count := func(w workload.Workload) int { return naive.Search(w.Patterns, w.Text, w.Fold).Count("longest") }
			return func() error {
				return errors.Join(raceFor(p, speeds, plain, m, w, changed, count(w), count(changed), nil), timeFor(p, cost, m, w, changed))
			}
		})
	}
	for _, w := range []workload.Workload{words, p.pick("long-words", "words-100"), p.pick("common-1500", "words-100")} {
		p.row("for other "+w.Name, func() func() error {
			unrelated := workload.Workload{Name: "unrelated", Patterns: []string{"qzjx", "xjzq"}, Fold: w.Fold}
			m := p.need(withMethods(unrelated, "all", "for"))
			return func() error { return raceOtherList(p, other, m, w) }
		})
	}
	if p.Corpus != "" {
		p.row("for crawlers", func() func() error { return planForRegexps(p, speeds, cost) })
	}
}

// withTenChanged puts ten of the others in the places of ten patterns.
func withTenChanged(w workload.Workload, others []string) workload.Workload {
	others = slices.DeleteFunc(slices.Clone(others), func(other string) bool { return slices.Contains(w.Patterns, other) })
	if len(others) == 0 {
		others = []string{"Holmesian"}
	}
	w.Patterns = slices.Clone(w.Patterns)
	for i, pattern := range spread(others, 10) {
		w.Patterns[i*len(w.Patterns)/10] = pattern
	}
	return w
}

func planForRegexps(p *plan, speeds, cost *report.Table) func() error {
	patterns, err1 := workload.LoadRegexps(p.Corpus, "crawlers")
	others, err2 := workload.LoadRegexps(p.Corpus, "browsers")
	text, err3 := workload.LoadText(p.Corpus, "user-agents")
	p.err = errors.Join(p.err, err1, err2, err3)
	w := workload.Workload{Name: "crawlers.json", Patterns: patterns, Text: text, Fold: "none", ByLine: true}
	spec := specFor(w, "longest", "-regexp")
	spec.Methods = []string{"contains"}
	plain := p.need(spec)
	spec.Methods = []string{"contains", "for"}
	m := p.need(spec)
	return func() error {
		changed, ten := withTenChanged(w, others), w
		ten.Patterns = slices.DeleteFunc(slices.Clone(changed.Patterns), func(e string) bool { return slices.Contains(patterns, e) })
		// Package regexp is too slow for the whole text, so it judges the start.
		reference, part, _ := onShare(changed, regexpPass(changed))
		if err := agrees(m, forPass(m, part)(), reference); err != nil {
			return err
		}
		loop := regexpPass(ten)(ten)
		return errors.Join(
			raceFor(p, speeds, plain, m, w, changed, generatedPass(plain, w)(), forPass(m, changed)(),
				&measure.Trial{Name: "package regexp", Pass: loop, Want: loop(), Size: len(text), Brief: true}),
			timeFor(p, cost, m, w, changed))
	}
}

// forPass does w's task with what For gives for its list.
func forPass(m *matcher.Matcher, w workload.Workload) func() int {
	calls, err := m.For(w.Patterns)
	if err != nil {
		return func() int { return -1 }
	}
	return generatedPass(&matcher.Matcher{Calls: calls}, w)
}

// raceFor takes a loop over the changed patterns if they are expressions.
func raceFor(p *plan, table *report.Table, plain, m *matcher.Matcher, w, changed workload.Workload, want, wantChanged int, loop *measure.Trial) error {
	trial := func(name string, pass func() int, want int) *measure.Trial {
		return &measure.Trial{Name: m.Key + ", " + name, Pass: pass, Want: want, Size: len(w.Text), Brief: true}
	}
	without, compiled := trial("plain", generatedPass(plain, w), want), trial("compiled", generatedPass(m, w), want)
	same, ten := trial("same list", forPass(m, w), want), trial("ten changed", forPass(m, changed), wantChanged)
	if err := measure.Race(p.Time, without, compiled, same, ten, loop); err != nil {
		return err
	}
	table.Add(w.Name, report.Number(without.Speed()), report.Number(compiled.Speed()), report.Number(same.Speed()),
		report.Ratio(same.Speed()/compiled.Speed()), report.Ratio(same.Speed()/without.Speed()),
		report.Number(ten.Speed()), report.Ratio(ten.Speed()/compiled.Speed()), report.Ratio((1/ten.Speed()-1/compiled.Speed())*loop.Speed()))
	return nil
}

func raceOtherList(p *plan, table *report.Table, m *matcher.Matcher, w workload.Workload) error {
	w.ByLine = false
	right := naive.Search(w.Patterns, w.Text, w.Fold)
	entry, err := peer.BobuSumisu.Enter(w, right)
	if err != nil {
		return err
	}
	ours := &measure.Trial{Name: m.Key, Pass: forPass(m, w), Want: right.Count("longest"), Size: len(w.Text)}
	if err := measure.Race(p.Time, ours, entry.Trials[0]); err != nil {
		return err
	}
	table.Add(w.Name, report.Number(ours.Speed()), report.Number(entry.Trials[0].Speed()), report.Ratio(ours.Speed()/entry.Trials[0].Speed()))
	return nil
}

func timeFor(p *plan, table *report.Table, m *matcher.Matcher, lists ...workload.Workload) error {
	var trials []*measure.Trial
	for i, w := range lists {
		trials = append(trials, &measure.Trial{Name: fmt.Sprint(m.Key, ", errors of For on list ", i), Size: 1, Brief: true, Pass: func() int {
			if _, err := m.For(w.Patterns); err != nil {
				return 1
			}
			return 0
		}})
	}
	if err := measure.Race(p.Time, trials...); err != nil {
		return err
	}
	table.Add(lists[0].Name, report.Count(len(lists[0].Patterns)), report.Number(1/trials[0].Speed()), report.Number(1/trials[1].Speed()))
	return nil
}
