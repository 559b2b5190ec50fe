package matcher

// dictQueue holds the matches that stand unless a better occurrence ends later.
type dictQueue struct {
	matches     [queueSize]DictMatch
	leads       [queueSize]DictMatch // of each, the occurrence that names it
	n           int
	next        DictMatch // the lead of the next offer
	lost        int       // the longest occurrence after these that found no room, or 0
	known, span int       // on going back for those: none that starts before known is longer than span
}

// offer reports whether m, which ends no sooner than any in the queue, stands for now.
func (q *dictQueue) offer(m DictMatch) bool {
	i := q.n
	if i > 0 && q.matches[i-1].End > m.Start {
		if overflows {
			i = dictFirstEndingAfter(q.matches[:i-1], m.Start)
		} else {
			for i--; i > 0 && q.matches[i-1].End > m.Start; {
				i--
			}
		}
		if merges && hasErrors {
			for j := i; j < q.n; j++ {
				if !dictBeats(q.next, &q.leads[j]) {
					q.next = q.leads[j]
				}
			}
			m = DictMatch{q.next.Pattern, min(m.Start, q.matches[i].Start), m.End, q.next.Errors}
		} else if !dictBeats(m, &q.matches[i]) {
			if !merges {
				return false
			}
			m.Pattern, m.Start = q.matches[i].Pattern, q.matches[i].Start
		}
	} else if overflows && (q.lost > 0 || i == len(q.matches)) {
		q.lost = max(q.lost, m.End-m.Start)
		return true
	}
	if overflows {
		q.lost = 0
	}
	if merges && hasErrors {
		q.leads[i] = q.next
	}
	q.matches[i], q.n = m, i+1
	return true
}

func dictFirstEndingAfter(matches []DictMatch, offset int) int {
	low, high := 0, len(matches)
	for low < high {
		if middle := (low + high) / 2; matches[middle].End > offset {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}

// dictBeats reports whether m is preferred to an overlapping occurrence that was found before it.
func dictBeats(m DictMatch, old *DictMatch) bool {
	if prefersEarliest {
		return m.End == old.End && m.Start == old.Start && m.Errors < old.Errors
	}
	if prefersFirst {
		return m.Start < old.Start || m.Start == old.Start && (m.Pattern < old.Pattern || hasErrors && m.Pattern == old.Pattern && m.Errors <= old.Errors)
	}
	return m.Start < old.Start || m.Start == old.Start && (m.End > old.End || hasErrors && m.Errors < old.Errors)
}

// settle yields the matches that no occurrence from safe on can change.
func (s *dictSearch[T]) settle(safe int) bool {
	q, done := s.queue, 0
	for _, m := range q.matches[:q.n] {
		if unsettled(m, safe) {
			break
		}
		if s.from, done = m.End, done+1; !s.yield(m) {
			return false
		}
	}
	if done > 0 {
		if merges && hasErrors {
			copy(q.leads[:], q.leads[done:q.n])
		}
		q.n = copy(q.matches[:], q.matches[done:q.n])
	}
	return true
}

func unsettled(m DictMatch, safe int) bool {
	if merges {
		return m.End > safe
	}
	return m.Start >= safe
}

// hasRoom settles a full queue, now that the search has reached end.
func hasRoom[T dictText](s *dictSearch[T], end int) bool {
	if overflows {
		return s.queue.n < len(s.queue.matches) || s.makeRoom(end)
	}
	return s.queue.n < len(s.queue.matches) || s.settle(end-dictMaxSpan)
}

// makeRoom settles only if that frees enough to be worth moving the rest.
func (s *dictSearch[T]) makeRoom(end int) bool {
	q := s.queue
	safe := max(end-dictMaxSpan, min(q.known, end-q.span))
	return q.matches[len(q.matches)/2].Start >= safe || s.settle(safe)
}

// decide finds the occurrences that end by limit, given that the rest start at safe or later.
func (s *dictSearch[T]) decide(limit, safe int) bool {
	if wantsEvery && s.every {
		return advance(s, limit)
	}
	if !overflows {
		return advance(s, limit) && s.settle(safe)
	}
	for q := s.queue; advance(s, limit) && s.settle(safe); {
		if q.lost == 0 || q.n > 0 {
			q.known = 0
			return true
		}
		// Go back for the matches that found no room.
		q.known, q.span, q.lost = safe, q.lost, 0
		if aligns {
			s.batch.done = s.from
		} else {
			s.pos, s.state = s.from, 0
		}
		if filtered && !aligns {
			s.frontier = s.from
		}
	}
	return false
}
