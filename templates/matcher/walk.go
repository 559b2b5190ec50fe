package matcher

import (
	"math/bits"
	"unicode/utf8"
)

// walk runs the automaton to limit, and reports what ends on the way.
func (s *dictSearch[T]) walk(limit int) bool {
	if inLanes {
		for limit-s.pos >= 4*dictLane && !(byChars && dictFoldsWide(s.text[s.pos:min(s.pos+4*dictLane+2, len(s.text))])) {
			if !s.walkLanes() {
				return false
			}
		}
	}
	if byChars {
		text, pos, state := s.text, s.pos, s.state
		for pos < limit {
			letter, width := rune(text[pos]), 1
			if letter >= utf8.RuneSelf {
				letter, width = dictDecode(text, pos)
			}
			state, pos = dictStep(state, letter), pos+width
			if dictAccepts(state) && !proceeds(s, pos, state) {
				return false
			}
		}
		s.pos, s.state = pos, state
	} else {
		text, pos, state := s.text[:limit], s.pos, s.state
		for pos < len(text) {
			state = dictStep(state, letterType(text[pos]))
			pos++
			if dictAccepts(state) && !proceeds(s, pos, state) {
				return false
			}
		}
		s.pos, s.state = pos, state
	}
	return true
}

// dictFoldsWide reports whether text holds the long s or the Kelvin sign, which equal letters of ASCII. Lanes read bytes, and would miss them.
func dictFoldsWide[T dictText](text T) bool {
	return dictIndex(text, "\u017f") >= 0 || dictIndex(text, "\u212a") >= 0
}

func laneStep(state int, letter byte) int {
	if byChars {
		return transitions[byteClasses[int(letter)]+state]
	}
	return dictStep(state, letterType(letter))
}

// walkLanes walks the next four lanes of text side by side, since one walk
// would spend most of its time waiting for the load of its next state.
func (s *dictSearch[T]) walkLanes() bool {
	text := s.text[s.pos:][:4*dictLane]
	a, b, c, d := s.state, 0, 0, 0
	// A state depends on no more text than the longest pattern.
	for i := dictLane - longestWord; i < dictLane; i++ {
		b, c, d = laneStep(b, text[i]), laneStep(c, text[dictLane+i]), laneStep(d, text[2*dictLane+i])
	}
	if yesOrNo {
		for i := range dictLane {
			a, b = laneStep(a, text[i]), laneStep(b, text[dictLane+i])
			c, d = laneStep(c, text[2*dictLane+i]), laneStep(d, text[3*dictLane+i])
		}
		s.pos, s.state = s.pos+4*dictLane, d
		return !dictAccepts(max(max(a, b), max(c, d))) // the accepting state is never left
	}
	if wideStates {
		var states [4 * dictLane]uint32
		for i := range dictLane {
			a, b = laneStep(a, text[i]), laneStep(b, text[dictLane+i])
			c, d = laneStep(c, text[2*dictLane+i]), laneStep(d, text[3*dictLane+i])
			states[i], states[dictLane+i], states[2*dictLane+i], states[3*dictLane+i] = uint32(a), uint32(b), uint32(c), uint32(d)
		}
		for _, state := range &states {
			if s.pos++; dictAccepts(int(state)) && !proceeds(s, s.pos, int(state)) {
				return false
			}
		}
		s.state = d
		return true
	}
	// A row has 16 bits for each lane's state. The sum carries into the top one of those if the state
	// accepts, and these are shifted down into a word for each 16 rows.
	const ones = 0x0001000100010001
	var rows [dictLane]uint64
	var accepted [dictLane / 16]uint64
	var recent uint64
	for i := range dictLane {
		a, b = laneStep(a, text[i]), laneStep(b, text[dictLane+i])
		c, d = laneStep(c, text[2*dictLane+i]), laneStep(d, text[3*dictLane+i])
		row := uint64(a) | uint64(b)<<16 | uint64(c)<<32 | uint64(d)<<48
		recent = recent>>1&(0x7FFF*ones) | (row+acceptingBias*ones)&(0x8000*ones)
		rows[i], accepted[i/16] = row, recent
	}
	for shift := 0; shift < 64; shift += 16 {
		for from := 0; from < dictLane; from += 64 {
			w := accepted[from/16:][:4]
			hits := w[0]>>shift&0xFFFF | w[1]>>shift&0xFFFF<<16 | w[2]>>shift&0xFFFF<<32 | w[3]>>shift<<48
			for ; hits != 0; hits &= hits - 1 {
				i := from + bits.TrailingZeros64(hits)
				if !proceeds(s, s.pos+i+1, int(uint16(rows[i]>>shift))) {
					return false
				}
			}
		}
		s.pos += dictLane
	}
	s.state = d
	return true
}
