package selection

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
)

// patternRange is the patterns from first up to end.
type patternRange struct{ first, end int }

// Classify finds the lowest pattern that occurs, and then its first match.
func Classify[T input.Text](text T, edits *overlay.Edits) (match occurrence.Match, found bool) {
	wanted := patternRange{0, occurrence.Unwanted}
	search(text, edits, occurrence.EachPattern, func(m occurrence.Match) bool {
		wanted.end = m.Pattern // only those before it are of use now
		return m.Pattern > 0
	}, nil, &wanted)
	if wanted.end != occurrence.Unwanted {
		wanted = patternRange{wanted.end, wanted.end + 1}
		pick(text, edits, occurrence.OnePattern, func(m occurrence.Match) bool {
			match, found = m, true
			return false
		}, &wanted)
	}
	return match, found
}
