package stream

import (
	"errors"
	"io"

	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
)

// Replacer passes on what is written to it, with the matches replaced.
type Replacer struct {
	window *window
	w      io.Writer
	out    []byte
	copied int   // the window's text before this has been dealt with
	err    error // the first failure
	closed bool
}

//dictgen:inline
func NewReplacer(w io.Writer, edits *overlay.Edits, with func(occurrence.Match) string) *Replacer {
	r := &Replacer{w: w}
	r.window = newWindow(edits, func(m occurrence.Match) bool {
		r.pass(m.Start)
		r.out, r.copied = append(r.out, with(r.window.absolute(m))...), m.End
		return true
	})
	return r
}

func (r *Replacer) Write(data []byte) (written int, err error) {
	if r.closed && r.err == nil {
		return 0, errors.New("write to a closed ReplaceWriter")
	}
	for written < len(data) && r.err == nil {
		n := copy(r.window.room(), data[written:])
		if n > r.window.countable() {
			r.err = errors.New(tooLong)
		} else if r.flush(n, false); r.err == nil {
			written += n
		}
		if Plan.Unbounded && r.err == nil && r.window.overfull() {
			r.err = errors.New(tooWide)
		}
	}
	return written, r.err
}

func (r *Replacer) Close() error {
	if !r.closed && r.err == nil {
		r.flush(0, true)
	}
	r.closed = true
	return r.err
}

func (r *Replacer) flush(added int, last bool) {
	r.out, r.copied = r.out[:0], r.window.selector.Unmatched()
	r.window.drain(added, last)
	if r.pass(r.window.selector.Unmatched()); len(r.out) > 0 {
		var n int
		if n, r.err = r.w.Write(r.out); r.err == nil && n < len(r.out) {
			r.err = io.ErrShortWrite
		}
	}
}

// pass copies the text up to an offset, which is in no match, to the output.
func (r *Replacer) pass(to int) {
	if to > r.copied {
		r.out = append(r.out, r.window.text[r.copied:to]...)
	}
}
