package api

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

// Mask returns a copy of text in which each character inside any occurrence is mask.
func (Matcher) Mask(text []byte, mask rune) []byte { return masked(text, covered(text, nil), mask) }

// MaskString is like [Matcher.Mask], for a string. With no occurrence it returns text itself.
func (Matcher) MaskString(text string, mask rune) string { return maskString(text, nil, mask) }

//dictgen:inline
func maskString(text string, edits *overlay.Edits, mask rune) string {
	if ranges := covered(text, edits); len(ranges) > 0 {
		return string(masked(text, ranges, mask))
	}
	return text
}

type textRange struct{ start, end int }

// covered returns the union of the occurrences in text, as ranges that do not touch.
func covered[T input.Text](text T, edits *overlay.Edits) (ranges []textRange) {
	selection.Occurrences(text, edits, occurrence.EachSpan, func(m occurrence.Match) bool {
		// It starts no sooner, or ends no sooner, than those before it.
		for n := len(ranges); n > 0 && ranges[n-1].end >= m.Start; n-- {
			m.Start, m.End, ranges = min(m.Start, ranges[n-1].start), max(m.End, ranges[n-1].end), ranges[:n-1]
		}
		ranges = append(ranges, textRange{m.Start, m.End})
		return true
	}, nil)
	return ranges
}

func masked[T input.Text](text T, ranges []textRange, mask rune) []byte {
	out, copied := make([]byte, 0, len(text)), 0
	for _, r := range ranges {
		out, copied = append(out, text[copied:r.start]...), r.end
		for range string(text[r.start:r.end]) {
			out = utf8.AppendRune(out, mask)
		}
	}
	return append(out, text[copied:]...)
}
