package suite

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
)

const streamSize = 1 << 30

func planStreamMemory(p *plan) {
	w := p.pick("words-5000", "words-5000")
	table := p.table("Memory on a 1 GB stream",
		"The text of "+w.Name+", repeated, in one pass. Growth is the heap's peak over its size at the start; allocated includes garbage.",
		"method", "MB/s", "heap growth KB", "allocated KB")
	// No pattern holds a newline, so no match spans two copies.
	text := fmt.Appendf(nil, "%s\n", w.Text)

	p.row("memory of Scan", func() func() error {
		m := p.need(withMethods(w, "stream"))
		return func() error {
			matches := naive.Search(w.Patterns, text, w.Fold).Count("longest")
			return watchStream(table, "Scan", text, matches, func(r io.Reader) (int, error) { return m.Scan(r), nil })
		}
	})
	p.row("memory of ReplaceWriter", func() func() error {
		m := p.need(withMethods(w, "stream", "replace"))
		return func() error {
			replacements, replacer := numberedReplacements(w.Patterns)
			return watchStream(table, "ReplaceWriter", text, len(replacer.Replace(string(text))), func(r io.Reader) (int, error) {
				var written byteCounter
				out := m.ReplaceWriter(&written, replacements)
				_, err := io.Copy(out, r)
				err = errors.Join(err, out.Close())
				return int(written), err
			})
		}
	})
}

// watchStream feeds copies of text to consume, which must count wantEach for each.
func watchStream(table *report.Table, name string, text []byte, wantEach int, consume func(io.Reader) (int, error)) error {
	copies := streamSize/len(text) + 1
	stream := &watchedStream{text: text, copies: copies}
	var before runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	start := time.Now()
	got, err := consume(stream)
	elapsed := time.Since(start)
	stream.sample()
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if got != copies*wantEach {
		return fmt.Errorf("%s counts %d on the long stream, want %d", name, got, copies*wantEach)
	}
	table.Add(name, report.Number(float64(copies*len(text))/1e6/elapsed.Seconds()),
		report.KB(int(max(stream.peakHeap, before.HeapAlloc)-before.HeapAlloc)), report.KB(int(stream.stats.TotalAlloc-before.TotalAlloc)))
	return nil
}

// A watchedStream repeats a text, and samples the heap at each copy.
type watchedStream struct {
	text, rest []byte
	copies     int // not yet begun
	stats      runtime.MemStats
	peakHeap   uint64
}

func (s *watchedStream) Read(p []byte) (int, error) {
	if len(s.rest) == 0 {
		if s.copies == 0 {
			return 0, io.EOF
		}
		s.sample()
		s.rest = s.text
		s.copies--
	}
	n := copy(p, s.rest)
	s.rest = s.rest[n:]
	return n, nil
}

func (s *watchedStream) sample() {
	runtime.ReadMemStats(&s.stats)
	s.peakHeap = max(s.peakHeap, s.stats.HeapAlloc)
}

type byteCounter int

func (c *byteCounter) Write(p []byte) (int, error) {
	*c += byteCounter(len(p))
	return len(p), nil
}
