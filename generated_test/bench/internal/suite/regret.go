package suite

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// A forcedPlan is a strategy, and for one that hashes, the longest stride that it may take.
type forcedPlan struct {
	strategy string
	stride   int
	simd     bool
}

func (f forcedPlan) String() string {
	if f.stride == 0 {
		return f.strategy
	}
	return fmt.Sprint(f.strategy, " ", f.stride)
}

// forcedPlans returns the plans that can differ for a list. The first four have no kernel, so -simd does not change them.
func forcedPlans(patterns []string, simd bool) []forcedPlan {
	plans := []forcedPlan{{strategy: "walk"}, {strategy: "lanes"}, {strategy: "index"}, {strategy: "backward"}}
	if simd {
		plans = append(plans, forcedPlan{"nibble", 0, simd})
	}
	shortest := len(slices.MinFunc(patterns, func(a, b string) int { return len(a) - len(b) }))
	for _, stride := range []int{1, 2, 3, 4, 8, 16} {
		if plans = append(plans, forcedPlan{"sample", stride, simd}); stride <= 4 {
			plans = append(plans, forcedPlan{"shiftor", stride, simd})
		}
		if stride >= shortest {
			break
		}
	}
	return plans
}

// planRegret compares the planner's choice with each forced plan, on lists that are drawn from the texts.
func planRegret(p *plan) {
	table := p.table("Regret of the planner",
		"MB/s iterating `All` under `-match longest`, for seeded draws of a text's words or phrases. "+
			"The best plan is the fastest forced strategy and stride whose source fits the budget.",
		"list", "auto", "best", "its plan", "auto / best", "-simd auto", "-simd best", "its plan", "-simd auto / best")
	sources, err := workload.Sources(p.Corpus)
	if err != nil {
		p.err = err
	}
	for _, source := range sources {
		for _, phrases := range []bool{false, true} {
			for _, count := range []int{1, 2, 3, 10, 100, 1000} {
				draw := workload.Draw{Source: source, Count: count, Phrases: phrases}
				p.row(draw.String(), func() func() error { return prepareRegret(p, table, draw.Workload()) })
			}
		}
	}
}

func prepareRegret(p *plan, table *report.Table, w workload.Workload) func() error {
	if len(w.Patterns) == 0 {
		return func() error { return nil }
	}
	auto := func(simd bool) forcedPlan { return forcedPlan{strategy: "auto", simd: simd} }
	matchers := map[forcedPlan]*matcher.Matcher{}
	var plans []forcedPlan
	for _, simd := range []bool{false, true} {
		for _, f := range append(forcedPlans(w.Patterns, simd), auto(simd)) {
			spec := specFor(w, "longest", "-strategy", f.strategy)
			spec.Methods, spec.Stride, spec.MayRefuse = []string{"all"}, f.stride, f != auto(simd)
			if f.simd {
				spec.Flags = append(spec.Flags, "-simd")
			}
			if m := p.need(spec); m != nil && matchers[f] == nil && (f == auto(simd) || m.SourceSize <= strategyBudget(f.strategy, w.ListSize())) {
				matchers[f], plans = m, append(plans, f)
			}
		}
	}
	return func() error {
		right, err := w.Solve()
		if err != nil {
			return err
		}
		trials, want := map[forcedPlan]*measure.Trial{}, right.Count("longest")
		var entered []*measure.Trial
		for _, f := range plans {
			if t := iterate(matchers[f], w.Text, want); f.strategy == "auto" || !outclassed(t, matchers[auto(false)], w.Text) {
				trials[f], entered = t, append(entered, t)
			}
		}
		if err := measure.Race(p.Time, entered...); err != nil {
			return err
		}
		var cells []report.Cell
		for _, simd := range []bool{false, true} {
			chosen, best, name := trials[auto(simd)].Speed(), math.NaN(), report.Absent
			for _, f := range forcedPlans(w.Patterns, simd) {
				if speed := trials[f].Speed(); !math.IsNaN(chosen) && faster(best, speed) == speed {
					best, name = speed, report.Text(f.String())
				}
			}
			cells = append(cells, report.Number(chosen), report.Number(best), name, report.Ratio(chosen/best))
		}
		table.Add(w.Name, cells...)
		return nil
	}
}

// outclassed reports whether t is right, and so much slower than the planner's choice that it is not worth a race.
func outclassed(t *measure.Trial, auto *matcher.Matcher, text []byte) bool {
	fastest := func(pass func() int) time.Duration {
		best := time.Duration(math.MaxInt64)
		for range 3 {
			start := time.Now()
			pass()
			best = min(best, time.Since(start))
		}
		return best
	}
	return t.Pass() == t.Want && fastest(t.Pass) > 3*fastest(func() int { return auto.All(text) })
}
