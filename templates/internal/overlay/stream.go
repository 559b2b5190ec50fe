package overlay

import "github.com/dictgen/dictgen/templates/internal/occurrence"

// Only the compiled list is streamed, so these pass straight to its engine.

//dictgen:inline
func (s *editedSearch[T]) MayEnd(text T) bool {
	return s.compiled.(occurrence.Streaming[T]).MayEnd(text)
}

//dictgen:inline
func (s *editedSearch[T]) Feed(text T, decided int, last bool) int {
	return s.compiled.(occurrence.Streaming[T]).Feed(text, decided, last)
}

//dictgen:inline
func (s *editedSearch[T]) Settled(limit, from int) int {
	return s.compiled.(occurrence.Streaming[T]).Settled(limit, from)
}

//dictgen:inline
func (s *editedSearch[T]) Slide(n int) { s.compiled.(occurrence.Streaming[T]).Slide(n) }
