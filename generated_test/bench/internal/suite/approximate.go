package suite

import (
	"fmt"
	"strconv"
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/hyperscan"
	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/myers"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

const hyperscanCompileLimit = 30 * time.Second

// planApproximate compares -distance with a bit-parallel search for each pattern.
func planApproximate(p *plan) {
	table := p.table("Approximate search",
		"MB/s at a Levenshtein distance; the speed-up is that of dictgen's slower kind. The baseline is Myers's algorithm on each pattern, "+
			"and `overlapping` must find as many (pattern, end) pairs; `longest` is only checked against that bound. "+
			"Hyperscan counts errors in bytes, and is checked on that.",
		"list", "pairs", "overlapping", "longest", "baseline", "speed-up", "Hyperscan", "source KB", "budget KB", "in budget", "generate CPU ms")
	for _, c := range []struct {
		list     string
		distance int
	}{{"words-100", 1}, {"words-100", 2}, {"words-5000", 1}} {
		name, w := fmt.Sprintf("%s at %d", c.list, c.distance), p.pick(c.list, c.list)
		p.row(name, func() func() error {
			flags := []string{"-distance", strconv.Itoa(c.distance)}
			overlapping, longest := p.need(specFor(w, "overlapping", flags...)), p.need(specFor(w, "longest", flags...))
			return func() error {
				cells, err := raceApproximate(p, w, c.distance, overlapping, longest)
				if err == nil {
					table.Add(name, cells...)
				}
				return err
			}
		})
	}
	planBackwardWithErrors(p)
}

func raceApproximate(p *plan, w workload.Workload, distance int, overlapping, longest *matcher.Matcher) ([]report.Cell, error) {
	searcher, err := myers.New(w.Patterns, distance)
	if err != nil {
		return nil, err
	}
	text := string(w.Text)
	pairs := searcher.Count(text)
	selected := longest.All(w.Text)
	if selected > pairs || selected < min(1, pairs) {
		return nil, fmt.Errorf("%s selects %d matches from %d occurrences", longest.Key, selected, pairs)
	}
	all, some := iterate(overlapping, w.Text, pairs), iterate(longest, w.Text, selected)
	baseline := &measure.Trial{Name: "baseline", Pass: func() int { return searcher.Count(text) }, Want: pairs, Size: len(text)}
	var rival *measure.Trial
	var refusal error
	if p.Peers && hyperscan.Available {
		rival, refusal = approximateHyperscan(w, distance)
	}
	if err := measure.Race(p.Time, all, some, baseline, rival); err != nil {
		return nil, err
	}

	rivalCell := report.Number(rival.Speed())
	if refusal != nil {
		rivalCell = report.Text(refusal.Error())
	} else if rival != nil && rival.Wrong {
		rivalCell = report.Text("wrong")
	}
	source, budget := max(overlapping.SourceSize, longest.SourceSize), sourceBudget(w.ListSize())
	return []report.Cell{
		report.Count(pairs), report.Number(all.Speed()), report.Number(some.Speed()), report.Number(baseline.Speed()),
		report.Ratio(min(all.Speed(), some.Speed()) / baseline.Speed()), rivalCell,
		report.KB(source), report.KB(budget), verdict(source <= budget),
		report.Milliseconds(max(overlapping.GenerateCPU, longest.GenerateCPU)),
	}, nil
}

func approximateHyperscan(w workload.Workload, distance int) (*measure.Trial, error) {
	db, err := hyperscan.CompileApproximate(w.Patterns, distance, hyperscanCompileLimit)
	if err != nil {
		return nil, err
	}
	var patterns []string
	for _, pattern := range w.Patterns {
		patterns = append(patterns, bytesAsCharacters([]byte(pattern)))
	}
	searcher, err := myers.New(patterns, distance)
	if err != nil {
		return nil, err
	}
	want := searcher.Count(bytesAsCharacters(w.Text))
	return &measure.Trial{Pass: func() int { return db.Count(w.Text) }, Want: want, Size: len(w.Text), Peer: true}, nil
}

func bytesAsCharacters(text []byte) string {
	characters := make([]rune, len(text))
	for i, b := range text {
		characters[i] = rune(b)
	}
	return string(characters)
}
