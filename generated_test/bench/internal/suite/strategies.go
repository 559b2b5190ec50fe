package suite

import (
	"math"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

var portableStrategies = []string{"walk", "lanes", "sample", "shiftor", "index", "backward"}

// planStrategies compares the planner's choice with each forced strategy.
func planStrategies(p *plan) {
	compareStrategies(p, "Plans", portableStrategies)
	if p.SIMD {
		compareStrategies(p, "Plans with -simd", slices.Concat(portableStrategies, []string{"nibble"}), "-simd")
	}
}

func compareStrategies(p *plan, title string, strategies []string, flags ...string) {
	table := p.table(title,
		"MB/s in the slowest kind of "+strings.Join(p.scanKinds(), ", ")+". A dash, or a missing column, is a strategy that does not fit the list. "+
			"A speed in brackets is left out of the ratio, because the source is over budget: 128 KB plus 7 times the list, and 512 KB more for `lanes`.",
		slices.Concat([]string{"workload", "auto"}, strategies, []string{"auto / best forced"})...)
	for _, w := range p.workloads {
		p.row(w.Name, func() func() error {
			contenders := []*contender{p.contender(w, false, flags...)}
			for _, strategy := range strategies {
				contenders = append(contenders, p.contender(w, true, append([]string{"-strategy", strategy}, flags...)...))
			}
			return func() error { return raceStrategies(p, table, w, strategies, contenders) }
		})
	}
}

// raceStrategies takes the planner's choice as the first contender, then one for each strategy.
func raceStrategies(p *plan, table *report.Table, w workload.Workload, strategies []string, contenders []*contender) error {
	right, err := w.Counts(p.scanKinds())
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
	auto := contenders[0].speed()
	cells, bestForced := []report.Cell{report.Number(auto)}, math.NaN()
	for i, c := range contenders[1:] {
		cell := report.Number(c.speed())
		if c.worstCost().source <= strategyBudget(strategies[i], w.ListSize()) {
			bestForced = faster(bestForced, c.speed())
		} else if cell != report.Absent {
			cell = report.Text("(" + cell.String() + ")")
		}
		cells = append(cells, cell)
	}
	table.Add(w.Name, append(cells, report.Ratio(auto/bestForced))...)
	return nil
}
