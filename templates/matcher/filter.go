package matcher

import (
	"math/bits"
	"unicode/utf8"
)

// The filter pays for each start that it looks at twice, and for each that it
// passes, in bytes that the automaton could have walked in that time. Too deep
// in debt, it leaves a stretch to the automaton, so no text makes it much the slower way.
const dictMaxDebt, dictStretch = 1 << 10, 32 << 10

// scan is like walk, but skips text where no pattern starts. The automaton still reads no byte twice.
func (s *dictSearch[T]) scan(limit int) bool {
	if guarded && s.frontier < limit && dictUnfilterable(s.text[s.frontier:min(limit+dictReach, len(s.text))]) {
		s.frontier = limit
	}
	var blocks [32]dictBlock
	for {
		if s.pos < s.frontier && !s.walk(min(s.frontier, limit)) || !s.follow(limit) {
			return false
		}
		from := s.frontier
		if from >= limit {
			return true
		}
		var n, next, tried, base int
		switch rest := len(s.text) - from; {
		case rest > dictShort:
			n, next = probe(s.text, from, min(limit, len(s.text)-dictReach), blocks[:])
			for _, block := range blocks[:n] {
				tried += bits.OnesCount64(block.starts)
			}
			n = dictConfirm(s.text, blocks[:n])
		case streams && s.partial:
			s.frontier = limit
			continue
		case rest < shortestPrefix:
			next = limit
		default:
			n, _ = dictSiftShort(s.text[from:], blocks[:])
			next, base = limit, from
		}
		for _, block := range blocks[:n] {
			for starts := block.starts; starts != 0; starts &= starts - 1 {
				start := base + block.at + bits.TrailingZeros64(starts)
				if start >= limit {
					break
				}
				s.skipTo(start)
				if s.frontier, s.debt = start+1, s.debt+followCost; !s.follow(limit) {
					return false
				}
			}
		}
		next = min(next, limit)
		s.skipTo(next)
		s.frontier, s.debt = next, max(0, s.debt+tried*confirmCost-(next-from))
		if s.debt > dictMaxDebt {
			s.frontier, s.debt = next+dictStretch, 0
		}
	}
}

func (s *dictSearch[T]) skipTo(start int) {
	if start > s.pos {
		s.pos, s.state = start, 0
	}
}

// follow walks on while an unfinished pattern may have started before the frontier.
func (s *dictSearch[T]) follow(limit int) bool {
	text, pos, state := s.text, s.pos, s.state
	for past := lettersPast(pos, s.frontier); pos < limit && dictOpen(state) > past; past++ {
		if byChars {
			letter, width := rune(text[pos]), 1
			if letter >= utf8.RuneSelf {
				letter, width = dictDecode(text, pos)
			}
			state, pos = dictStep(state, letter), pos+width
		} else {
			state, pos = dictStep(state, letterType(text[pos])), pos+1
		}
		if dictAccepts(state) && !proceeds(s, pos, state) {
			return false
		}
	}
	s.pos, s.state = pos, state
	return true
}

// lettersPast returns no more than the letters from frontier to pos.
func lettersPast(pos, frontier int) int {
	if byChars {
		return min(pos-frontier, 0)
	}
	return pos - frontier
}

// dictMayOccur is the whole search for most short texts.
func dictMayOccur[T dictText](text T) bool {
	var blocks [shortBlocks]dictBlock
	n, _ := dictSiftShort(text, blocks[:])
	return n > 0 || guarded && dictUnfilterable(text)
}
