package normalized

//dictgen:inline
func (s *normalizer[T]) isPartial() bool { return Plan.Streams && s.partial }

//dictgen:inline
func (s *normalizer[T]) isStarved() bool { return Plan.Streams && s.starved }

//dictgen:inline
func (s *normalizer[T]) startsInput(at int) bool { return at == 0 && !(Plan.Streams && s.slid) }

//dictgen:inline
func (s *normalizer[T]) MayEnd(text T) bool { return true }

// Feed takes a window that ends with a whole character, unless it is the last.
func (s *normalizer[T]) Feed(text T, decided int, last bool) (limit int) {
	s.text, s.partial, s.starved = text, !last, false
	return decided
}

// Settled returns the first offset in the window that the search still needs.
func (s *normalizer[T]) Settled(limit int, from int) int {
	at := s.next
	if carriesThreads() && s.tried.n > 0 {
		at = min(at, s.at)
	}
	if Plan.ByEnd {
		for _, t := range s.tried.all[:s.tried.n] {
			at = min(at, t.start)
		}
	}
	return at
}

func (s *normalizer[T]) Slide(n int) {
	if Plan.WholeWords {
		last, at := s.roleBefore(n)
		before, _ := s.roleBefore(at)
		s.earlier = [2]int{last, before}
	}
	s.slid = s.slid || n > 0
	// The offsets that only look back stop at 0, so that they cannot wrap.
	if s.next -= n; Plan.HasAllow {
		s.reach = max(0, s.reach-n)
	}
	if carriesThreads() {
		s.at = max(0, s.at-n)
	}
	if Plan.ByEnd {
		for i := range s.tried.n {
			if s.tried.all[i].start -= n; Plan.HasAllow {
				s.tried.all[i].reach -= n
			}
		}
	}
}
