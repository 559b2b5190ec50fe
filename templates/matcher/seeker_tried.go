package matcher

// catchUp deals with what ends by an offset, before which every start has been tried.
func (s *dictSeeker[T]) catchUp(to int, yield func(DictMatch) bool) bool {
	if loops || ordersByEnd {
		for s.at < to && s.tried.n > 0 {
			if skims && s.tried.n == 1 {
				s.at = s.skim(&s.tried, s.at, to)
			}
			end := s.read(s.at)
			if streams && s.partial && s.needsMore(end) {
				return false
			}
			s.step(&s.tried)
			if s.at = end; ordersByEnd && !s.every && s.tried.gap == 0 && !s.report(yield) {
				return false
			}
		}
		s.at = to
	}
	if m := s.pending; merges && m.End != 0 && m.End <= to {
		s.pending.End = 0
		return yield(m)
	}
	return true
}

// needsMore reports whether the threads of the tried starts must wait for more text at the cluster that was read last.
func (s *dictSeeker[T]) needsMore(end int) bool {
	s.ahead.become(&s.tried)
	s.step(&s.ahead)
	if wholeWords && ordersByEnd && s.ahead.n > 0 && s.ahead.gap == 0 {
		s.wordAfter(end)
	}
	s.starved = s.starved && s.ahead.n > 0
	return s.starved
}

// report yields the matches that end where the tried starts have been taken to.
func (s *dictSeeker[T]) report(yield func(DictMatch) bool) bool {
	for last := (DictMatch{Start: -1}); ; {
		var first DictMatch
		for _, t := range s.tried.all[:s.tried.n] {
			for i := t.low; i < t.high && len(key(s, i)) == t.depth; i++ {
				m := DictMatch{Pattern: owner(s, i) >> 1, Start: t.start, End: s.at}
				if !(hasAllow && (i < firstKey || m.End <= t.reach)) && dictPrecedes(last, m) && (first.End == 0 || dictPrecedes(m, first)) &&
					isKept(s, i) && !(wholeWords && owner(s, i)&1 != 0 && s.wordAfter(m.End)) {
					first = m
				}
			}
		}
		if first.End == 0 {
			return true
		}
		if prefersEarliest {
			s.tried.keep(func(t *dictThread) bool { return t.low < firstKey })
			return yield(first)
		}
		if last = first; !yield(first) {
			return false
		}
	}
}

func dictPrecedes(a, b DictMatch) bool {
	return a.Start < b.Start || a.Start == b.Start && a.Pattern < b.Pattern
}
