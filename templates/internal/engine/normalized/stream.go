package normalized

import "github.com/dictgen/dictgen/templates/internal/input"

//dictgen:inline
func (s *normalizer[T]) isPartial() bool { return Plan.Streams && s.partial }

//dictgen:inline
func (s *normalizer[T]) isStarved() bool { return Plan.Streams && s.starved }

//dictgen:inline
func (s *normalizer[T]) startsInput(at int) bool { return at == 0 && !(Plan.Streams && s.slid) }

//dictgen:inline
func (s *normalizer[T]) MayEnd(text T) bool { return false } // it waits for the end of a word itself

// Feed takes a window that ends with a whole character, unless it is the last.
func (s *normalizer[T]) Feed(text T, decided int, last bool) (limit int) {
	if Plan.Refusable {
		text = text[:decided]
	}
	if Plan.DropsEscapes && !last {
		text = text[:escapeAround(text, len(text))]
	}
	if s.text, s.partial, s.starved = text, !last, false; Plan.Touching {
		s.whole, s.inner.whole = text, text
	}
	return decided
}

// Settled returns the first offset in the window that the search still needs.
//
//dictgen:inline
func (s *normalizer[T]) Settled(limit int, from int) int {
	if Plan.Touching {
		return min(s.settled(), s.inner.settled())
	}
	return s.settled()
}

func (s *normalizer[T]) settled() int {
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
	if s.isOuter() {
		s.inner.Slide(n)
	}
	if Plan.WholeWords {
		s.keepRoles(n)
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

// keepRoles remembers what the rule of words needs of the first n bytes, and of a character or a control sequence that they cut.
func (s *normalizer[T]) keepRoles(n int) {
	text := s.context()
	origin := max(n, s.origin)
	for origin < len(text) && input.CharStart(text, origin) < origin {
		origin++
	}
	if Plan.DropsEscapes {
		origin = max(origin, escapeEnd(text, escapeAround(text, origin)))
	}
	last, at := s.roleBefore(origin)
	before, _ := s.roleBefore(at)
	s.earlier, s.origin = [2]int{last, before}, origin-n
}
