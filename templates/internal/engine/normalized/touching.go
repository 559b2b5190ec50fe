package normalized

import "github.com/dictgen/dictgen/templates/internal/occurrence"

// Where no occurrence may touch an allowed phrase, there are two searches. The
// outer one finds the phrases, and gives the text between them to the inner one.

//dictgen:inline
func (s *normalizer[T]) isOuter() bool { return Plan.Touching && s.inner != nil }

//dictgen:inline
func (s *normalizer[T]) findsPhrases() bool {
	return Plan.HasAllow && (!Plan.Touching || s.inner != nil)
}

// context returns the text in which words are judged.
//
//dictgen:inline
func (s *normalizer[T]) context() T {
	if Plan.Touching {
		return s.whole
	}
	return s.text
}

// searchInside has the inner search go on up to an offset. Partial says that it may go further later.
func (s *normalizer[T]) searchInside(to int, partial bool, sink occurrence.Sink[T]) bool {
	inner := s.inner
	if to < inner.next {
		return true
	}
	if inner.text = inner.whole[:to]; Plan.Streams {
		inner.partial, inner.starved = partial, false
	}
	return inner.trySpan(sink)
}

// passPhrase ends the inner search at a start, if a phrase covers that, and has it resume after the phrase.
func (s *normalizer[T]) passPhrase(start int, sink occurrence.Sink[T]) bool {
	if s.reach <= start {
		return true
	}
	if !s.searchInside(start, false, sink) {
		return false
	}
	if s.inner.next = s.reach; carriesThreads() {
		s.inner.at, s.inner.tried.n = s.reach, 0
	}
	return true
}
