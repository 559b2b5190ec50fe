package matcher

import (
	"math/bits"
	"unicode/utf8"
)

// restart tries the patterns at each offset where one may start, in order.
func (s *dictSearch[T]) restart(chunk int) bool {
	if filtered {
		var blocks [16]dictBlock
		for from := 0; from <= len(s.text)-dictMinSpan; chunk = min(2*chunk, dictLastChunk) {
			n, next := dictSift(s.text, from, chunk, blocks[:])
			for _, block := range blocks[:n] {
				for starts := block.starts; starts != 0; starts &= starts - 1 {
					if start := block.at + bits.TrailingZeros64(starts); isFree(s, start) && !s.visit(start) {
						return false
					}
				}
			}
			if from = next; holds && !s.release(from) {
				return false
			}
		}
	} else {
		for start := 0; start < len(s.text); start = nextStart(s, start) {
			if holds && !s.release(start) || !s.visit(start) {
				return false
			}
		}
	}
	return !holds || s.release(len(s.text))
}

func isFree[T dictText](s *dictSearch[T], start int) bool { return !leftmost || start >= s.from }

func nextStart[T dictText](s *dictSearch[T], start int) int {
	if leftmost {
		return max(start+1, s.from)
	}
	return start + 1
}

// visit deals with the occurrences that start at an offset.
//
// A state is an offset in a table of cells. Its edge for a class of letters is the cell that far on, if
// that names the class. Patterns share the states of their endings, and are told apart by their ranks.
func (s *dictSearch[T]) visit(start int) bool {
	var best DictMatch
	text, state, end := s.text, 1, start
	rank := 0
	for state != 0 && end < len(text) {
		var class int
		if byChars {
			letter, width := rune(text[end]), 1
			if hasPairs && letter >= 0xC2 && letter < 0xE0 && end+1 < len(text) && !utf8.RuneStart(text[end+1]) {
				letter, width = letter&0x1F<<6|rune(text[end+1])&0x3F, 2
			} else if letter >= utf8.RuneSelf {
				letter, width = dictDecode(text, end)
			}
			class, end = dictClass(letter), end+width
		} else {
			class, end = byteClasses[int(text[end])], end+1
		}
		state += class
		cell := cells[state]
		if int(cell&classMask) != class {
			break
		}
		state = int(cell >> stateShift)
		if numbered {
			rank += int(cell >> rankShift & rankMask)
		}
		if byTokens && state != 0 && end < len(text) && text[end-1]|text[end] < utf8.RuneSelf && tokenBytes[int(text[end-1])]&tokenBytes[int(text[end])] != 0 {
			continue // in mid-word, which is easier to foresee than the end of a pattern
		}
		if cell&acceptBit == 0 {
			if !hasTails || state != 0 {
				continue
			}
			// Only one pattern starts so.
			pattern := spelling(ranked[rank])
			if byChars {
				if end = dictSpelled(text, start, pattern); end < 0 {
					break
				}
			} else if end = start + len(pattern); end > len(text) || differs(text[start:end], pattern) {
				break
			}
		}
		if yesOrNo {
			return false
		}
		m := DictMatch{Pattern: patternOf(rank), Start: start, End: end}
		if !stands(text, m) {
			continue
		}
		if !picks || wantsEvery && s.every {
			if !s.yield(m) {
				return false
			}
		} else if reorders {
			if !s.hold(m) {
				return false
			}
		} else if prefersEarliest {
			return s.hold(m)
		} else if !prefersFirst || best.End == 0 || m.Pattern < best.Pattern {
			best = m
		}
	}
	if merges && picks {
		return best.End == 0 || s.hold(best)
	}
	if leftmost && best.End != 0 {
		s.from = best.End
		return s.yield(best)
	}
	return true
}

// dictSpelled returns the end of a pattern, in any case, at an offset, or -1 if it is not there.
func dictSpelled[T dictText](text T, at int, pattern string) int {
	same := 0
	for same < len(pattern) && at+same < len(text) && text[at+same] == pattern[same] {
		same++
	}
	for same < len(pattern) && !utf8.RuneStart(pattern[same]) {
		same--
	}
	at += same
	for _, want := range pattern[same:] {
		if at == len(text) {
			return -1
		}
		letter, width := dictDecode(text, at)
		if at += width; letter != want && dictClass(letter) != dictClass(want) {
			return -1
		}
	}
	return at
}

func patternOf(rank int) int {
	if numbered {
		return ranked[rank]
	}
	return 0
}

// hold keeps m until no occurrence that starts later can bear on it.
func (s *dictSearch[T]) hold(m DictMatch) bool {
	if !s.release(m.Start) {
		return false
	}
	if reorders {
		i := s.holding
		for ; i > 0 && s.held[i-1].End > m.End; i-- {
			s.held[i] = s.held[i-1]
		}
		s.held[i], s.holding = m, s.holding+1
	} else if s.pending.End == 0 || prefersEarliest && m.End < s.pending.End {
		s.pending = m
	} else if merges {
		s.pending.End = max(s.pending.End, m.End)
	}
	return true
}

// release yields what is held and ends by an offset.
func (s *dictSearch[T]) release(at int) bool {
	if reorders {
		done := 0
		for ; done < s.holding && s.held[done].End <= at; done++ {
			if !s.yield(s.held[done]) {
				return false
			}
		}
		if done > 0 {
			s.holding = copy(s.held[:], s.held[done:s.holding])
		}
	} else if m := s.pending; m.End != 0 && m.End <= at {
		s.pending.End = 0
		return s.yield(m)
	}
	return true
}

// dictStartingAt yields the occurrences that start at an offset, the shortest first.
func dictStartingAt[T dictText](text T, start int, yield func(DictMatch) bool) bool {
	s := dictSearch[T]{text: text, yield: yield, every: picks}
	return s.visit(start)
}
