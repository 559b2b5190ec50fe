package ahocorasick

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// MayEnd reports whether text ends with a pattern.
func (s *ahoCorasick[T]) MayEnd(text T) bool {
	return machine.Accepts(&Plan.Machine, machine.LastState(&Plan.Machine, text, 0))
}

// Feed takes the window, and returns the end of its last whole letter that is decided.
func (s *ahoCorasick[T]) Feed(text T, decided int, last bool) (limit int) {
	s.text = text
	if prefilter.Plan.Active {
		s.partial = !last
	}
	if Plan.ByChars && !last {
		if decided = min(decided, len(input.WholeChars([]byte(text)))); decided < len(text) {
			return input.CharStart(text, decided)
		}
	}
	return decided
}

// Settled returns the start of the longest unfinished pattern that lies between from and limit.
func (s *ahoCorasick[T]) Settled(limit, from int) int {
	if s.pos == limit {
		from = max(from, machine.LettersBack(&Plan.Machine, s.text, limit, machine.Open(&Plan.Machine, s.state)))
	}
	return machine.Unfinished(&Plan.Machine, s.text[:limit], max(from, 0))
}

// Slide moves the offsets back by n.
func (s *ahoCorasick[T]) Slide(n int) {
	s.pos -= n
	if prefilter.Plan.Active {
		s.frontier -= n
	}
}
