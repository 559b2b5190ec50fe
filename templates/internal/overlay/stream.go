package overlay

import (
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

//dictgen:inline
func (s *editedSearch[T]) MayEnd(text T) bool {
	return s.compiled.(occurrence.Streaming[T]).MayEnd(text) || s.merges() && wordchar.EndsInWord(text, len(text))
}

func (s *editedSearch[T]) Feed(text T, decided int, last bool) int {
	s.added.Text = text
	return s.compiled.(occurrence.Streaming[T]).Feed(text, decided, last)
}

func (s *editedSearch[T]) Settled(limit, from int) int {
	settled := s.compiled.(occurrence.Streaming[T]).Settled(limit, from)
	if s.merges() {
		return min(settled, max(from, s.added.Unfinished()))
	}
	return settled
}

func (s *editedSearch[T]) Slide(n int) {
	s.compiled.(occurrence.Streaming[T]).Slide(n)
	if s.merges() {
		s.added.Slide(n)
	}
}

//dictgen:inline
func (s *expressionSearch[T]) MayEnd(text T) bool {
	return s.compiled.(occurrence.Streaming[T]).MayEnd(text)
}

func (s *expressionSearch[T]) Feed(text T, decided int, last bool) int {
	if s.text, s.partial = text, !last; len(s.added) > 0 {
		*s.added[0].text = text
	}
	return s.compiled.(occurrence.Streaming[T]).Feed(text, decided, last)
}

//dictgen:inline
func (s *expressionSearch[T]) Settled(limit, from int) int { return s.from }

func (s *expressionSearch[T]) Slide(n int) {
	s.compiled.(occurrence.Streaming[T]).Slide(n)
	s.from -= n
	for i := range s.added {
		s.added[i].floor = max(0, s.added[i].floor-n)
	}
}
