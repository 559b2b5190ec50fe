package suite

import (
	"slices"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// A duel is one list as this checkout and the baseline generate it.
type duel struct{ ours, baseline *contender }

// duelHeader has the columns of two duels, the second with -simd.
var duelHeader = []string{"workload",
	"new", "base", "ratio", "new KB", "base KB",
	"new -simd", "base -simd", "-simd ratio", "new -simd KB", "base -simd KB"}

// planBaseline compares this checkout's matchers with another dictgen's.
func planBaseline(p *plan) {
	notes := "MB/s in the slowest kind of " + strings.Join(p.scanKinds(), ", ") +
		", and KB of source in the largest. A ratio over 1 means that this checkout (new) is faster than the baseline (base)."
	hasFlags := len(p.Flags) > 0
	if hasFlags {
		notes += " Only new has `" + strings.Join(p.Flags, " ") + "`; a dash, or a missing column, is where dictgen refused that."
	}
	table := p.table("Baseline", notes, duelHeader...)
	for _, w := range p.workloads {
		p.row(w.Name, func() func() error {
			var duels []duel
			for _, flags := range [][]string{nil, {"-simd"}} {
				duels = append(duels, duel{
					ours:     p.contender(w, hasFlags, slices.Concat(flags, p.Flags)...),
					baseline: p.contenderFrom(p.Baseline, w, false, flags...),
				})
			}
			return func() error {
				right, err := w.Counts(p.scanKinds())
				if err != nil {
					return err
				}
				return raceBaseline(p, table, w, right, duels)
			}
		})
	}
}

func raceBaseline(p *plan, table *report.Table, w workload.Workload, right workload.Counts, duels []duel) error {
	var trials []*measure.Trial
	for _, d := range duels {
		trials = slices.Concat(trials, d.ours.enter(w, right), d.baseline.enter(w, right))
	}
	if err := measure.Race(p.Time, trials...); err != nil {
		return err
	}
	var cells []report.Cell
	for _, d := range duels {
		ours, baseline := d.ours.speed(), d.baseline.speed()
		cells = append(cells, report.Number(ours), report.Number(baseline), report.Ratio(ours/baseline),
			sourceCell(d.ours.worstCost().source), sourceCell(d.baseline.worstCost().source))
	}
	table.Add(w.Name, cells...)
	return nil
}
