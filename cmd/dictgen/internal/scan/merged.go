package scan

import (
	"fmt"
	"io"
	"iter"

	"github.com/dictgen/dictgen/automaton"
)

// maxMergedText is the most bytes of a merged match that a hit holds.
const maxMergedText = 64 << 10

// MergedHits is Hits for an engine that merges overlapping occurrences. Its
// Lag bounds each occurrence, but a match may be of any length.
func MergedHits(m *automaton.Matcher, r io.Reader) iter.Seq2[Hit, error] {
	w := &mergedWindow{window: window{source: r, lag: m.Lag()}, engine: m, pending: map[int]Hit{}}
	return placeAll(m.Scan(w), w.take)
}

// A mergedWindow searches the text that it is about to drop, and notes where a
// match starts that the engine has not yet reported.
type mergedWindow struct {
	window
	engine   *automaton.Matcher
	reported int         // the end of the latest match
	pending  map[int]Hit // by start
}

func (w *mergedWindow) Read(p []byte) (int, error) {
	// A search of the window alone finds the true starts, except within the lag
	// of an edge. So the stretches that are noted join up, a lag inside it.
	ahead := max(w.lag, maxMergedText)
	if drop := len(w.kept) - ahead - w.lag; drop > ahead+w.lag {
		from := w.first.offset + w.lag
		if w.first.offset == 0 {
			from = 0
		}
		w.note(max(from, w.reported), w.first.offset+drop+w.lag)
		w.drop(drop)
	}
	return w.fill(p)
}

func (w *mergedWindow) note(from, to int) {
	for match := range w.engine.All(w.kept) {
		if match.Start += w.first.offset; match.Start >= to {
			break
		}
		if match.Start >= from {
			w.pending[match.Start] = w.hit(match, match.Start+maxMergedText)
		}
	}
}

func (w *mergedWindow) take(match automaton.Match) (Hit, error) {
	w.reported = match.End
	length := min(match.End-match.Start, maxMergedText)
	if hit, ok := w.pending[match.Start]; ok {
		delete(w.pending, match.Start)
		hit.Match, hit.Text = match, hit.Text[:length]
		return hit, nil
	}
	if match.Start < w.first.offset {
		return Hit{}, fmt.Errorf("the line of the match at byte %d is lost", match.Start)
	}
	return w.hit(match, match.Start+length), nil
}
