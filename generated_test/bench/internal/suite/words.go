package suite

import (
	"slices"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// planWords measures -words and -fold unicode on lists of words.
func planWords(p *plan) {
	english, common, stop := p.pick("english", "words-5000"), p.pick("common-1500", "words-100"), p.pick("stop-words", "frequent-words")
	planWholeWords(p, english, common, stop)
	planFolds(p, english, stop, common)
}

func planWholeWords(p *plan, workloads ...workload.Workload) {
	table := p.table("Whole words",
		"MB/s with `-words` in the slowest kind of "+strings.Join(p.scanKinds(), ", ")+
			", and KB of source in the largest. A ratio over 1 means that this checkout (new) is faster than the baseline (base).",
		duelHeader...)
	for _, w := range workloads {
		p.row(w.Name, func() func() error {
			var duels []duel
			for _, flags := range [][]string{{"-words"}, {"-words", "-simd"}} {
				duels = append(duels, duel{p.contender(w, false, flags...), p.contenderFrom(p.Baseline, w, false, flags...)})
			}
			return func() error {
				return raceBaseline(p, table, w, naive.Search(w.Patterns, w.Text, w.Fold).WholeWords(), duels)
			}
		})
	}
}

// A folding is one list under one -fold, without and with -words.
type folding struct {
	workload.Workload
	anywhere, words *contender
}

// planFolds searches the text of prose for each of the lists.
func planFolds(p *plan, prose workload.Workload, lists ...workload.Workload) {
	table := p.table("Unicode folding",
		"MB/s of this checkout under each `-fold`, on the text of "+prose.Name+", in the slowest kind of "+strings.Join(p.scanKinds(), ", ")+".",
		"list", "ascii", "unicode", "unicode / ascii", "-words ascii", "-words unicode", "-words unicode / ascii")
	for _, list := range lists {
		name := list.Name + ", folded"
		p.row(name, func() func() error {
			under := func(fold string) folding {
				w := workload.Workload{Name: list.Name, Patterns: list.Patterns, Text: prose.Text, Fold: fold}
				return folding{w, p.contender(w, false), p.contender(w, false, "-words")}
			}
			ascii, unicode := under("ascii"), under("unicode")
			return func() error {
				if err := measure.Race(p.Time, slices.Concat(ascii.enter(), unicode.enter())...); err != nil {
					return err
				}
				table.Add(name, slices.Concat(foldCells(ascii.anywhere, unicode.anywhere), foldCells(ascii.words, unicode.words))...)
				return nil
			}
		})
	}
}

func (f folding) enter() []*measure.Trial {
	right := naive.Search(f.Patterns, f.Text, f.Fold)
	return slices.Concat(f.anywhere.enter(f.Workload, right), f.words.enter(f.Workload, right.WholeWords()))
}

func foldCells(ascii, unicode *contender) []report.Cell {
	return []report.Cell{report.Number(ascii.speed()), report.Number(unicode.speed()), report.Ratio(unicode.speed() / ascii.speed())}
}
