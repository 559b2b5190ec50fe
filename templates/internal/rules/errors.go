package rules

import (
	"github.com/dictgen/dictgen/templates/internal/engine/approximate"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Outdone reports whether m is only a worse reading of its pattern: whether it
// overlaps an occurrence with fewer errors, or contains one with as many.
//
//dictgen:inline
func Outdone[T input.Text](text T, m occurrence.Match) bool {
	if !Plan.Aligns || m.Errors == 0 {
		return false
	}
	after := func(end int) int {
		_, width := input.Decode(text, end)
		return end + width
	}
	beatenAt := func(end int) bool {
		rival, ok := approximate.Occurrence(text, m.Pattern, end)
		return ok && (rival.Errors < m.Errors && rival.Start < m.End && end > m.Start ||
			rival.Errors == m.Errors && rival.Start >= m.Start && end < m.End) && !(Plan.Allows && allowed(text, rival))
	}
	// The better reading mostly ends next to m.
	if beatenAt(input.Back(text, m.End, 1)) || m.End < len(text) && beatenAt(after(m.End)) {
		return true
	}
	for end, left := m.Start, approximate.Reach(m.Pattern); end < len(text) && left > 0; left -= input.OneIf(end > m.End) {
		if end = after(end); beatenAt(end) {
			return true
		}
	}
	return false
}
