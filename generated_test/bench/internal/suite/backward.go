package suite

import (
	"bytes"
	"fmt"
	"strconv"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// planBackwardWithErrors compares the backward search with the default under -distance.
func planBackwardWithErrors(p *plan) {
	table := p.table("Backward search with errors",
		"MB/s iterating `All` at a Levenshtein distance. Ten patterns are cut at random from the last fifth of a text, and the rest is searched. The hostile text is the patterns with one byte changed.",
		"text, patterns", "auto", "backward", "backward / auto", "hostile: auto", "hostile: backward")
	for _, w := range []workload.Workload{p.pick("names-5", "phrases-5"), p.pick("dna-1000", "digits")} {
		text := bytes.Map(func(r rune) rune { return min(max(r, ' '), '~') }, w.Text)
		w.Text, w.Fold = text[:len(text)*4/5], "none"
		name := map[bool]string{true: "prose", false: "few letters"}[bytes.Contains(text, []byte(" the "))]
		for _, c := range []struct{ length, distance int }{{32, 1}, {32, 3}, {128, 1}, {128, 3}} {
			w.Name = fmt.Sprintf("%s, 10 of %d bytes at %d", name, c.length, c.distance)
			w.Patterns = excerpts(text[len(w.Text):], 10, c.length)
			p.row(w.Name, func() func() error { return prepareBackwardWithErrors(p, table, w, strconv.Itoa(c.distance)) })
		}
	}
}

func prepareBackwardWithErrors(p *plan, table *report.Table, w workload.Workload, distance string) func() error {
	auto := p.need(specFor(w, "longest", "-distance", distance))
	backward := p.need(specFor(w, "longest", "-distance", distance, "-strategy", "backward"))
	return func() error {
		var trials []*measure.Trial
		for _, text := range [][]byte{w.Text, workload.NearMisses(w.Patterns, 0, hostileSize/64)} {
			want := auto.All(text)
			trials = append(trials, iterate(auto, text, want), iterate(backward, text, want))
		}
		if err := measure.Race(p.Time, trials...); err != nil {
			return err
		}
		speed := func(i int) float64 { return trials[i].Speed() }
		table.Add(w.Name, report.Number(speed(0)), report.Number(speed(1)), report.Ratio(speed(1)/speed(0)),
			report.Number(speed(2)), report.Number(speed(3)))
		return nil
	}
}
