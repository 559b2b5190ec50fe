package ahocorasick

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// walk runs the automaton to limit, and gives what ends on the way.
func (s *ahoCorasick[T]) walk(limit int, sink occurrence.Sink[T]) bool {
	if Plan.InLanes {
		for limit-s.pos >= 4*Plan.Lane && !(Plan.ByChars && foldsWide(s.text[s.pos:min(s.pos+4*Plan.Lane+2, len(s.text))])) {
			if !s.walkLanes(sink) {
				return false
			}
		}
	}
	if Plan.ByChars {
		text, pos, state := s.text, s.pos, s.state
		for pos < limit {
			letter, width := rune(text[pos]), 1
			if letter >= utf8.RuneSelf {
				letter, width = input.Decode(text, pos)
			}
			state, pos = machine.Step(&Plan.Machine, state, letter), pos+width
			if machine.Accepts(&Plan.Machine, state) && !proceeds(s.text, pos, state, sink) {
				return false
			}
		}
		s.pos, s.state = pos, state
	} else {
		text, pos, state := s.text[:limit], s.pos, s.state
		for pos < len(text) {
			state = machine.Step(&Plan.Machine, state, rune(text[pos]))
			pos++
			if machine.Accepts(&Plan.Machine, state) && !proceeds(s.text, pos, state, sink) {
				return false
			}
		}
		s.pos, s.state = pos, state
	}
	return true
}
