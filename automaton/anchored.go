package automaton

import (
	"cmp"
	"slices"
)

// Lookup returns the number of the pattern that matches the whole text. If none does, it returns 0
// and false. Among several, it chooses as [Matcher.Prefix] does.
func (m *Matcher) Lookup(text []byte) (pattern int, ok bool) {
	if m.disguised == nil && len(text) > m.span {
		return 0, false
	}
	match, ok := m.pinned(text, true, true)
	return match.Pattern, ok
}

// Prefix returns the longest occurrence at the start of text, and whether there is one. Under
// [First], it returns the one that is first in the list. If [Options.Distance] is set, it prefers
// fewer errors, then the shorter span, then the lower number.
func (m *Matcher) Prefix(text []byte) (Match, bool) {
	m.mustHaveSpans()
	return m.pinned(text, true, false)
}

// Suffix returns the longest occurrence at the end of text, and whether there is one. If
// [Options.Distance] is set, it chooses as [Matcher.Prefix] does. It panics if the patterns are
// regular expressions.
func (m *Matcher) Suffix(text []byte) (Match, bool) {
	m.mustBeLiteral("Suffix")
	return m.pinned(text, false, true)
}

// pinned returns the best occurrence that reaches the start of text, its end, or both.
func (m *Matcher) pinned(text []byte, start, end bool) (Match, bool) {
	var found []Match
	if m.regexps != nil {
		found = m.regexpsAtStart(text)
	} else if m.disguised != nil {
		found = m.disguisedPinned(text, start, end)
	} else if start {
		found = slices.DeleteFunc(m.spans(text, 0, min(len(text), m.span)), func(o Match) bool {
			return o.Start != 0 || m.isAllowed(text, o)
		})
	} else {
		found = m.occurrences(text, max(0, len(text)-m.span), len(text))
	}
	found = slices.DeleteFunc(found, func(o Match) bool { return end && o.End != len(text) })
	if len(found) == 0 {
		return Match{}, false
	}
	return slices.MinFunc(found, func(a, b Match) int {
		shorter := (a.End - a.Start) - (b.End - b.Start)
		switch {
		case m.options.Distance > 0:
			return cmp.Or(a.Errors-b.Errors, shorter, a.Pattern-b.Pattern)
		case m.options.Match == First && !end:
			return a.Pattern - b.Pattern
		}
		return cmp.Or(-shorter, a.Pattern-b.Pattern)
	}), true
}
