package normalized

import "github.com/dictgen/dictgen/templates/internal/occurrence"

// catchUp takes the threads of the tried starts to an offset, before which every start has been tried.
//
//dictgen:inline
func (s *normalizer[T]) catchUp(to int, sink occurrence.Sink[T]) bool {
	if !carriesThreads() {
		return true
	}
	for s.at < to && s.tried.n > 0 {
		if Plan.PlainASCII && s.tried.n == 1 {
			s.at = s.followASCII(&s.tried, s.at, to)
		}
		if Plan.PlainPairs && s.tried.n == 1 {
			s.at = s.followPairs(&s.tried, s.at, to)
		}
		from := s.at
		end := s.read(from, sink)
		if s.isPartial() && s.needsMore(end) {
			return false
		}
		s.step(&s.tried)
		if s.at = end; s.goesByEnd() && s.tried.gap == 0 && !s.report(sink) {
			return false
		}
		if Plan.SkipsRuns && s.tried.still {
			if !s.goesByEnd() {
				s.at = s.runLimit(from, end, to)
			} else if !s.reportRun(from, to, sink) {
				return false
			}
		}
	}
	s.at = to
	return true
}

// needsMore reports whether the threads of the tried starts must wait for more text at the cluster that was read last.
func (s *normalizer[T]) needsMore(end int) bool {
	s.ahead.become(&s.tried)
	s.step(&s.ahead)
	if Plan.WholeWords && Plan.ByEnd && s.ahead.n > 0 && s.ahead.gap == 0 {
		s.wordAfter(end)
	}
	s.starved = s.starved && s.ahead.n > 0
	return s.starved
}

// rankedStart is an occurrence's place among those with one end.
type rankedStart struct{ start, rank int }

func (a rankedStart) before(b rankedStart) bool {
	return a.start < b.start || a.start == b.start && a.rank < b.rank
}

// report gives, in order, the occurrences that end where the tried starts have been taken to.
func (s *normalizer[T]) report(sink occurrence.Sink[T]) bool {
	for last := (rankedStart{-1, 0}); ; {
		first, pattern := rankedStart{s.at, 0}, -1
		for _, t := range s.tried.all[:s.tried.n] {
			if Plan.HasAllow && (isPhrase(t.low) || s.at <= t.reach) || hasSkipped(&t) {
				continue
			}
			for i := t.low; i < t.high && len(keyAt(s.added, i)) == t.depth; i++ {
				place := rankedStart{t.start, sink.Rank(keyOwner(s.added, i) >> 1)}
				if place.rank != occurrence.Unwanted && last.before(place) && place.before(first) && s.hasLetters(i, s.tried.letters-t.letters) && s.mayEndKey(i, s.at) {
					first, pattern = place, keyOwner(s.added, i)>>1
				}
			}
		}
		if pattern < 0 {
			return true
		}
		m := occurrence.Match{Pattern: pattern, Start: first.start, End: s.at}
		if last = first; Plan.Refusable && sink.Refuses(m) {
			continue
		}
		if Plan.PrefersEarliest {
			// The other threads overlap this match, and would hide those of later starts that join them.
			s.tried.keep(func(t *thread) bool { return isPhrase(t.low) })
			return sink.Take(m)
		}
		if !sink.Take(m) {
			return false
		}
	}
}
