package automaton

import (
	"cmp"
	"io"
	"iter"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/sieve"
	"github.com/dictgen/dictgen/automaton/wording"
)

const (
	streamChunk   = 32 << 10
	maxEmptyReads = 100 // as in package bufio
)

// Scan yields the matches that [Matcher.All] would yield on all the data from r, with offsets from
// the start of that data. Its memory does not grow with the input, and its results do not depend on
// how the input is split into reads.
//
// If a read fails, Scan yields the matches in the data so far, then the error, and stops. It also
// stops with an error if an offset does not fit in an int, or if a regular expression or a
// disguised pattern has a match that is still undecided after 1 MiB.
func (m *Matcher) Scan(r io.Reader) iter.Seq2[Match, error] {
	return func(yield func(Match, error) bool) {
		s := m.newStream()
		command, sifted := r.(sieve.Reader)
		s.sifted = sifted
		chunk := make([]byte, streamChunk)
		for empty := 0; ; {
			if command.Settled != nil {
				command.Settled(s.offset + s.passable())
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

// Lag returns how many bytes [Matcher.Scan] may have to read past the start of a match before it
// yields it. A caller that wants the text of the matches must keep the data of the latest read, and
// that many bytes before it. Under [Merged], where a match may be of any length, only its end is
// sure to lie in that text.
func (m *Matcher) Lag() int {
	switch {
	case m.regexps != nil && m.options.Match == Overlapping: // a match waits for an open one that starts inside it
		return 2*plain.MaxHeld + m.context()
	case m.regexps != nil || m.disguised != nil:
		return plain.MaxHeld + m.context()
	}
	return m.span + m.context()
}

// context returns how many bytes on either side of an occurrence can decide whether it is a match.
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

// passable returns the offset in the window before which no match to come starts.
func (s *stream) passable() int {
	switch {
	case s.search == nil:
		return s.selector.passable()
	case s.kind == Merged:
		return s.search.passable() - s.offset
	}
	return s.search.from - s.offset // in the other kinds, a group stays while its first matches are yielded
}

func (s *stream) absolute(match Match) Match {
	match.Start += s.offset
	match.End += s.offset
	return match
}

var errTooLong = wording.Errorf("{|automaton: }the stream is too long for its offsets to fit in an int; split it, or use a 64-bit build")

// countable returns how many more bytes the stream can take before an offset overflows.
func (s *stream) countable() int { return math.MaxInt - s.offset - len(s.window) }

// add appends data to the window, and drops the text that no longer matters.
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

// keepBase adjusts how much of the window to drop. A combining mark is a word character if its base
// is one, so the window must start with the base of any marks there, or with a stand-in that is no
// word character.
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

// unfinished returns the start of the longest suffix of text[from:] that more input could extend to
// a pattern.
func (m *Matcher) unfinished(text []byte, from int) int {
	return m.back(text, len(text), int(m.literal.Open[m.stateAfter(text, from)]))
}
