package automaton

import "slices"

// A group is occurrences that overlap, directly or through others.
type group struct {
	start, end int
	lead       Match // the first that kind Longest picks, if led
	led        bool
}

func (g *group) shift(by int) {
	g.start, g.end, g.lead.Start, g.lead.End = g.start+by, g.end+by, g.lead.Start+by, g.lead.End+by
}

// merge is advance for kind Merged. It keeps no text of a group, which may be of any length.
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

// plain returns the offset up to which text that no yielded match covers lies in no match.
func (s *selector) plain() int {
	if len(s.unsettled) > 0 {
		return min(s.from, s.unsettled[0].start)
	}
	return s.from
}
