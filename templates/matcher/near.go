package matcher

import (
	"cmp"
	"math"
)

// dictBatch holds the next occurrences in order, since they are not found in order.
type dictBatch struct {
	found       [64]DictMatch
	n           int
	done, limit int       // it is for the ends after done, up to limit
	last        DictMatch // the batch before was full, and ended with this
	atStart     bool      // only spans that start the text count
}

func dictCompare(a, b DictMatch) int {
	return cmp.Or(a.End-b.End, a.Start-b.Start, a.Pattern-b.Pattern)
}

// add puts m in its place. A full batch drops its last, and leaves later ends to the next.
func (b *dictBatch) add(m DictMatch) {
	i := b.n
	for i > 0 && dictCompare(m, b.found[i-1]) < 0 {
		i--
	}
	if i == len(b.found) || dictCompare(m, b.last) <= 0 {
		return
	}
	b.n = min(b.n+1, len(b.found))
	copy(b.found[i+1:b.n], b.found[i:])
	if b.found[i] = m; b.n == len(b.found) {
		b.limit = b.found[b.n-1].End
	}
}

// gather deals with the occurrences that end by limit, a batch at a time.
func (s *dictSearch[T]) gather(limit int) bool {
	b := &s.batch
	for b.last = (DictMatch{}); b.done < limit; {
		if hasLoose {
			b.n, b.limit = 0, min(limit, b.done+dictFirstChunk)
			for end := dictCharStart(s.text, b.done); end < b.limit; {
				_, width := dictDecode(s.text, end)
				end += width
				for i := range looseCount {
					s.try(loose[i], end)
				}
			}
		} else {
			b.n, b.limit = 0, limit
		}
		if numeric {
			s.measure()
		}
		if hasMachine {
			s.pos, s.state = dictCharStart(s.text, b.done-dictMaxSpan), startState
			if filtered {
				s.frontier = s.pos
			}
			drive(s, b.limit)
		}
		for _, m := range b.found[:b.n] {
			if !s.take(m) {
				return false
			}
		}
		if b.done = b.limit; b.n == len(b.found) {
			b.done, b.last = b.limit-1, b.found[b.n-1]
		}
	}
	return true
}

// suspect tries the patterns that the automaton, in state, has found a sign of.
func (s *dictSearch[T]) suspect(end, state int) bool {
	if end > s.batch.limit {
		return false
	}
	for node := dictOutput(state); node != 0; node = links[node] {
		if !findsPieces {
			s.try(numbers[node], end)
		} else {
			// A piece ends here. Try each end that the rest of its pattern can reach with errors to spare.
			pattern, from, to := pieceOf[node], pieceFrom[node], pieceTo[node]
			first, last := dictTermsOf(pattern)
			spare := -1
			dictAlign(s.text, back(s.text, end, lengths[node]), -1, first+from-1, from, mostErrors(last-first), func(_, errors int) bool {
				spare = max(spare, mostErrors(last-first)-errors)
				return errors > 0
			})
			if spare >= 0 {
				dictAlign(s.text, end, 1, first+to, last-first-to, spare, func(end, _ int) bool {
					s.try(pattern, end)
					return true
				})
			}
		}
	}
	return true
}

// try adds the occurrence of a pattern at an end to the batch, unless it is there.
func (s *dictSearch[T]) try(pattern, end int) {
	b := &s.batch
	if end <= b.done || end > b.limit {
		return
	}
	for i := b.n - 1; i >= 0 && b.found[i].End >= end; i-- {
		if b.found[i].End == end && b.found[i].Pattern == pattern {
			return
		}
	}
	if m, ok := dictOccurrence(s.text, pattern, end, b.atStart); ok {
		b.add(m)
	}
}

// dictOccurrence returns the occurrence of a pattern at an end: the span with the fewest errors, then the shortest.
func dictOccurrence[T dictText](text T, pattern, end int, atStart bool) (m DictMatch, ok bool) {
	if wholeWords && cutsWord(text, end, stemOf(pattern)&dictOpenEnd) {
		return m, false
	}
	first, last := dictTermsOf(pattern)
	dictAlign(text, end, -1, last-1, last-first, mostErrors(last-first), func(start, errors int) bool {
		if (!hasErrors || !ok || errors < m.Errors) && (start == 0 || !atStart) && !(wholeWords && cutsWord(text, start, stemOf(pattern)&dictOpenStart)) {
			m, ok = DictMatch{Pattern: pattern, Start: start, End: end, Errors: counted(errors)}, true
		}
		return hasErrors && (!ok || m.Errors > 0)
	})
	return m, ok && !(hasAllow && dictAllowed(text, m))
}

// mostErrors returns how many errors a pattern of some length may have.
func mostErrors(length int) int {
	if charsPerError > 0 {
		return min(dictDistance, length/charsPerError)
	}
	return dictDistance
}

func counted(errors int) int {
	if hasErrors {
		return errors
	}
	return 0
}

// take deals with the next occurrence.
func (s *dictSearch[T]) take(m DictMatch) bool {
	if !selects || wantsEvery && s.every {
		return s.yield(m)
	}
	if m.Start < s.from || hasErrors && !numeric && !merges && dictOutdone(s.text, m) {
		return true
	}
	if !queued {
		s.from = m.End
		return s.yield(m)
	}
	if merges && hasErrors {
		if s.queue.next = m; !numeric && dictOutdone(s.text, m) {
			s.queue.next.Start = math.MaxInt // any other is preferred
		}
	}
	s.queue.offer(m)
	return hasRoom(s, m.End)
}

// dictOutdone reports whether m is only a worse reading of its pattern: whether it
// overlaps an occurrence with fewer errors, or contains one with as many.
func dictOutdone[T dictText](text T, m DictMatch) bool {
	if m.Errors == 0 {
		return false
	}
	after := func(end int) int {
		_, width := dictDecode(text, end)
		return end + width
	}
	beatenAt := func(end int) bool {
		rival, ok := dictOccurrence(text, m.Pattern, end, false)
		return ok && (rival.Errors < m.Errors && rival.Start < m.End && end > m.Start ||
			rival.Errors == m.Errors && rival.Start >= m.Start && end < m.End)
	}
	// The better reading mostly ends next to m.
	if beatenAt(dictBack(text, m.End, 1)) || m.End < len(text) && beatenAt(after(m.End)) {
		return true
	}
	first, last := dictTermsOf(m.Pattern)
	for end, left := m.Start, last-first+dictDistance; end < len(text) && left > 0; left -= dictOneIf(end > m.End) {
		if end = after(end); beatenAt(end) {
			return true
		}
	}
	return false
}
