package ahocorasick

import (
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// MayEnd reports whether text ends with a pattern.
func (s *ahoCorasick[T]) MayEnd(text T) bool {
	return machine.Accepts(&Plan.Machine, machine.LastState(&Plan.Machine, text, 0))
}

func (s *ahoCorasick[T]) Feed(text T, decided int, last bool) (limit int) {
	s.text = text
	if prefilter.Plan.Active {
		s.partial = !last
	}
	return decided
}

func (s *ahoCorasick[T]) Settled(limit, from int) int {
	if s.pos == limit {
		from = max(from, machine.LettersBack(&Plan.Machine, s.text, limit, machine.Open(&Plan.Machine, s.state)))
	}
	return machine.Unfinished(&Plan.Machine, s.text[:limit], max(from, 0))
}

func (s *ahoCorasick[T]) Slide(n int) {
	s.pos -= n
	if prefilter.Plan.Active {
		s.frontier -= n
	}
}
