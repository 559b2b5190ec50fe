package selection

import "github.com/dictgen/dictgen/templates/internal/occurrence"

const roomForHeld = 192

// takeByStart takes an occurrence that starts no sooner than any before it.
//
//dictgen:inline
func (s *Selector[T]) takeByStart(m occurrence.Match) bool {
	if !Plan.Overlaps && !Plan.Merges && !Plan.Earliest {
		if s.pending.End == 0 || !Plan.First && !Plan.Ties || beats(m, s.pending) {
			s.pending = m
		}
		return true
	}
	if s.StopsAt(m.Start) {
		return false
	}
	s.hold(m)
	return true
}

// hold keeps m until no occurrence that starts later can bear on it.
//
//dictgen:inline
func (s *Selector[T]) hold(m occurrence.Match) {
	if Plan.Overlaps {
		s.insert(m)
	} else if s.pending.End == 0 || Plan.Earliest && m.End < s.pending.End || Plan.Merges && m.Start == s.pending.Start && beats(m, s.pending) {
		s.pending = m
	} else if Plan.Merges {
		s.pending.End = max(s.pending.End, m.End)
	}
}

// insert puts m in its place among the held occurrences.
//
//dictgen:inline
func (s *Selector[T]) insert(m occurrence.Match) {
	if Plan.Grows && s.holding >= max(Plan.Held, len(s.grown)) {
		s.grown = append(append([]occurrence.Match(nil), s.waiting()[:s.holding]...), make([]occurrence.Match, s.holding)...)
	}
	held, i := s.waiting(), s.holding
	for ; i > 0 && (held[i-1].End > m.End || Plan.Grows && held[i-1].End == m.End && held[i-1].Start == m.Start && held[i-1].Pattern > m.Pattern); i-- {
		held[i] = held[i-1]
	}
	held[i], s.holding = m, s.holding+1
}

// waiting returns the room for the held occurrences.
//
//dictgen:inline
func (s *Selector[T]) waiting() []occurrence.Match {
	if Plan.Grows && s.grown != nil {
		return s.grown
	}
	return s.held[:]
}

//dictgen:inline
func (s *Selector[T]) Settle(at int) bool {
	if !Plan.Selects || Plan.ByEnd {
		return true
	}
	if Plan.Overlaps {
		return s.holding == 0 || s.releaseHeld(at)
	}
	return s.pending.End == 0 || s.release(at)
}

//dictgen:inline
func (s *Selector[T]) StopsAt(at int) bool {
	if !Plan.Selects || Plan.ByEnd {
		return false
	}
	if Plan.Overlaps {
		return s.holding != 0 && !s.releaseHeld(at)
	}
	return s.pending.End != 0 && !s.release(at)
}

// release yields the pending match, unless an occurrence from an offset on could change it.
func (s *Selector[T]) release(at int) bool {
	m := s.pending
	if (Plan.Merges || Plan.Earliest) && m.End > at || !Plan.Merges && !Plan.Earliest && m.Start >= at {
		return true
	}
	s.pending.End, s.from = 0, m.End
	return s.yield(m)
}

// releaseHeld yields the occurrences that end by an offset.
func (s *Selector[T]) releaseHeld(at int) bool {
	held, done := s.waiting(), 0
	for ; done < s.holding && held[done].End <= at; done++ {
		if !s.yield(held[done]) {
			return false
		}
	}
	if done > 0 {
		s.holding = copy(held, held[done:s.holding])
	}
	return true
}
