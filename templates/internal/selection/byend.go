package selection

import (
	"cmp"
	"math"

	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/rules"
)

const roomForQueue = 160

// queue holds the matches that stand unless a better occurrence ends later.
type queue struct {
	matches     [roomForQueue]occurrence.Match
	leads       [roomForQueue]occurrence.Match // of each merged match, the occurrence that names it
	n           int
	lost        int // the longest occurrence after these that found no room, or 0
	known, span int // on going back for those: none that starts before known is longer than span
}

// takeByEnd takes an occurrence that ends no sooner than any before it.
//
//dictgen:inline
func (s *Selector[T]) takeByEnd(m occurrence.Match) bool {
	if m.Start < s.from || !Plan.Merges && rules.Outdone(s.text, m) {
		return true
	}
	if !Plan.Queues {
		s.from = m.End
		return s.yield(m)
	}
	return s.enqueue(m)
}

// enqueue puts m in the place of the matches that it overlaps, if it is preferred to them.
//
//dictgen:inline
func (s *Selector[T]) enqueue(m occurrence.Match) bool {
	q, i := s.queue, s.queue.n
	if !Plan.Overflows {
		for i > 0 && q.matches[i-1].End > m.Start {
			i--
		}
	} else if i > 0 && q.matches[i-1].End > m.Start {
		i = q.firstEndingAfter(m.Start)
	} else if q.lost > 0 || i == Plan.Queue {
		q.lost = max(q.lost, m.End-m.Start)
		return true
	}
	if Plan.Merges {
		m = s.merged(i, m)
	} else if i < q.n && !replaces(m, q.matches[i]) {
		return true
	}
	if Plan.Overflows {
		q.lost = 0
	}
	if q.matches[i], q.n = m, i+1; Plan.Nested {
		s.reach = m.End
	}
	return q.n < Plan.Queue || s.makeRoom(m.End)
}

// firstEndingAfter returns the place of such a match. The last is one.
func (q *queue) firstEndingAfter(offset int) int {
	high := q.n - 1
	for low := 0; low < high; {
		if middle := (low + high) / 2; q.matches[middle].End > offset {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return high
}

// replaces reports whether m is preferred to an overlapping occurrence that was found before it.
func replaces(m, old occurrence.Match) bool {
	if Plan.Errors && !Plan.First && !Plan.Earliest {
		return cmp.Or(m.Start-old.Start, old.End-m.End, m.Errors-old.Errors) < 0
	}
	if Plan.Earliest {
		return m.End == old.End && m.Start == old.Start && m.Errors < old.Errors
	}
	return m.Start < old.Start || m.Start == old.Start && beats(m, old)
}

// merged returns m joined with the matches from i on.
func (s *Selector[T]) merged(i int, m occurrence.Match) occurrence.Match {
	q := s.queue
	if !Plan.Errors {
		if i < q.n && !replaces(m, q.matches[i]) {
			m.Pattern, m.Start = q.matches[i].Pattern, q.matches[i].Start
		}
		return m
	}
	lead := m
	if rules.Outdone(s.text, m) {
		lead.Start = math.MaxInt / 2 // any other is preferred
	}
	for j := i; j < q.n; j++ {
		if m.Start = min(m.Start, q.matches[j].Start); !replaces(lead, q.leads[j]) {
			lead = q.leads[j]
		}
	}
	q.leads[i], m.Pattern, m.Errors = lead, lead.Pattern, lead.Errors
	return m
}

//dictgen:inline
func (s *Selector[T]) Covers(end int) bool { return Plan.Queues && Plan.Nested && s.reach == end }

// flush yields the matches that no occurrence from safe on can change.
func (s *Selector[T]) flush(safe int) bool {
	q, done := s.queue, 0
	for _, m := range q.matches[:q.n] {
		if Plan.Merges && m.End > safe || !Plan.Merges && m.Start >= safe {
			break
		}
		if s.from, done = m.End, done+1; !s.yield(m) {
			return false
		}
	}
	if done > 0 {
		if Plan.Merges && Plan.Errors {
			copy(q.leads[:], q.leads[done:q.n])
		}
		q.n = copy(q.matches[:], q.matches[done:q.n])
	}
	return true
}

// makeRoom flushes a full queue, now that the search has reached end, if that frees enough to be worth moving the rest.
//
//dictgen:inline
func (s *Selector[T]) makeRoom(end int) bool {
	if !Plan.Overflows {
		return s.flush(end - overlay.Span(s.edits))
	}
	q := s.queue
	safe := max(end-overlay.Span(s.edits), min(q.known, end-q.span))
	return q.matches[Plan.Queue/2].Start >= safe || s.flush(safe)
}

// decide finds the occurrences that end by limit, given that the rest start at safe or later.
//
//dictgen:inline
func (s *Selector[T]) decide(e occurrence.Engine[T], limit, safe int) bool {
	if !Plan.Overflows {
		return e.Advance(limit, s) && s.flush(safe)
	}
	for q := s.queue; e.Advance(limit, s) && s.flush(safe); {
		if q.lost == 0 || q.n > 0 {
			q.known = 0
			return true
		}
		// Go back for the matches that found no room.
		q.known, q.span, q.lost = safe, q.lost, 0
		e.(occurrence.Rewinding).Rewind(s.from)
	}
	return false
}
