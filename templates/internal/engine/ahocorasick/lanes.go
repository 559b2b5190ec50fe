package ahocorasick

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

const roomForLane = 2048

// foldsWide reports whether text holds the long s or the Kelvin sign, which equal letters of ASCII. Lanes read bytes, and would miss them.
func foldsWide[T input.Text](text T) bool {
	return input.Index(text, "\u017f") >= 0 || input.Index(text, "\u212a") >= 0
}

//dictgen:inline
func laneStep(state int, letter byte) int {
	if Plan.ByChars {
		return Plan.Transitions[Plan.ByteClasses[int(letter)]+state]
	}
	return machine.Step(&Plan.Machine, state, rune(letter))
}

// walkLanes walks the next four lanes of text side by side, since one walk
// would spend most of its time waiting for the load of its next state.
func (s *ahoCorasick[T]) walkLanes(sink occurrence.Sink[T]) bool {
	text := s.text[s.pos:][:4*Plan.Lane]
	a, b, c, d := s.state, 0, 0, 0
	// A state depends on no more text than the longest pattern.
	for i := Plan.Lane - Plan.LongestWord; i < Plan.Lane; i++ {
		b, c, d = laneStep(b, text[i]), laneStep(c, text[Plan.Lane+i]), laneStep(d, text[2*Plan.Lane+i])
	}
	if Plan.YesOrNo {
		for i := range Plan.Lane {
			a, b = laneStep(a, text[i]), laneStep(b, text[Plan.Lane+i])
			c, d = laneStep(c, text[2*Plan.Lane+i]), laneStep(d, text[3*Plan.Lane+i])
		}
		s.pos, s.state = s.pos+4*Plan.Lane, d
		return !machine.Accepts(&Plan.Machine, max(max(a, b), max(c, d))) // the accepting state is never left
	}
	if Plan.WideStates {
		var states [4 * roomForLane]uint32
		for i := range Plan.Lane {
			a, b = laneStep(a, text[i]), laneStep(b, text[Plan.Lane+i])
			c, d = laneStep(c, text[2*Plan.Lane+i]), laneStep(d, text[3*Plan.Lane+i])
			states[i], states[Plan.Lane+i], states[2*Plan.Lane+i], states[3*Plan.Lane+i] = uint32(a), uint32(b), uint32(c), uint32(d)
		}
		for _, state := range states[:4*Plan.Lane] {
			if s.pos++; machine.Accepts(&Plan.Machine, int(state)) && !proceeds(s.text, s.pos, int(state), sink) {
				return false
			}
		}
		s.state = d
		return true
	}
	// A row has 16 bits for each lane's state. The sum carries into the top one of those if the state
	// accepts, and these are shifted down into a word for each 16 rows.
	const ones = 0x0001000100010001
	var rows [roomForLane]uint64
	var accepted [roomForLane / 16]uint64
	var recent uint64
	for i := range Plan.Lane {
		a, b = laneStep(a, text[i]), laneStep(b, text[Plan.Lane+i])
		c, d = laneStep(c, text[2*Plan.Lane+i]), laneStep(d, text[3*Plan.Lane+i])
		row := uint64(a) | uint64(b)<<16 | uint64(c)<<32 | uint64(d)<<48
		recent = recent>>1&(0x7FFF*ones) | (row+Plan.AcceptingBias*ones)&(0x8000*ones)
		rows[i], accepted[i/16] = row, recent
	}
	for shift := 0; shift < 64; shift += 16 {
		for from := 0; from < Plan.Lane; from += 64 {
			w := accepted[from/16:][:4]
			hits := w[0]>>shift&0xFFFF | w[1]>>shift&0xFFFF<<16 | w[2]>>shift&0xFFFF<<32 | w[3]>>shift<<48
			for ; hits != 0; hits &= hits - 1 {
				i := from + bits.TrailingZeros64(hits)
				if !proceeds(s.text, s.pos+i+1, int(uint16(rows[i]>>shift)), sink) {
					return false
				}
			}
		}
		s.pos += Plan.Lane
	}
	s.state = d
	return true
}
