package selection

import (
	"cmp"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
)

func Lookup[T input.Text](text T, edits *overlay.Edits) (pattern int, ok bool) {
	var best occurrence.Match
	atStart(text, edits, func(m occurrence.Match) bool {
		if m.End-m.Start == len(text) && (!Plan.Ties || !ok || closer(m, best)) {
			best, ok = m, true
		}
		return true
	})
	return best.Pattern, ok
}

// Prefix returns the preferred occurrence at the start of text.
func Prefix[T input.Text](text T, edits *overlay.Edits) (best occurrence.Match, found bool) {
	atStart(text, edits, func(m occurrence.Match) bool {
		if m.Start == 0 && (!found || Plan.Errors && closer(m, best) || !Plan.Errors && beats(m, best)) {
			best, found = m, true
		}
		return true
	})
	return best, found
}

// Suffix returns the preferred occurrence at the end of text.
func Suffix[T input.Text](text T, edits *overlay.Edits) (best occurrence.Match, found bool) {
	compiled := overlay.Compiled(text, edits, occurrence.EachSpan)
	e := overlay.Over(compiled, text, edits, occurrence.EachSpan)
	sink := newSink(text, edits, occurrence.EachSpan, occurrence.Yield(func(m occurrence.Match) bool {
		if m.End == len(text) && (!found || closer(m, best)) {
			best, found = m, true
		}
		return true
	}), nil, nil)
	e.(occurrence.Ending[T]).AtEnd(sink)
	return best, found
}

//dictgen:inline
func atStart[T input.Text](text T, edits *overlay.Edits, yield occurrence.Yield) {
	compiled := overlay.Compiled(text, edits, occurrence.EachSpan)
	e := overlay.Over(compiled, text, edits, occurrence.EachSpan)
	sink := newSink(text, edits, occurrence.EachSpan, yield, nil, nil)
	e.AtStart(sink)
}

// closer reports whether m is preferred to an occurrence that is pinned to the same end.
//
//dictgen:inline
func closer(m, old occurrence.Match) bool {
	if Plan.Errors {
		return cmp.Or(m.Errors-old.Errors, (m.End-m.Start)-(old.End-old.Start), m.Pattern-old.Pattern) < 0
	}
	return m.Start < old.Start || Plan.Ties && m.Start == old.Start && m.Pattern < old.Pattern
}
