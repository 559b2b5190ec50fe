package suite

import (
	"fmt"
	"go/token"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// Too many for a branch predictor to learn their order.
const lookupQueries = 1 << 17

func planLookup(p *plan) {
	table := p.table("Lookup",
		"Nanoseconds a query, with `-methods lookup` alone, in a shuffled order. Half of the queries miss: they are keys with one letter changed.",
		"keys", "Lookup", "map[string]int", "speed-up")
	for _, keys := range [][]string{goKeywords(), p.pick("words-5000", "words-5000").Patterns} {
		name := fmt.Sprint("lookup-", len(keys))
		p.row(name, func() func() error {
			m := p.need(withMethods(workload.Workload{Name: name, Patterns: keys, Fold: "none"}, "lookup"))
			return func() error {
				numbers := map[string]int{}
				for i, key := range slices.Backward(keys) {
					numbers[key] = i
				}
				queries := halfMissing(keys, numbers)
				want := lookUpInMap(numbers, queries)
				ours := &measure.Trial{Name: m.Key, Pass: func() int { return m.Lookup(queries) }, Want: want, Size: len(queries)}
				theirs := &measure.Trial{Name: "map", Pass: func() int { return lookUpInMap(numbers, queries) }, Want: want, Size: len(queries)}
				if err := measure.Race(p.Time, ours, theirs); err != nil {
					return err
				}
				table.Add(name, report.Number(1000/ours.Speed()), report.Number(1000/theirs.Speed()), report.Ratio(ours.Speed()/theirs.Speed()))
				return nil
			}
		})
	}
}

func goKeywords() []string {
	var keywords []string
	for t := token.BREAK; t.IsKeyword(); t++ {
		keywords = append(keywords, t.String())
	}
	return keywords
}

func lookUpInMap(numbers map[string]int, queries []string) int {
	sum := 0
	for _, q := range queries {
		if number, ok := numbers[q]; ok {
			sum += number + 1
		}
	}
	return sum
}

func halfMissing(keys []string, numbers map[string]int) []string {
	random := rand.New(rand.NewPCG(4, 0))
	var queries []string
	for len(queries) < lookupQueries {
		key := keys[random.IntN(len(keys))]
		miss := workload.NearMiss(key, random.IntN(len(key)), random)
		if _, isKey := numbers[miss]; !isKey {
			queries = append(queries, key, miss)
		}
	}
	random.Shuffle(len(queries), func(i, j int) { queries[i], queries[j] = queries[j], queries[i] })
	// Lay them out in order, like a lexer's tokens.
	return strings.Split(strings.Join(queries, "\n"), "\n")
}
