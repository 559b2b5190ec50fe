// Package scan finds the matches in a stream, each with its text, line and
// column, in memory that does not grow with the stream or its lines.
package scan

import (
	"bytes"
	"io"
	"iter"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/sieve"
)

// A Hit is a match and its place.
type Hit struct {
	automaton.Match
	Text         string // of a long merged match, only the beginning
	Line, Column int    // of the start, from 1; the column counts bytes
}

func (h Hit) isCut() bool { return len(h.Text) < h.End-h.Start }

// Hits yields the matches in r, and then the error if a read fails.
func Hits(m *automaton.Matcher, r io.Reader) iter.Seq2[Hit, error] {
	w := &window{source: r, lag: m.Lag()}
	return placeAll(m.Scan(sieve.Reader{Reader: w}), func(match automaton.Match) (Hit, error) { return w.hit(match, match.End), nil })
}

func placeAll(matches iter.Seq2[automaton.Match, error], place func(automaton.Match) (Hit, error)) iter.Seq2[Hit, error] {
	return func(yield func(Hit, error) bool) {
		for match, err := range matches {
			var hit Hit
			if err == nil {
				hit, err = place(match)
			}
			if !yield(hit, err) || err != nil {
				return
			}
		}
	}
}

// A window is a reader that keeps as much of what it has read as a match can still start in.
type window struct {
	source io.Reader
	lag    int
	kept   []byte
	first  position // of kept[0]
	cursor position // of the latest match
}

type position struct{ offset, line, lineStart int }

func (w *window) Read(p []byte) (int, error) {
	if drop := len(w.kept) - w.lag; drop > w.lag { // seldom enough that copying stays linear
		w.drop(drop)
	}
	return w.fill(p)
}

func (w *window) drop(n int) {
	w.seek(w.first.offset + n)
	w.kept, w.first = slices.Delete(w.kept, 0, n), w.cursor
}

func (w *window) fill(p []byte) (int, error) {
	n, err := w.source.Read(p)
	w.kept = append(w.kept, p[:n]...)
	return n, err
}

// hit places a match that starts in the window, and gives it its text up to end.
func (w *window) hit(match automaton.Match, end int) Hit {
	w.seek(match.Start)
	return Hit{match, string(w.between(match.Start, end)), w.cursor.line + 1, match.Start - w.cursor.lineStart + 1}
}

func (w *window) between(from, to int) []byte {
	return w.kept[from-w.first.offset : to-w.first.offset]
}

// seek moves the cursor to an offset. It may have to move back, since an overlapping match can
// start before the one that was reported last.
func (w *window) seek(offset int) {
	if offset < w.cursor.lineStart {
		w.cursor.line -= bytes.Count(w.between(offset, w.cursor.lineStart), []byte("\n"))
		w.cursor.lineStart = w.first.lineStart
		if last := bytes.LastIndexByte(w.between(w.first.offset, offset), '\n'); last >= 0 {
			w.cursor.lineStart = w.first.offset + last + 1
		}
	} else if offset > w.cursor.offset {
		passed := w.between(w.cursor.offset, offset)
		if last := bytes.LastIndexByte(passed, '\n'); last >= 0 {
			w.cursor.line += bytes.Count(passed, []byte("\n"))
			w.cursor.lineStart = w.cursor.offset + last + 1
		}
	}
	w.cursor.offset = offset
}
