package automaton

import (
	"cmp"
	"errors"
	"io"
	"iter"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/sieve"
)

const (
	streamChunk   = 32 << 10
	maxEmptyReads = 100 // as in package bufio
)

// Scan yields what All would yield on the whole of r, in bounded memory. If a
// read fails, it yields the matches in the data so far, and then the error.
// So it does where an int cannot count the input, which is past 2 GiB on a 32-bit machine,
// and where a match of an expression, or a disguised one, is still open after 1 MiB.
// Each match starts within [Matcher.Lag] bytes before the data of the latest read, or
// later; but in kind Merged, where a match may be of any length, that holds of its end.
func (m *Matcher) Scan(r io.Reader) iter.Seq2[Match, error] {
	return func(yield func(Match, error) bool) {
		s := m.newStream()
		command, sifted := r.(sieve.Reader)
		s.sifted = sifted
		chunk := make([]byte, streamChunk)
		for empty := 0; ; {
			if command.Settled != nil {
				command.Settled(s.offset + s.plain())
			}
			n, err := r.Read(chunk)
			if empty++; n > 0 {
				empty = 0
			} else if err == nil && empty == maxEmptyReads {
				err = io.ErrNoProgress
			}
			if n > s.countable() {
				n, err = s.countable(), errTooLong
			}
			s.add(chunk[:n])
			if !s.drain(err != nil, func(match Match) bool { return yield(s.absolute(match), nil) }) {
				return
			}
			if err = cmp.Or(s.failure, err); err != nil {
				if err != io.EOF {
					yield(Match{}, err)
				}
				return
			}
		}
	}
}

// Lag returns how many bytes a stream may have to read past the start of a
// match before it can report it.
func (m *Matcher) Lag() int {
	switch {
	case m.regexps != nil && m.options.Match == Overlapping: // a match waits for an open one that starts inside it
		return 2*plain.MaxHeld + m.context()
	case m.regexps != nil || m.disguised != nil:
		return plain.MaxHeld + m.context()
	}
	return m.span + m.context()
}

// context returns how far from an occurrence text can bear on whether it is a match.
func (m *Matcher) context() int {
	n := 4 * utf8.UTFMax
	if m.allowed != nil {
		n += m.allowed.span
	}
	if m.options.Distance > 0 {
		n += m.span
	}
	return n
}

// A stream is a selector over a sliding window of its input.
type stream struct {
	selector
	window []byte
	offset int // of the window in the input

	sifted bool  // expressions skip the text that cannot match
	resume []int // where the search for each expression goes on
	open   int   // the first start at which an expression's span may yet change

	search  *plainSearch // takes the selector's place under a disguise
	failure error        // why drain can go no further
}

func (m *Matcher) newStream() *stream {
	m.mustHaveSpans()
	s := &stream{selector: selector{Matcher: m, kind: m.options.Match}, resume: make([]int, len(m.regexps))}
	if m.disguised != nil {
		s.search = m.newPlainSearch(s.kind)
	}
	return s
}

// plain is that of the selector at work, as an offset in the window.
func (s *stream) plain() int {
	switch {
	case s.search == nil:
		return s.selector.plain()
	case s.kind == Merged:
		return s.search.plain() - s.offset
	}
	return s.search.from - s.offset // in the other kinds, a group stays while its first matches are yielded
}

func (s *stream) absolute(match Match) Match {
	match.Start += s.offset
	match.End += s.offset
	return match
}

var errTooLong = errors.New("automaton: the stream is too long for its offsets to fit in an int")

// countable returns how many more bytes can have an offset.
func (s *stream) countable() int { return math.MaxInt - s.offset - len(s.window) }

func (s *stream) add(data []byte) {
	drop := max(0, s.from-s.context())
	if s.search != nil {
		drop = s.search.from - s.offset
	} else if s.options.Words {
		drop = s.keepBase(drop)
	}
	for i := range s.unsettled {
		s.unsettled[i].shift(-drop)
	}
	for i := range s.resume {
		s.resume[i] -= drop
	}
	s.window = append(slices.Delete(s.window, 0, drop), data...)
	s.offset, s.from, s.horizon, s.open = s.offset+drop, s.from-drop, s.horizon-drop, s.open-drop
}

// keepBase returns how much to drop so that the window starts with the character
// to which any marks there belong, or with a stand-in if that is no word character.
func (s *stream) keepBase(drop int) int {
	if drop = charStart(s.window, drop); drop == 0 {
		return 0
	}
	base := []byte{0xFF}
	if role, at := s.words.LastRole(s.window[:drop]); role == alphabet.WordChar {
		_, width := utf8.DecodeRune(s.window[at:])
		base = s.window[at : at+width]
	}
	return drop - copy(s.window[drop-len(base):], base)
}

// drain yields the matches that no further input can change.
func (s *stream) drain(last bool, yield func(Match) bool) bool {
	if s.search != nil {
		return s.drainDisguised(last, yield)
	}
	if s.regexps != nil {
		return s.drainRegexps(last, yield)
	}
	if last {
		return s.advance(s.window, len(s.window), len(s.window), yield)
	}
	text := s.window
	if s.dict.Chars || s.options.Words {
		text = s.wholeChars(text)
	}
	// A match can put an end to a longer candidate, and so settle more.
	for from := -1; from < s.from; {
		from = s.from
		horizon, safe := s.undecided(text)
		if !s.advance(text, horizon, safe, yield) {
			return false
		}
	}
	return true
}

// wholeChars returns text without a character that has only begun.
func (s *stream) wholeChars(text []byte) []byte {
	for cut := len(text) - 1; cut >= max(s.from, len(text)-utf8.UTFMax); cut-- {
		if !utf8.FullRune(text[cut:]) {
			return text[:cut]
		}
	}
	return text
}

// undecided returns the horizon after which more input may still add or refuse
// an occurrence, and the offset before which no such occurrence starts.
func (s *stream) undecided(text []byte) (horizon, safe int) {
	if s.literal == nil {
		horizon = max(0, len(text)-s.context())
		return horizon, horizon - s.span
	}
	horizon = s.beforeOpenWord(text, s.Matcher)
	if s.allowed != nil {
		horizon = s.allowed.unfinished(text[:min(horizon, s.beforeOpenWord(text, s.allowed))], 0)
	}
	return horizon, s.unfinished(text[:horizon], s.from)
}

// beforeOpenWord returns the end of text or, if one of the literals ends where
// the word rule waits for more input, the offset of its last letter.
func (s *stream) beforeOpenWord(text []byte, literals *Matcher) int {
	for end := s.wordsKnown(text); s.options.Words && end <= len(text); end++ {
		if literals.letterStart(text, end) == end && literals.endsIn(text[:end]) {
			return literals.back(text, end, 1)
		}
	}
	return len(text)
}

// wordsKnown returns the offset from which the word rule waits for more input:
// the end of text or, since a joiner depends on what follows it, the start of one there.
func (s *stream) wordsKnown(text []byte) int {
	if s.options.JoinChars != "" {
		_, width := utf8.DecodeLastRune(text)
		if role, _ := s.words.LastRole(text[len(text)-width:]); role == alphabet.Joiner {
			return len(text) - width
		}
	}
	return len(text)
}

// stateAfter runs the automaton on as much of text[from:] as decides its last state.
func (m *Matcher) stateAfter(text []byte, from int) (state int32) {
	for at := max(from, m.back(text, len(text), m.dict.Longest)); at < len(text); {
		symbol, width := m.dict.First(text[at:])
		state, at = m.literal.Step(state, symbol), at+width
	}
	return state
}

func (m *Matcher) endsIn(text []byte) bool { return m.literal.Output[m.stateAfter(text, 0)] != 0 }

// unfinished returns the start of the longest ending of text[from:] that a pattern continues.
func (m *Matcher) unfinished(text []byte, from int) int {
	return m.back(text, len(text), int(m.literal.Open[m.stateAfter(text, from)]))
}

// ReplaceWriter returns a writer that passes on to w what Replace would give
// for all that is written to it. It holds back only text that more input could
// make part of a match; with wildcards or errors, the last [Matcher.Lag] bytes.
// Close writes that text and leaves w open. It panics as Replace does, and fails as Scan does.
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
	copied := r.plain()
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
	if pass(r.plain()); len(out) > 0 {
		var n int
		if n, r.err = r.w.Write(out); r.err == nil && n < len(out) {
			r.err = io.ErrShortWrite
		}
	}
	r.err = cmp.Or(r.err, r.failure)
}
