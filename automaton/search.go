package automaton

import (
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

// Find returns the first match in text, and whether there is one.
func (m *Matcher) Find(text []byte) (Match, bool) {
	for match := range m.All(text) {
		return match, true
	}
	return Match{}, false
}

// All yields the matches in text, in order. [Options.Match] says which occurrences those are.
func (m *Matcher) All(text []byte) iter.Seq[Match] { return m.matches(text, m.options.Match) }

// Count returns the number of matches that [Matcher.All] yields.
func (m *Matcher) Count(text []byte) int {
	n := 0
	for range m.All(text) {
		n++
	}
	return n
}

// Which returns the numbers of the patterns that occur in text, in increasing order, whatever
// [Options.Match] is.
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

// Classify treats the list as rules in order of priority. It takes the lowest-numbered pattern that
// occurs anywhere in text, and returns the match that [Matcher.Find] would give if that pattern
// were alone. It returns false if no pattern occurs.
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
		alone, _ = newDisguised(one, m.options, m.disguised.reader) // New has accepted it before
	} else {
		alone, _ = New(one, m.options)
	}
	return alone
}

// matches yields the matches of a kind. It reads text in windows that start small, so that Find can
// stop early.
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
