package suite

import (
	"math"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/peer"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// scanSuite compares generated matchers with every peer on every workload.
type scanSuite struct {
	*plan
	libraries                            []peer.Library // Hyperscan comes last
	ratios, byKind, byPeer, cost, builds *report.Table
	chart                                *report.Chart
}

func planScan(p *plan) {
	s := newScanSuite(p)
	for _, w := range p.workloads {
		p.row(w.Name, func() func() error {
			portable, simd := p.contender(w, false), p.contender(w, false, "-simd")
			return func() error { return s.measure(w, portable, simd) }
		})
	}
}

func newScanSuite(p *plan) *scanSuite {
	s := &scanSuite{plan: p, libraries: append(slices.Clone(peer.GoLibraries), peer.Hyperscan)}
	kindHeader, peerHeader := []string{"workload"}, []string{"workload"}
	for _, suffix := range []string{"", ", -simd"} {
		for _, kind := range p.scanKinds() {
			kindHeader = append(kindHeader, kind+suffix)
		}
	}
	for _, l := range s.libraries {
		peerHeader = append(peerHeader, l.Name)
	}
	s.ratios = p.table("Scan",
		"MB/s iterating `All`, or calling `Contains` on each line. dictgen has its slowest kind of "+
			strings.Join(p.scanKinds(), ", ")+"; a peer has its fastest correct call in either kind.",
		"workload", "dictgen", "-simd", "best Go library", "Hyperscan", "dictgen / Go", "-simd / Go", "-simd / Hyperscan", "-simd / plain")
	s.byKind = p.table("dictgen by match kind", "MB/s.", kindHeader...)
	s.byPeer = p.table("Peers",
		"MB/s of the fastest correct call, with the calls that miscounted. A library that cannot fold pays for lowering the text. "+
			"cloudflare reports only which patterns occur: it is checked on that, competes although that is less work, "+
			"and sits out where it would allocate over 1 GB. Hyperscan reports no starts, and its counting and line loops are in C.",
		peerHeader...)
	s.cost = p.table("Cost of dictgen",
		"The worst of the kinds. Source is every generated file, with the default methods and no test; "+
			"its budget is 128 KB plus 7 times the list; the verdict leaves out the 512 KB more that a dense list may take. Allocations are for one pass, with or without -simd.",
		"workload", "patterns", "allocations", "source KB", "-simd KB", "budget KB", "in budget", "generate CPU ms", "-simd CPU ms")
	s.builds = p.table("Peers' build time", "Milliseconds, paid at each start of a program.", peerHeader...)
	s.chart = p.chart("Literal lists", "Hyperscan", "best Go library")
	return s
}

func (s *scanSuite) measure(w workload.Workload, portable, simd *contender) error {
	right, err := w.Solve()
	if err != nil {
		return err
	}
	ours := slices.Concat(portable.enter(w, right), simd.enter(w, right))
	trials := slices.Clone(ours)
	entries := make([]peer.Entry, len(s.libraries))
	if s.Peers {
		for i, l := range s.libraries {
			if entries[i], err = l.Enter(w, right); err != nil {
				return err
			}
			trials = append(trials, entries[i].Trials...)
		}
	}
	if err := measure.Race(s.Time, trials...); err != nil {
		return err
	}

	last := len(entries) - 1
	bestGo, hyperscan := fastest(entries[:last]...), fastest(entries[last])
	s.ratios.Add(w.Name,
		report.Number(portable.speed()), report.Number(simd.speed()), report.Number(bestGo), report.Number(hyperscan),
		report.Ratio(portable.speed()/bestGo), report.Ratio(simd.speed()/bestGo), report.Ratio(simd.speed()/hyperscan),
		report.Ratio(simd.speed()/portable.speed()))
	s.chart.Panels = append(s.chart.Panels, report.Panel{Name: w.Name, Values: []float64{simd.speed(), portable.speed(), hyperscan, bestGo}})
	var kindCells, peerCells, buildCells []report.Cell
	for _, t := range ours {
		kindCells = append(kindCells, report.Number(t.Speed()))
	}
	for _, e := range entries {
		peerCells, buildCells = append(peerCells, peerCell(e)), append(buildCells, report.Milliseconds(e.Build))
	}
	s.byKind.Add(w.Name, kindCells...)
	s.byPeer.Add(w.Name, peerCells...)
	s.builds.Add(w.Name, buildCells...)

	a, b := portable.worstCost(), simd.worstCost()
	budget := sourceBudget(w.ListSize())
	s.cost.Add(w.Name, report.Count(len(w.Patterns)), report.Count(int(max(a.allocs, b.allocs))),
		sourceCell(a.source), sourceCell(b.source), report.KB(budget), verdict(max(a.source, b.source) <= budget),
		report.Milliseconds(a.generate), report.Milliseconds(b.generate))
	return nil
}

func fastest(entries ...peer.Entry) float64 {
	best := math.NaN()
	for _, e := range entries {
		for _, t := range e.Trials {
			best = faster(best, t.Speed())
		}
	}
	return best
}

func peerCell(e peer.Entry) report.Cell {
	var wrong []string
	for _, t := range e.Trials {
		if t.Wrong {
			wrong = append(wrong, t.Name)
		}
	}
	speed := report.Number(fastest(e))
	if len(wrong) == 0 {
		return speed
	}
	return report.Text("(wrong: " + strings.Join(wrong, ", ") + ") " + speed.String())
}
