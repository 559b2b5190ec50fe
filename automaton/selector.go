package automaton

import (
	"cmp"
	"slices"
)

// A selector picks matches from occurrences, as more and more of them become known.
type selector struct {
	*Matcher
	kind      Kind
	from      int     // no match to come starts before
	horizon   int     // occurrences that end here or before have been seen
	unsettled []group // in kind Merged
}

// advance yields the matches that are settled, given that every occurrence
// which ends after horizon starts at safe or later.
func (s *selector) advance(text []byte, horizon, safe int, yield func(Match) bool) bool {
	if s.kind == Merged {
		return s.merge(text, horizon, safe, yield)
	}
	found := s.contenders(text, horizon)
	slices.SortFunc(found, s.compare)
	for _, o := range found {
		if (s.kind == Longest || s.kind == First) && o.Start >= safe {
			break
		}
		if o.Start < s.from || s.kind == Overlapping && o.End <= s.horizon {
			continue
		}
		if s.kind != Overlapping {
			s.from = o.End
		}
		if !yield(o) {
			return false
		}
	}
	s.from, s.horizon = max(s.from, safe), max(s.horizon, horizon)
	return true
}

// compare orders occurrences so that the one which the match kind prefers comes first.
func (s *selector) compare(a, b Match) int {
	switch s.kind {
	case Longest, Merged:
		return cmp.Or(a.Start-b.Start, b.End-a.End, a.Errors-b.Errors, a.Pattern-b.Pattern)
	case First:
		return cmp.Or(a.Start-b.Start, a.Pattern-b.Pattern, a.Errors-b.Errors, b.End-a.End)
	case Earliest:
		return cmp.Or(a.End-b.End, a.Start-b.Start, a.Errors-b.Errors, a.Pattern-b.Pattern)
	}
	return cmp.Or(a.End-b.End, a.Start-b.Start, a.Pattern-b.Pattern)
}

// contenders returns the occurrences from s.from to horizon. When errors are allowed, it leaves out
// each that overlaps a better one of the same pattern.
func (s *selector) contenders(text []byte, horizon int) []Match {
	if s.options.Distance == 0 || s.options.Numeric() || s.kind == Overlapping {
		return s.occurrences(text, s.from, horizon)
	}
	found := s.occurrences(text, max(0, s.from-s.span), min(len(text), horizon+s.span))
	var kept []Match
	byPattern := map[int][]Match{}
	for _, o := range found {
		byPattern[o.Pattern] = append(byPattern[o.Pattern], o)
	}
	for _, o := range found {
		beats := func(rival Match) bool {
			overlaps := rival.Start < o.End && o.Start < rival.End
			inside := o.Start <= rival.Start && rival.End <= o.End && rival != o
			return overlaps && rival.Errors < o.Errors || inside && rival.Errors == o.Errors
		}
		if o.End <= horizon && !slices.ContainsFunc(byPattern[o.Pattern], beats) {
			kept = append(kept, o)
		}
	}
	return kept
}

// A group is occurrences that overlap, directly or through others.
type group struct {
	start, end int
	lead       Match // the first that kind Longest picks, if led
	led        bool
}

func (g *group) shift(by int) {
	g.start, g.end, g.lead.Start, g.lead.End = g.start+by, g.end+by, g.lead.Start+by, g.lead.End+by
}

// merge does the work of advance under Merged. It needs none of the text of a group, which may be
// of any length.
func (s *selector) merge(text []byte, horizon, safe int, yield func(Match) bool) bool {
	contenders := map[Match]bool{}
	for _, o := range s.contenders(text, horizon) {
		contenders[o] = true
	}
	for _, o := range s.occurrences(text, s.from, horizon) {
		if o.End > s.horizon {
			s.join(group{o.Start, o.End, o, contenders[o]})
		}
	}
	s.from, s.horizon = max(s.from, safe), max(s.horizon, horizon)
	settled := 0
	for ; settled < len(s.unsettled) && s.unsettled[settled].end <= s.from; settled++ {
		if g := s.unsettled[settled]; !yield(Match{g.lead.Pattern, g.start, g.end, g.lead.Errors}) {
			return false
		}
	}
	s.unsettled = slices.Delete(s.unsettled, 0, settled)
	return true
}

// join adds a group that ends no sooner than any other, and merges it with those that it overlaps.
func (s *selector) join(g group) {
	for n := len(s.unsettled); n > 0 && s.unsettled[n-1].end > g.start; n-- {
		old := s.unsettled[n-1]
		if old.led && (!g.led || s.compare(old.lead, g.lead) < 0) {
			g.lead, g.led = old.lead, true
		}
		g.start, s.unsettled = min(g.start, old.start), s.unsettled[:n-1]
	}
	s.unsettled = append(s.unsettled, g)
}

// passable returns the offset before which no match to come starts, so that a writer can pass the
// text on.
func (s *selector) passable() int {
	if len(s.unsettled) > 0 {
		return min(s.from, s.unsettled[0].start)
	}
	return s.from
}
