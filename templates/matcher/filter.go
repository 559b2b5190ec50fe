package matcher

import (
	"math/bits"
	"unicode/utf8"
)

// The filter pays for each start that it looks at twice, and for each that it
// passes, in bytes that the automaton could have walked in that time. Too deep
// in debt, it leaves a stretch to the automaton, so no text makes it much the slower way.
const dictMaxDebt, dictStretch = 1 << 10, 32 << 10

// A dictBlock has bits for the starts from at on, set where a pattern may start.
type dictBlock struct {
	at     int
	starts uint64
}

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
			n, tried = dictConfirm(s.text, blocks[:n])
		case streams && s.partial:
			s.frontier = limit
			continue
		default:
			n, next, base = dictProbeShort(s.text[from:], blocks[:]), limit, from
		}
		for _, block := range blocks[:n] {
			for starts := block.starts; starts != 0; starts &= starts - 1 {
				start := base + block.at + firstStart(starts)
				if start >= limit {
					break
				}
				if !leaps {
					s.skipTo(start)
				} else if start >= s.pos && !s.leap(start, limit) {
					return false
				}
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

func firstStart(starts uint64) int {
	if mixedBlocks {
		return bits.TrailingZeros64(starts) >> dictStartShift()
	}
	return bits.TrailingZeros64(starts) / bitsPerStart
}

func bitsFor(starts int) int {
	if mixedBlocks {
		return starts << dictStartShift()
	}
	return starts * bitsPerStart
}

func (s *dictSearch[T]) skipTo(start int) {
	if start > s.pos {
		s.pos, s.state = start, 0
	}
}

// leap skips to start and, if it knows the state after the next few bytes, past those too. No pattern is shorter.
func (s *dictSearch[T]) leap(start, limit int) bool {
	if s.pos, s.state = start, 0; start+8 > limit {
		return true
	}
	key := dictLoad64(s.text[start:start+8]) &^ pastLeap
	slot := int(key * lowMultiplier >> leapShift)
	if leapKeys[slot] != key {
		return true
	}
	s.pos, s.state = start+leapLength, leapStates[slot]
	return !dictAccepts(s.state) || proceeds(s, s.pos, s.state)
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
	return dictProbeShort(text, blocks[:]) > 0 || guarded && dictUnfilterable(text)
}

// dictProbeShort runs both stages of the filter on the whole of a short text.
func dictProbeShort[T dictText](text T, blocks []dictBlock) int {
	var padded [dictShort + dictReach]byte
	limit := copy(padded[:], text) - (shortestPrefix - 1)
	n, _ := probe(padded[:], 0, limit, blocks)
	if n > 0 {
		last := &blocks[n-1] // its starts in the padding do not count
		last.starts &= 1<<bitsFor(limit-last.at) - 1
		n, _ = dictConfirm(padded[:], blocks[:n])
	}
	return n
}

// dictUnfilterable reports whether text may hold a letter that equals a
// pattern's but has more bytes. The filter knows only the short forms.
func dictUnfilterable[T dictText](text T) bool {
	return holdsGuard(text)
}

func probe[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	if vector {
		return dictProbeFastest(text, from, limit, blocks)
	}
	return dictProbe(text, from, limit, blocks)
}
