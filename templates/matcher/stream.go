package matcher

import (
	"errors"
	"io"
	"iter"
	"unicode/utf8"
)

// Scan yields the matches in all that r holds, with offsets from its start. Its memory does
// not grow with the input. If a read fails, it yields the matches in the data so far, and then the error.
func (DictMatcher) Scan(r io.Reader) iter.Seq2[DictMatch, error] {
	return func(yield func(DictMatch, error) bool) {
		const maxEmptyReads = 100 // as in package bufio
		s := dictNewStream()
		s.search.yield = func(m DictMatch) bool { return yield(s.absolute(m), nil) }
		for empty := 0; ; {
			n, err := r.Read(s.room())
			if empty++; n > 0 {
				empty = 0
			} else if err == nil && empty == maxEmptyReads {
				err = io.ErrNoProgress
			}
			if n > s.countable() {
				n, err = s.countable(), errors.New(dictTooLong)
			}
			if !s.drain(n, err != nil) || err == io.EOF {
				return
			}
			if disguised && err == nil && s.overfull() {
				err = errors.New(dictTooWide)
			}
			if err != nil {
				yield(DictMatch{}, err)
				return
			}
		}
	}
}

const (
	dictReadSize = 32 << 10
	dictTooLong  = "the stream is too long for its offsets to fit in an int"
)

// dictStream is a search of a window that slides over its input.
type dictStream struct {
	search dictSearch[[]byte]
	seeker dictSeeker[[]byte]
	offset int // of the window in the input
}

func dictNewStream() *dictStream {
	w := new(dictStream)
	if disguised {
		w.search.text = make([]byte, 0, dictReadSize+1<<10)
		return w
	}
	w.search.text = make([]byte, 0, dictReadSize+2*(dictMaxSpan+2*dictContext))
	if queued {
		w.search.queue = new(dictQueue)
	}
	return w
}

func (w *dictStream) absolute(m DictMatch) DictMatch {
	m.Start, m.End = m.Start+w.offset, m.End+w.offset
	return m
}

// countable returns how many more bytes can have an offset.
func (w *dictStream) countable() int {
	most := 1<<31 - 1
	if most+1 > 0 { // an int has 64 bits
		most = ^((most + 1) << 16 << 16)
	}
	return most - w.offset - len(w.search.text)
}

// room returns the free end of the window, having slid it if that is short.
func (w *dictStream) room() []byte {
	if disguised {
		return w.widen()
	}
	s := &w.search
	if drop := s.from - dictContext; drop > utf8.UTFMax && cap(s.text)-len(s.text) < dictReadSize {
		if wholeWords && underscoreBreaks {
			drop = dictKeepBase(s.text, dictCharStart(s.text, drop))
		} else if wholeWords {
			// One byte stands in for the character to which any marks at the start belong.
			drop = dictCharStart(s.text, drop) - 1
			s.text[drop] = "\xff_"[dictOneIf(dictEndsInWord(s.text, drop+1))]
		}
		s.text = s.text[:copy(s.text, s.text[drop:])]
		w.offset += drop
		s.from -= drop
		if aligns {
			s.batch.done -= drop
		} else {
			s.pos -= drop
		}
		if filtered && !aligns {
			s.frontier -= drop
		}
		if queued {
			for i := range s.queue.n {
				s.queue.matches[i].Start -= drop
				s.queue.matches[i].End -= drop
				if merges && hasErrors {
					s.queue.leads[i].Start -= drop
					s.queue.leads[i].End -= drop
				}
			}
		}
	}
	return s.text[len(s.text):min(cap(s.text), len(s.text)+dictReadSize)]
}

// drain takes in the bytes that were added to the room, and yields the matches that no further input can change.
func (w *dictStream) drain(added int, last bool) bool {
	s := &w.search
	s.text = s.text[:len(s.text)+added]
	if disguised {
		return w.seek(last)
	}
	if filtered {
		s.partial = !last
	}
	limit := len(s.text)
	if aligns {
		safe := limit
		if !last {
			limit = max(0, limit-dictContext)
			safe = limit - dictMaxSpan
		}
		if !advance(s, limit) || queued && !s.decide(limit, safe) {
			return false
		}
		s.from = max(s.from, safe)
		return true
	}
	if (wholeWords || hasAllow || byChars) && !last {
		limit = dictDecided(s.text)
	}
	if !advance(s, limit) {
		return false
	}
	open := 0 // nothing unfinished starts before this
	if s.pos == limit {
		open = back(s.text, limit, dictOpen(s.state))
	}
	// A match can put an end to a longer candidate, and so settle more.
	for from := -1; from < s.from; {
		from = s.from
		safe := limit
		if !last {
			safe = dictUnfinished(s.text[:limit], max(from, open))
		}
		if queued && !s.decide(limit, safe) {
			return false
		}
		s.from = max(s.from, safe)
	}
	return true
}

// dictDecided returns an offset such that more input can neither add nor refuse an occurrence that ends by it.
func dictDecided(text []byte) int {
	if byChars || wholeWords {
		for at := max(0, len(text)-utf8.UTFMax); at < len(text); at++ {
			if !utf8.FullRune(text[at:]) {
				text = text[:at]
			}
		}
	}
	if wholeWords && hasJoiners && len(text) > 0 {
		// A joiner says nothing until the character after it has come.
		letter, width := dictDecodeLast(text, len(text))
		if before := text[:len(text)-width]; dictRole(letter) == dictJoiner && endsSomething(before) && dictEndsInWord(before, len(before)) {
			text = before
		}
	}
	// The next character says whether what ends here is a word.
	if wholeWords && endsSomething(text) {
		text = text[:back(text, len(text), 1)]
	}
	if !hasAllow {
		return len(text)
	}
	if byChars && !allowByChars {
		return dictCharStart(text, dictAllowUnfinished(text, 0))
	}
	return dictAllowUnfinished(text, 0)
}

// endsSomething reports whether text ends with a pattern or an allowed phrase.
func endsSomething(text []byte) bool {
	return dictAccepts(dictLastState(text, 0)) || hasAllow && dictAllowAccepts(dictAllowLastState(text, 0))
}
