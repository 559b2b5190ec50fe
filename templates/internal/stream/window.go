// Package stream searches a window that slides over its input.
package stream

import (
	"errors"
	"io"
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/rules"
	"github.com/dictgen/dictgen/templates/internal/selection"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// Settings are those of this package.
type Settings struct {
	WholeChars bool // the search may not see a part of a character
	KeepsBase  bool // it looks back over marks for the character that they belong to
	Unbounded  bool // an occurrence may be of any length
	Context    int  `const:""` // text further than this from an occurrence has no bearing on it
}

// Plan has their values.
var Plan Settings

const (
	readSize = 32 << 10
	mostHeld = 1<<20 + 16 // an open match, and what must be seen of the text after it
	tooLong  = "the stream is too long for its offsets to fit in an int"
	tooWide  = "an open match in the stream is over 1 MiB long, which is the limit"
)

// window is a search of the latest part of a stream.
type window struct {
	text     []byte
	offset   int // of the text in the input
	needed   int // the search needs nothing before this but context
	searched int // how much of the text it has seen
	engine   occurrence.Engine[[]byte]
	selector *selection.Selector[[]byte]
}

func newWindow(edits *overlay.Edits, yield occurrence.Yield) *window {
	text := make([]byte, 0, readSize+2*(span(edits)+2*Plan.Context))
	compiled := overlay.Compiled(text, edits, occurrence.EachMatch)
	return &window{text: text, engine: overlay.Over(compiled, text, edits, occurrence.EachMatch), selector: selection.ForStream(edits, yield)}
}

//dictgen:inline
func span(edits *overlay.Edits) int {
	if Plan.Unbounded {
		return 512
	}
	return overlay.Span(edits)
}

func (w *window) absolute(m occurrence.Match) occurrence.Match {
	m.Start, m.End = m.Start+w.offset, m.End+w.offset
	return m
}

// countable returns how many more bytes can have an offset.
func (w *window) countable() int {
	most := 1<<31 - 1
	if most+1 > 0 { // an int has 64 bits
		most = ^((most + 1) << 16 << 16)
	}
	return most - w.offset - len(w.text)
}

func (w *window) overfull() bool { return len(w.text)-w.needed >= mostHeld }

// room returns the free end of the window, having slid it if that is short.
func (w *window) room() []byte {
	if drop := w.needed - Plan.Context; drop > utf8.UTFMax && cap(w.text)-len(w.text) < readSize {
		if Plan.KeepsBase {
			drop = wordchar.KeepBase(w.text, drop)
		}
		w.engine.(occurrence.Streaming[[]byte]).Slide(drop)
		w.selector.Slide(drop)
		w.text, w.offset, w.needed = w.text[:copy(w.text, w.text[drop:])], w.offset+drop, w.needed-drop
		if Plan.Unbounded {
			w.searched -= drop
		}
	}
	if Plan.Unbounded {
		if cap(w.text) < 2*len(w.text)+readSize && cap(w.text)-len(w.text) < readSize {
			w.text = append(make([]byte, 0, 3*len(w.text)+readSize), w.text...)
		}
		return w.text[len(w.text):][:min(readSize, mostHeld-(len(w.text)-w.needed))]
	}
	return w.text[len(w.text):min(cap(w.text), len(w.text)+readSize)]
}

// drain searches the bytes that were added to the room.
func (w *window) drain(added int, last bool) (going bool) {
	w.text = w.text[:len(w.text)+added]
	if Plan.Unbounded {
		// Searching an open match again is costly, so a long one waits until the window has grown by an eighth.
		if open := w.searched - w.needed; !last && open > 1<<10 && len(w.text)-w.searched < open/8 && !w.overfull() {
			return true
		}
		w.searched = len(w.text)
	}
	e := w.engine.(occurrence.Streaming[[]byte])
	text := w.text
	if Plan.WholeChars && !last {
		text = input.WholeChars(text)
	}
	w.needed, going = w.selector.Drain(e, text, e.Feed(text, rules.Decided(text, e, last), last), last)
	return going
}

// Scan yields the matches in all that r holds, and then any error.
//
//dictgen:inline
func Scan(r io.Reader, edits *overlay.Edits, yield func(occurrence.Match, error) bool) {
	const maxEmptyReads = 100 // as in package bufio
	var w *window
	w = newWindow(edits, func(m occurrence.Match) bool { return yield(w.absolute(m), nil) })
	for empty := 0; ; {
		n, err := r.Read(w.room())
		if empty++; n > 0 {
			empty = 0
		} else if err == nil && empty == maxEmptyReads {
			err = io.ErrNoProgress
		}
		if n > w.countable() {
			n, err = w.countable(), errors.New(tooLong)
		}
		if !w.drain(n, err != nil) || err == io.EOF {
			break
		}
		if Plan.Unbounded && err == nil && w.overfull() {
			err = errors.New(tooWide)
		}
		if err != nil {
			yield(occurrence.Match{}, err)
			break
		}
	}
}
