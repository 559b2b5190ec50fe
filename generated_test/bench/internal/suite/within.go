package suite

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sort"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
)

// planWithin measures the methods that look for a text within the patterns.
func planWithin(p *plan) {
	table := p.table("Complete and Containing",
		"Nanoseconds a query, which is cut from a random pattern. `Complete` yields every pattern's number, and so does its peer, after two binary searches of a sorted slice. "+
			"`Containing` fills a new set and counts it; its peer is a loop of `strings.Contains`.",
		"query", "results", "dictgen", "peer", "speed-up", "allocations", "source KB")
	w := p.pick("english", "words-5000")
	w.Patterns = slices.Compact(slices.Sorted(slices.Values(w.Patterns)))
	sorted, numbers := slices.Clone(w.Patterns), rand.New(rand.NewPCG(5, 0)).Perm(len(w.Patterns))
	for place, number := range numbers { // so that a rank is no number
		w.Patterns[number] = sorted[place]
	}
	row := func(method string, length, count int, ours func(*matcher.Matcher, []string) int, theirs func(query string) int) {
		name := fmt.Sprintf("%s, %d letters", method, length)
		p.row(name, func() func() error {
			m := p.need(withMethods(w, method))
			return func() error {
				queries := cutQueries(w.Patterns, length, count, method == "containing")
				peer := counted("peer", count, func() (found int) {
					for _, query := range queries {
						found += theirs(query)
					}
					return found
				})
				own := &measure.Trial{Name: m.Key, Pass: func() int { return ours(m, queries) }, Want: peer.Want, Size: count}
				if err := measure.Race(p.Time, own, peer); err != nil {
					return err
				}
				table.Add(name, report.Number(float64(own.Want)/float64(count)), report.Number(1000/own.Speed()), report.Number(1000/peer.Speed()),
					report.Ratio(own.Speed()/peer.Speed()), report.Count(int(own.Allocs)), report.KB(m.SourceSize))
				return nil
			}
		})
	}
	for _, length := range []int{2, 3, 5, 8} {
		row("complete", length, 1<<15, func(m *matcher.Matcher, prefixes []string) int { return m.Complete(prefixes) }, func(prefix string) int {
			first, _ := slices.BinarySearch(sorted, prefix)
			count, sum := sort.Search(len(sorted)-first, func(i int) bool { return !strings.HasPrefix(sorted[first+i], prefix) }), 0
			for _, number := range numbers[first : first+count] {
				sum += number
			}
			measure.Sink = sum
			return count
		})
	}
	row("containing", 5, 200, func(m *matcher.Matcher, parts []string) int { return m.Containing(parts) }, func(part string) (found int) {
		for _, pattern := range w.Patterns {
			if strings.Contains(pattern, part) {
				found++
			}
		}
		return found
	})
}

// cutQueries returns the starts of random patterns, or parts from anywhere in them.
func cutQueries(patterns []string, length, count int, anywhere bool) (queries []string) {
	for random := rand.New(rand.NewPCG(6, 0)); len(queries) < count; {
		if pattern := patterns[random.IntN(len(patterns))]; len(pattern) >= length {
			if anywhere {
				pattern = pattern[random.IntN(len(pattern)-length+1):]
			}
			queries = append(queries, strings.Clone(pattern[:length]))
		}
	}
	return queries
}
