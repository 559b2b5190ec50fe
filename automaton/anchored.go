package automaton

import (
	"cmp"
	"slices"
)

// Lookup returns the pattern whose occurrence is the whole text, or 0 and false.
func (m *Matcher) Lookup(text []byte) (pattern int, ok bool) {
	if m.disguised == nil && len(text) > m.span {
		return 0, false
	}
	match, ok := m.pinned(text, true, true)
	return match.Pattern, ok
}

// Prefix returns the longest occurrence at the start of text; in kind First,
// the one with the lowest number. With a Distance it prefers fewer errors,
// then the shorter span, then the lower number.
func (m *Matcher) Prefix(text []byte) (Match, bool) {
	m.mustHaveSpans()
	return m.pinned(text, true, false)
}

// Suffix returns the longest occurrence at the end of text. With a Distance it chooses as Prefix does.
func (m *Matcher) Suffix(text []byte) (Match, bool) {
	m.mustBeLiteral("Suffix")
	return m.pinned(text, false, true)
}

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
