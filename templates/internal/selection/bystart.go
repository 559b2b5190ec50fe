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
	if !s.Settle(m.Start) {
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
		i := s.holding
		for ; i > 0 && s.held[i-1].End > m.End; i-- {
			s.held[i] = s.held[i-1]
		}
		s.held[i], s.holding = m, s.holding+1
	} else if s.pending.End == 0 || Plan.Earliest && m.End < s.pending.End || Plan.Merges && m.Start == s.pending.Start && beats(m, s.pending) {
		s.pending = m
	} else if Plan.Merges {
		s.pending.End = max(s.pending.End, m.End)
	}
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
	done := 0
	for ; done < s.holding && s.held[done].End <= at; done++ {
		if !s.yield(s.held[done]) {
			return false
		}
	}
	if done > 0 {
		s.holding = copy(s.held[:], s.held[done:s.holding])
	}
	return true
}
