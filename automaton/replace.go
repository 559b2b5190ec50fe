package automaton

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"unicode/utf8"
)

// Replace returns a copy of text in which each match is replaced by the result of calling with on
// it. To redact, use [Merged], under which no part of an occurrence is left. Replace panics under
// [Overlapping], whose matches cannot all be replaced.
func (m *Matcher) Replace(text []byte, with func(Match) string) []byte {
	m.mustNotOverlap()
	out := make([]byte, 0, len(text))
	copied := 0
	for match := range m.All(text) {
		out = append(append(out, text[copied:match.Start]...), with(match)...)
		copied = match.End
	}
	return append(out, text[copied:]...)
}

// Mask returns a copy of text in which mask replaces each character of every occurrence, whatever
// [Options.Match] is.
func (m *Matcher) Mask(text []byte, mask rune) []byte {
	depth := make([]int, len(text)+1) // how many occurrences begin, less how many end
	for o := range m.matches(text, Overlapping) {
		depth[o.Start]++
		depth[o.End]--
	}
	out := make([]byte, 0, len(text))
	for start, open := 0, 0; start < len(text); {
		end := start
		for ; open+depth[end] > 0; end++ {
			open += depth[end]
		}
		for range utf8.RuneCount(text[start:end]) {
			out = utf8.AppendRune(out, mask)
		}
		if end < len(text) {
			out = append(out, text[end])
		}
		start, open = end+1, 0
	}
	return out
}

// ReplaceWriter returns a writer that replaces the matches in all that is written to it, as
// [Matcher.Replace] would, and writes the result to w. The offsets in each Match count from the
// first byte written.
//
// The writer holds back the text that more input could make part of a match, so the caller must
// call Close. That writes the rest, and leaves w open. With wildcards or errors, it holds back
// about [Matcher.Lag] bytes. Only one goroutine at a time may use it.
//
// ReplaceWriter panics under [Overlapping]. The writer has the same limits as [Matcher.Scan], and
// after an error every call returns that error.
func (m *Matcher) ReplaceWriter(w io.Writer, with func(Match) string) io.WriteCloser {
	m.mustNotOverlap()
	return &replaceWriter{stream: m.newStream(), w: w, with: with}
}

type replaceWriter struct {
	*stream
	w    io.Writer
	with func(Match) string
	err  error // the first failure, or errClosed
}

var errClosed = errors.New("automaton: write to a closed ReplaceWriter")

func (r *replaceWriter) Write(data []byte) (n int, err error) {
	for chunk := range slices.Chunk(data, streamChunk) {
		if r.err == nil && len(chunk) > r.countable() {
			r.err = errTooLong
		}
		if r.err != nil {
			break
		}
		r.add(chunk)
		if r.flush(false); r.err == nil {
			n += len(chunk)
		}
	}
	return n, r.err
}

func (r *replaceWriter) Close() error {
	if r.err == nil {
		r.flush(true)
	}
	if r.err != nil && r.err != errClosed {
		return r.err
	}
	r.err = errClosed
	return nil
}

func (r *replaceWriter) flush(last bool) {
	var out []byte
	copied := r.passable()
	pass := func(to int) {
		if to > copied { // a merged match may start before the window
			out = append(out, r.window[copied:to]...)
		}
	}
	r.drain(last, func(match Match) bool {
		pass(match.Start)
		out, copied = append(out, r.with(r.absolute(match))...), match.End
		return true
	})
	if pass(r.passable()); len(out) > 0 {
		var n int
		if n, r.err = r.w.Write(out); r.err == nil && n < len(out) {
			r.err = io.ErrShortWrite
		}
	}
	r.err = cmp.Or(r.err, r.failure)
}
