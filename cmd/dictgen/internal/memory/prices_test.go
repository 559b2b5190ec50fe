package memory

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"testing"
	"time"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// BenchmarkPrices gives the estimate as a share of the peak live heap, which
// should be at most about 1. Each list is made up mostly of one priced part.
func BenchmarkPrices(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	letters := func(n int) string {
		text := make([]byte, n)
		for i := range text {
			text[i] = 'a' + byte(random.IntN(26))
		}
		return string(text)
	}
	for _, l := range []struct {
		name    string
		count   int
		pattern func(i int) string
	}{
		{"states", 4, func(int) string { return letters(1 << 18) }},
		{"patterns", 300_000, func(i int) string { return fmt.Sprintf("%06d", i) }},
		{"bytes", 100_000, func(i int) string { return fmt.Sprintf("%0106d", i) }},
	} {
		for product, name := range []string{Engine: "engine", Source: "source"} {
			b.Run(l.name+"/"+name, func(b *testing.B) {
				s := spec.Spec{Name: "K", Package: "p", Tests: spec.NoTests}
				entries := make([]list.Entry, l.count) // the command keeps them
				for i := range entries {
					s.Patterns = append(s.Patterns, l.pattern(i))
				}
				states, err := countStates(&s)
				if err != nil {
					b.Fatal(err)
				}
				peak := peakHeap(func() {
					if Product(product) == Engine {
						_, err = automaton.New(s.Patterns, s.Rules)
					} else {
						_, err = gen.Generate(s)
					}
				})
				if err != nil {
					b.Fatal(err)
				}
				runtime.KeepAlive(entries)
				b.ReportMetric(float64(peak>>20), "peak-MiB")
				b.ReportMetric(float64(priceOf(&s, Product(product)).total(&s, states))/float64(peak), "estimate/peak")
			})
		}
	}
}

func peakHeap(work func()) (peak uint64) {
	defer debug.SetGCPercent(debug.SetGCPercent(5))
	runtime.GC()
	done := make(chan struct{})
	go func() { defer close(done); work() }()
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	for {
		metrics.Read(live)
		peak = max(peak, live[0].Value.Uint64())
		select {
		case <-done:
			return peak
		case <-time.After(time.Millisecond):
		}
	}
}
