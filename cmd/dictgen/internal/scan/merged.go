package scan

import (
	"fmt"
	"io"
	"iter"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/sieve"
)

// maxMergedText is the most bytes of a merged match that a hit holds.
const maxMergedText = 64 << 10

// MergedHits is Hits for an engine that merges overlapping occurrences. Its
// Lag bounds each occurrence, but a match may be of any length.
func MergedHits(m *automaton.Matcher, r io.Reader) iter.Seq2[Hit, error] {
	w := &mergedWindow{window: window{source: r, lag: m.Lag()}}
	return w.hits(m)
}

// A mergedWindow keeps the beginning of a match that is still growing when the window moves past it.
type mergedWindow struct {
	window
	settled int // no later match starts before this offset
	growing Hit
}

func (w *mergedWindow) hits(m *automaton.Matcher) iter.Seq2[Hit, error] {
	return placeAll(m.Scan(sieve.Reader{Reader: w, Settled: func(offset int) { w.settled = offset }}), w.take)
}

func (w *mergedWindow) Read(p []byte) (int, error) {
	keep := w.lag + maxMergedText
	if drop := len(w.kept) - keep; drop > keep {
		if w.first.offset <= w.settled && w.settled < w.first.offset+drop {
			w.growing = w.hit(automaton.Match{Start: w.settled}, w.settled+maxMergedText)
		}
		w.drop(drop)
	}
	return w.fill(p)
}

func (w *mergedWindow) take(match automaton.Match) (Hit, error) {
	length := min(match.End-match.Start, maxMergedText)
	if match.Start >= w.first.offset {
		return w.hit(match, match.Start+length), nil
	}
	hit := w.growing
	if hit.Start != match.Start || len(hit.Text) < length {
		return Hit{}, fmt.Errorf("the line of the match at byte %d is lost", match.Start)
	}
	hit.Match, hit.Text = match, hit.Text[:length]
	return hit, nil
}
