package suite

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// planLong compares the strategies that can skip far.
func planLong(p *plan) {
	table := p.table("Long patterns",
		"MB/s iterating `All`. The patterns are cut at random from the last fifth of a text, and the rest is searched. The hostile text is the patterns with one byte changed.",
		"text, patterns", "auto", "sample", "shiftor", "backward", "backward / sample", "auto / best", "hostile: sample", "backward", "walk")
	for _, w := range []workload.Workload{p.pick("names-5", "phrases-5"), p.pick("dna-1000", "digits")} {
		text := bytes.Map(func(r rune) rune { return min(max(r, ' '), '~') }, w.Text)
		w.Text, w.Fold = text[:len(text)*4/5], "none"
		name := map[bool]string{true: "prose", false: "few letters"}[bytes.Contains(text, []byte(" the "))]
		for _, shape := range [][2]int{{10, 32}, {10, 128}, {10, 256}, {100, 32}, {100, 64}, {100, 128}, {100, 256}, {1000, 128}} {
			w.Name = fmt.Sprintf("%s, %d of %d bytes", name, shape[0], shape[1])
			w.Patterns = excerpts(text[len(w.Text):], shape[0], shape[1])
			p.row(w.Name, func() func() error { return prepareLong(p, table, w) })
		}
	}
}

func prepareLong(p *plan, table *report.Table, w workload.Workload) func() error {
	var matchers []*matcher.Matcher
	for _, strategy := range strings.Fields("auto sample shiftor backward walk") {
		matchers = append(matchers, p.need(specFor(w, "longest", "-strategy", strategy)))
	}
	return func() error {
		var trials []*measure.Trial
		for i, text := range [][]byte{w.Text, workload.NearMisses(w.Patterns, 0, hostileSize/4)} {
			want := matchers[4].All(text)
			for _, which := range [][]int{{0, 1, 2, 3}, {1, 3, 4}}[i] {
				trials = append(trials, iterate(matchers[which], text, want))
			}
		}
		if err := measure.Race(p.Time, trials...); err != nil {
			return err
		}
		speed := func(i int) float64 { return trials[i].Speed() }
		table.Add(w.Name, report.Number(speed(0)), report.Number(speed(1)), report.Number(speed(2)), report.Number(speed(3)),
			report.Ratio(speed(3)/speed(1)), report.Ratio(speed(0)/max(speed(1), speed(2), speed(3))),
			report.Number(speed(4)), report.Number(speed(5)), report.Number(speed(6)))
		return nil
	}
}

func excerpts(text []byte, count, length int) (cut []string) {
	for random := rand.New(rand.NewPCG(7, uint64(length))); len(cut) < count; {
		cut = append(cut, string(text[random.IntN(len(text)-length):][:length]))
	}
	return cut
}
