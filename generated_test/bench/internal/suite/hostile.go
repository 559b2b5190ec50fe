package suite

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

const (
	hostileSize = 512 << 10 // 4n; the short text is its first quarter
	// Far enough apart that a filter may not think it worth giving up.
	nearMissGap = 48
)

// An attack is a list and a text crafted against it.
type attack struct {
	name string
	list workload.Workload
	text func() []byte
}

// planHostile compares the planned scans with the plain automaton on crafted text.
func planHostile(p *plan) {
	table := p.table("Hostile text",
		fmt.Sprintf("MB/s iterating `All` on 4n = %d KB; walk is the plain automaton. "+
			"Growth is the time for 4n bytes over the time for n: 4 is linear, 16 quadratic.", hostileSize>>10),
		"list, text, kind", "walk", "auto", "-simd", "auto / walk", "-simd / walk", "walk growth", "auto growth", "-simd growth")
	for _, a := range attacks(p) {
		for _, kind := range p.kinds(naive.Kinds...) {
			name := a.list.Name + ", " + a.name + ", " + kind
			p.row(name, func() func() error {
				matchers := []*matcher.Matcher{
					p.need(specFor(a.list, kind, "-strategy", "walk")),
					p.need(specFor(a.list, kind)),
					p.need(specFor(a.list, kind, "-simd")),
				}
				return func() error {
					long, short := a.trials(matchers, kind, hostileSize), a.trials(matchers, kind, hostileSize/4)
					if err := measure.Race(p.Time, append(long, short...)...); err != nil {
						return err
					}
					walk, auto, simd := long[0].Speed(), long[1].Speed(), long[2].Speed()
					table.Add(name, report.Number(walk), report.Number(auto), report.Number(simd),
						report.Ratio(auto/walk), report.Ratio(simd/walk),
						report.Number(4*short[0].Speed()/walk), report.Number(4*short[1].Speed()/auto), report.Number(4*short[2].Speed()/simd))
					return nil
				}
			})
		}
	}
}

func (a attack) trials(matchers []*matcher.Matcher, kind string, size int) []*measure.Trial {
	text := a.text()[:size]
	want := naive.Search(a.list.Patterns, text, a.list.Fold).Count(kind)
	var trials []*measure.Trial
	for _, m := range matchers {
		trials = append(trials, iterate(m, text, want))
	}
	return trials
}

func attacks(p *plan) []attack {
	run := func(b byte) func() []byte {
		return func() []byte { return bytes.Repeat([]byte{b}, hostileSize) }
	}
	onRunOfA := func(name string, patterns ...string) attack {
		return attack{"run of a", workload.Workload{Name: name, Patterns: patterns, Fold: "none"}, run('a')}
	}
	a := func(n int) string { return strings.Repeat("a", n) }
	// One of these looks right wherever a filter looks.
	var oneWrong []string
	for i := range 32 {
		oneWrong = append(oneWrong, a(i)+"b"+a(31-i))
	}
	all := []attack{
		onRunOfA("near-miss-1", a(32)+"b"+a(31)),
		onRunOfA("near-miss-32", oneWrong...),
		onRunOfA("all-match", a(8), a(16), a(32)),
		// The long pattern is listed first so that -match first must wait for it too.
		onRunOfA("a-and-aab-100", a(99)+"b", "a"),
		onRunOfA("a-and-aab-10000", a(9999)+"b", "a"),
	}
	for _, w := range []workload.Workload{
		p.pick("names-5", "phrases-5"),
		p.pick("secret-keywords", "folded-keywords"),
		p.pick("long-words", "messages"),
		p.pick("words-5000", "words-5000"),
	} {
		all = append(all,
			attack{"dense misses", w, func() []byte { return workload.NearMisses(w.Patterns, 0, hostileSize) }},
			attack{"spaced misses", w, func() []byte { return workload.NearMisses(w.Patterns, nearMissGap, hostileSize) }},
			attack{"one byte", w, run(workload.CommonestByte(w.Patterns))})
	}
	return all
}
