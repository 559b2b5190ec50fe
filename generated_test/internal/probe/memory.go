package probe

import (
	"io"
	"runtime"
	"strings"

	"github.com/dictgen/dictgen/automaton"
)

// A repeater gives a block many times, and notes the live heap at the end.
type repeater struct {
	block    string
	at, size int64
	heap     int64
}

func (r *repeater) Read(p []byte) (int, error) {
	if r.at == r.size {
		r.heap = liveHeap()
		return 0, io.EOF
	}
	n := copy(p, r.block[r.at%int64(len(r.block)):])
	r.at += int64(n)
	return n, nil
}

func liveHeap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// checkStreamMemory streams the job's last text over and over, with no match across the joins.
func (t trial) checkStreamMemory() {
	const allowance = 1 << 20
	join := barrier
	if t.Rules.Disguise() == "" && !t.Rules.Regexp {
		join = strings.Repeat("\n", t.engine.Lag())
	}
	block := t.Texts[len(t.Texts)-1] + join
	blocks := t.StreamBytes/int64(len(block)) + 1
	matches := t.want("All", block).Matches
	want := blocks * int64(len(matches))

	watch := func(name string, stream func(r io.Reader, see func(automaton.Match)) error) {
		r := &repeater{block: block, size: blocks * int64(len(block))}
		var seen int64
		before := liveHeap()
		err := stream(r, func(m automaton.Match) {
			end := seen/int64(len(matches))*int64(len(block)) + int64(matches[seen%int64(len(matches))].End)
			if seen++; int64(m.End) != end {
				t.Fatalf("%s: match %d ends at %d, want %d", name, seen, m.End, end)
			}
		})
		if err != nil || seen != want || r.heap-before > allowance {
			t.Errorf("%s of %d bytes: %d matches of %d, error %v, and the heap grew by %d bytes", name, r.size, seen, want, err, r.heap-before)
		}
	}
	watch("Scan", func(r io.Reader, see func(automaton.Match)) error {
		for m, err := range t.scan(r) {
			if err != nil {
				return err
			}
			see(m)
		}
		return nil
	})
	if t.replaceWriter != nil {
		watch("ReplaceWriter", func(r io.Reader, see func(automaton.Match)) error {
			w := t.replaceWriter(io.Discard, func(m automaton.Match) string { see(m); return "#" })
			if _, err := io.Copy(w, r); err != nil {
				return err
			}
			return w.Close()
		})
	}
}
