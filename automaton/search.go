package automaton

import (
	"cmp"
	"iter"
	"maps"
	"slices"
)

// Contains reports whether any pattern occurs in text.
func (m *Matcher) Contains(text []byte) bool {
	if m.regexps != nil {
		return len(m.firstOfEach(m.ruled(text, m.plainFinder(text)), 1)) > 0
	}
	for range m.matches(text, Overlapping) {
		return true
	}
	return false
}

// Find returns the first match that All yields.
func (m *Matcher) Find(text []byte) (Match, bool) {
	for match := range m.All(text) {
		return match, true
	}
	return Match{}, false
}

// All yields the matches in text.
func (m *Matcher) All(text []byte) iter.Seq[Match] { return m.matches(text, m.options.Match) }

// Count returns the number of matches that All yields.
func (m *Matcher) Count(text []byte) int {
	n := 0
	for range m.All(text) {
		n++
	}
	return n
}

// Which returns the patterns that occur in text, in order, whatever the match kind.
func (m *Matcher) Which(text []byte) []int {
	if m.regexps != nil {
		return m.whichRegexps(text)
	}
	seen := map[int]bool{}
	for o := range m.matches(text, Overlapping) {
		seen[o.Pattern] = true
	}
	return slices.Sorted(maps.Keys(seen))
}

// Classify returns the first match of the lowest-numbered pattern that occurs in text, as Find would if that pattern were alone.
func (m *Matcher) Classify(text []byte) (Match, bool) {
	if m.regexps != nil {
		m.mustHaveSpans()
		if found := m.firstOfEach(m.ruled(text, m.plainFinder(text)), 1); len(found) > 0 {
			return found[0], true
		}
		return Match{}, false
	}
	patterns := m.Which(text)
	if len(patterns) == 0 {
		return Match{}, false
	}
	alone, known := m.alone.Load(patterns[0])
	if !known {
		alone = m.only(patterns[0])
		m.alone.Store(patterns[0], alone)
	}
	match, ok := alone.(*Matcher).Find(text)
	match.Pattern = patterns[0]
	return match, ok
}

// only returns a matcher of one pattern, which reads text as the whole list does.
func (m *Matcher) only(pattern int) (alone *Matcher) {
	if one := m.patterns[pattern : pattern+1]; m.disguised != nil {
		alone, _ = newDisguised(one, m.options, m.disguised.reader) // it was read once
	} else {
		alone, _ = New(one, m.options)
	}
	return alone
}

// matches works through text a window at a time. Windows start small, for Find.
func (m *Matcher) matches(text []byte, kind Kind) iter.Seq[Match] {
	if m.regexps != nil {
		return m.regexpMatches(m.ruled(text, m.plainFinder(text)), kind)
	}
	if m.disguised != nil {
		return m.disguisedMatches(text, kind, len(text))
	}
	return func(yield func(Match) bool) {
		s := selector{Matcher: m, kind: kind}
		for window := 64; s.horizon < len(text); window = min(2*window, 4096+4*m.span) {
			horizon, safe := len(text), len(text)
			if s.horizon+window < len(text) {
				horizon, safe = s.horizon+window, s.horizon+window-m.span
			}
			if !s.advance(text, horizon, safe, yield) {
				return
			}
		}
	}
}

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

// compare puts the occurrence first that the match kind prefers.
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

// contenders returns the occurrences from s.from to horizon, less those that
// are only a worse reading of a neighbour.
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
