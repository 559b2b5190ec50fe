package selection

import (
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/rules"
)

// ForStream returns a selector for a window that is still empty.
//
//dictgen:inline
func ForStream(edits *overlay.Edits, yield occurrence.Yield) *Selector[[]byte] {
	return &Selector[[]byte]{edits: edits, goal: occurrence.EachMatch, yield: yield, queue: &queue{}}
}

// Drain yields the matches in a window that no further input can change. It returns the first offset that the search still needs.
func (s *Selector[T]) Drain(e occurrence.Streaming[T], text T, limit int, last bool) (safe int, going bool) {
	if rules.Plan.Words || rules.Plan.Allows || rules.Plan.Aligns {
		s.text = text
	}
	if !e.Advance(limit, s) {
		return 0, false
	}
	// A match can put an end to a longer candidate, and so settle more.
	for from := -1; from < s.from; {
		if from, safe = s.from, limit; !last {
			safe = e.Settled(limit, from)
		}
		if Plan.Queues && !s.decide(e, limit, safe) || s.StopsAt(safe) {
			return 0, false
		}
		s.from = max(s.from, safe)
	}
	return safe, true
}

// Unmatched returns the offset up to which text is in no match to come. It may lie before the window.
//
//dictgen:inline
func (s *Selector[T]) Unmatched() int {
	if Plan.Merges && Plan.Queues && s.queue.n > 0 {
		return min(s.from, s.queue.matches[0].Start)
	}
	if Plan.Merges && !Plan.Queues && s.pending.End != 0 {
		return min(s.from, s.pending.Start)
	}
	return s.from
}

func (s *Selector[T]) Slide(n int) {
	if s.from -= n; Plan.Queues {
		s.slideReach(n)
		for i := range s.queue.n {
			s.queue.matches[i].Start -= n
			if s.queue.matches[i].End -= n; Plan.Merges && Plan.Errors {
				s.queue.leads[i].Start -= n
				s.queue.leads[i].End -= n
			}
		}
	} else {
		s.slideWaiting(n)
	}
}

//dictgen:inline
func (s *Selector[T]) slideWaiting(n int) {
	if Plan.Selects && !Plan.ByEnd && Plan.Overlaps {
		held := s.waiting()
		for k := range s.holding {
			held[k].Start, held[k].End = held[k].Start-n, held[k].End-n
		}
	} else if Plan.Selects && !Plan.ByEnd && s.pending.End != 0 {
		s.pending.Start, s.pending.End = s.pending.Start-n, s.pending.End-n
	}
}

//dictgen:inline
func (s *Selector[T]) slideReach(n int) {
	if Plan.Nested {
		s.reach = max(0, s.reach-n)
	}
}
