package matcher

import (
	"errors"
	"io"
)

// ReplaceWriter returns a writer that passes on to w what Replace would give for all
// that is written to it. It holds back the text that more input could still bear on.
// Close writes that text, and leaves w open. The writer is for one goroutine at a time.
func (DictMatcher) ReplaceWriter(w io.Writer, with func(DictMatch) string) io.WriteCloser {
	r := &dictReplacer{stream: dictNewStream(), w: w}
	r.stream.search.yield = func(m DictMatch) bool {
		r.pass(m.Start)
		r.out, r.copied = append(r.out, with(r.stream.absolute(m))...), m.End
		return true
	}
	return r
}

type dictReplacer struct {
	stream *dictStream
	w      io.Writer
	out    []byte
	copied int   // the stream's text before this has been dealt with
	err    error // the first failure
	closed bool
}

func (r *dictReplacer) Write(data []byte) (written int, err error) {
	if r.closed && r.err == nil {
		return 0, errors.New("write to a closed ReplaceWriter")
	}
	for written < len(data) && r.err == nil {
		n := copy(r.stream.room(), data[written:])
		if n > r.stream.countable() {
			r.err = errors.New(dictTooLong)
		} else if r.flush(n, false); r.err == nil {
			written += n
		}
		if disguised && r.err == nil && r.stream.overfull() {
			r.err = errors.New(dictTooWide)
		}
	}
	return written, r.err
}

func (r *dictReplacer) Close() error {
	if !r.closed && r.err == nil {
		r.flush(0, true)
	}
	r.closed = true
	return r.err
}

func (r *dictReplacer) flush(added int, last bool) {
	r.out, r.copied = r.out[:0], r.plain()
	r.stream.drain(added, last)
	if r.pass(r.plain()); len(r.out) > 0 {
		var n int
		if n, r.err = r.w.Write(r.out); r.err == nil && n < len(r.out) {
			r.err = io.ErrShortWrite
		}
	}
}

// pass copies the text up to an offset, which is in no match, to the output.
func (r *dictReplacer) pass(to int) {
	if to > r.copied {
		r.out = append(r.out, r.stream.search.text[r.copied:to]...)
	}
}

// plain returns the offset up to which text is in no match to come.
func (r *dictReplacer) plain() int {
	s := &r.stream.search
	if disguised {
		if m := r.stream.seeker.pending; merges && m.End != 0 {
			return min(s.from, m.Start)
		}
	} else if merges && s.queue.n > 0 {
		return min(s.from, s.queue.matches[0].Start) // it may lie before the window
	}
	return s.from
}
