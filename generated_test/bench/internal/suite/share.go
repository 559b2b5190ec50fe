package suite

import (
	"bytes"
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// longEnough is the time for a pass beyond which an engine is given no more text.
const longEnough = 25 * time.Millisecond

// onShare gives an engine four times as much of w's text at each step, until it
// has all or a pass is long enough: some would need minutes for the whole. It
// returns a trial of that part, which wants the count that it got, and a rough speed.
func onShare(w workload.Workload, passOver func(workload.Workload) func() int) (t *measure.Trial, part workload.Workload, speed float64) {
	for divisor := 256; ; divisor /= 4 {
		part = head(w, len(w.Text)/divisor)
		t = &measure.Trial{Pass: passOver(part), Size: len(part.Text), Brief: true}
		timed := func() time.Duration {
			start := time.Now()
			t.Want = t.Pass()
			return time.Since(start)
		}
		elapsed := timed()
		if divisor == 1 || elapsed > longEnough {
			elapsed = min(elapsed, timed()) // the first pass may have been building a lazy DFA
		}
		if divisor == 1 || elapsed > longEnough {
			return t, part, float64(t.Size) / elapsed.Seconds()
		}
	}
}

// head cuts w's text after the line that holds the given offset.
func head(w workload.Workload, offset int) workload.Workload {
	if i := bytes.IndexByte(w.Text[offset:], '\n'); i >= 0 {
		w.Text = w.Text[:offset+i+1]
	}
	return w
}

// shareCell shows a speed, with a dagger if it is for only a part of w's text.
func shareCell(t *measure.Trial, w workload.Workload) report.Cell {
	cell := report.Number(t.Speed())
	if t != nil && t.Size < len(w.Text) {
		return report.Text("†" + cell.String())
	}
	return cell
}
