package api

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/perfect"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

func contains[T input.Text](text T, edits *overlay.Edits) bool {
	if Plan.ContainsByPrefixes && len(text) <= prefilter.Plan.Short {
		return (prefilter.Plan.LinesByPrefixes || !overlay.Hopeless(text, edits)) && prefilter.HoldsPrefix(text)
	}
	if occurrence.Plan.Goals&occurrence.AnyPattern == 0 {
		return !selection.Matches(text, edits, func(occurrence.Match) bool { return false })
	}
	return !selection.Occurrences(text, edits, occurrence.AnyPattern, func(occurrence.Match) bool { return false }, nil)
}

func find[T input.Text](text T, edits *overlay.Edits) (first occurrence.Match, found bool) {
	selection.Matches(text, edits, func(m occurrence.Match) bool {
		first, found = m, true
		return false
	})
	return first, found
}

func count[T input.Text](text T, edits *overlay.Edits) (n int) {
	selection.Matches(text, edits, func(occurrence.Match) bool {
		n++
		return true
	})
	return n
}

func which[T input.Text](text T, edits *overlay.Edits, set *selection.Set) {
	selection.Occurrences(text, edits, occurrence.EachPattern, func(m occurrence.Match) bool {
		selection.Include(set, m.Pattern)
		return true
	}, set)
}

//dictgen:inline
func lookup[T input.Text](text T) (int, bool) {
	if perfect.Plan.Active {
		return perfect.Lookup(text)
	}
	return selection.Lookup(text, nil)
}
