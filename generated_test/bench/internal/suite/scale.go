package suite

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/module"
	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
	"github.com/dictgen/dictgen/generated_test/bench/internal/peer"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

const buildRounds = 3

// planScale measures generating and compiling, with dictgen's default flags.
func planScale(p *plan) {
	mod := module.Module{Dir: p.Keep, Dictgen: p.Dictgen}
	// Domains come first: a child's peak memory is never below this process's.
	planDomains(p, mod)
	planLargestList(p, mod)
}

func planDomains(p *plan, mod module.Module) {
	table := p.table("Scale",
		"Seeded domain-like patterns, default flags, one run. Compile time is for the package alone; the test's time includes building it.",
		"list", "generate s", "over the row above", "generator peak MB", "source KB", "compile s", "compiler peak MB", "test passes in s")
	previous := math.NaN()
	for _, n := range []int{100_000, 1_000_000} {
		name := fmt.Sprint("domains-", n)
		p.row(name, func() func() error {
			return func() error {
				ctx := context.Background()
				pkg, err := mod.Generate(ctx, name, workload.Domains(n))
				if err != nil {
					return err
				}
				compile, err := pkg.Compile(ctx)
				if err != nil {
					return err
				}
				test, err := pkg.Test(ctx)
				if err != nil {
					return err
				}
				seconds := pkg.Generation.Wall.Seconds()
				table.Add(name, report.Number(seconds), report.Number(seconds/previous), report.Number(pkg.Generation.PeakRSS/1e6),
					report.KB(pkg.SourceSize), report.Number(compile.Wall.Seconds()), report.Number(compile.PeakRSS/1e6), report.Number(test.Wall.Seconds()))
				previous = seconds
				return nil
			}
		})
	}
}

func planLargestList(p *plan, mod module.Module) {
	table := p.table("Building the largest list",
		"Milliseconds, the best of interleaved rounds. dictgen runs with default flags, so it writes a test too; "+
			"the standard library is cached and the package is not. The peer builds its DFA in its quicker match kind.",
		"workload", "generate", "compile", "both", peer.Petar.Name, "both, in builds of the peer")
	w := slices.MaxFunc(p.workloads, func(a, b workload.Workload) int { return a.ListSize() - b.ListSize() })
	p.row(w.Name, func() func() error {
		return func() error {
			ctx := context.Background()
			var generate, compile, theirs []time.Duration
			for range buildRounds {
				pkg, err := mod.Generate(ctx, "largest", slices.Values(w.Patterns), "-fold", w.Fold)
				if err != nil {
					return err
				}
				compiled, err := pkg.Compile(ctx)
				if err != nil {
					return err
				}
				entry, err := peer.Petar.Enter(w, naive.Result{}) // it will not search
				if err != nil {
					return err
				}
				generate, compile, theirs = append(generate, pkg.Generation.Wall), append(compile, compiled.Wall), append(theirs, entry.Build)
			}
			both := slices.Min(generate) + slices.Min(compile)
			table.Add(w.Name, report.Milliseconds(slices.Min(generate)), report.Milliseconds(slices.Min(compile)), report.Milliseconds(both),
				report.Milliseconds(slices.Min(theirs)), report.Number(both.Seconds()/slices.Min(theirs).Seconds()))
			return nil
		}
	})
}
