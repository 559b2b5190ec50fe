package suite

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
)

func planSeries(p *plan) {
	const length, tolerance = 12, 2
	table := p.table("Series of numbers",
		fmt.Sprintf("MB/s finding every span of a random walk that is within %d of one of some patterns of %d numbers, under `-metric delta`. "+
			"The loop compares each pattern at each offset, up to its first difference that is too great.", tolerance, length),
		"patterns", "dictgen", "loop", "speed-up", "matches")
	signal, random := make([]byte, 256<<10), rand.New(rand.NewPCG(8, 0))
	for i, level := 0, 80; i < len(signal); i++ {
		level = min(max(level+random.IntN(13)-6, '!'), '~') // so that a raw list can hold it
		signal[i] = byte(level)
	}
	for _, count := range []int{1, 10, 100, 1000} {
		name, patterns := fmt.Sprint("series-", count), excerpts(signal, count, length)
		p.row(name, func() func() error {
			m := p.need(matcher.Spec{List: name, Patterns: patterns, Flags: []string{"-match", "overlapping", "-metric", "delta", "-distance", fmt.Sprint(tolerance)}})
			return func() error {
				loop := counted("loop", len(signal), func() int { return countNear(patterns, signal, tolerance) })
				ours := iterate(m, signal, loop.Want)
				if err := measure.Race(p.Time, ours, loop); err != nil {
					return err
				}
				table.Add(name, report.Number(ours.Speed()), report.Number(loop.Speed()), report.Ratio(ours.Speed()/loop.Speed()), report.Count(loop.Want))
				return nil
			}
		})
	}
}

func countNear(patterns []string, signal []byte, tolerance int) (count int) {
	for _, pattern := range slices.Compact(slices.Sorted(slices.Values(patterns))) {
		for start := 0; start+len(pattern) <= len(signal); start++ {
			near := 0
			for near < len(pattern) && uint(int(pattern[near])-int(signal[start+near])+tolerance) <= uint(2*tolerance) {
				near++
			}
			if near == len(pattern) {
				count++
			}
		}
	}
	return count
}
