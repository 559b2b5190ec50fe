package matcher

import "unicode/utf8"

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
	// A row holds four states and their offset. One in which none accepts is overwritten.
	var rows [dictLane][5]stateType
	n := 0
	for i := range dictLane {
		a, b = laneStep(a, text[i]), laneStep(b, text[dictLane+i])
		c, d = laneStep(c, text[2*dictLane+i]), laneStep(d, text[3*dictLane+i])
		row := &rows[n&(dictLane-1)]
		row[0], row[1], row[2], row[3], row[4] = stateType(a), stateType(b), stateType(c), stateType(d), stateType(i)
		n += dictOneIf(dictAccepts(max(max(a, b), max(c, d))))
	}
	var hits [dictLane]uint16
	for lane := range 4 {
		found := 0
		for i := range rows[:n] {
			hits[found&(dictLane-1)] = uint16(i)
			found += dictOneIf(dictAccepts(int(rows[i][lane])))
		}
		for _, i := range hits[:found] {
			if !proceeds(s, s.pos+int(rows[i][4])+1, int(rows[i][lane])) {
				return false
			}
		}
		s.pos += dictLane
	}
	s.state = d
	return true
}
