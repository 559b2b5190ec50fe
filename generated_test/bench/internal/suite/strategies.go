package suite

import (
	"math"
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

var portableStrategies = []string{"walk", "lanes", "sample", "shiftor", "index"}

// planStrategies compares the planner's choice with each forced strategy.
func planStrategies(p *plan) {
	compareStrategies(p, "Plans", portableStrategies)
	if p.SIMD {
		compareStrategies(p, "Plans with -simd", slices.Concat(portableStrategies, []string{"nibble"}), "-simd")
	}
}

func compareStrategies(p *plan, title string, strategies []string, flags ...string) {
	table := p.table(title, "MB/s in the slowest match kind. A dash, or a missing column, is a strategy that does not fit the list.",
		slices.Concat([]string{"workload", "auto"}, strategies, []string{"auto / best forced"})...)
	for _, w := range p.workloads {
		p.row(w.Name, func() func() error {
			contenders := []*contender{p.contender(w, false, flags...)}
			for _, strategy := range strategies {
				contenders = append(contenders, p.contender(w, true, append([]string{"-strategy", strategy}, flags...)...))
			}
			return func() error { return raceStrategies(p, table, w, contenders) }
		})
	}
}

// raceStrategies takes the planner's choice as the first contender.
func raceStrategies(p *plan, table *report.Table, w workload.Workload, contenders []*contender) error {
	right, err := w.Solve()
	if err != nil {
		return err
	}
	var trials []*measure.Trial
	for _, c := range contenders {
		trials = append(trials, c.enter(w, right)...)
	}
	if err := measure.Race(p.Time, trials...); err != nil {
		return err
	}
	auto, bestForced := contenders[0].speed(), math.NaN()
	cells := []report.Cell{report.Number(auto)}
	for _, c := range contenders[1:] {
		cells = append(cells, report.Number(c.speed()))
		bestForced = faster(bestForced, c.speed())
	}
	table.Add(w.Name, append(cells, report.Ratio(auto/bestForced))...)
	return nil
}
