package api

import (
	"io"
	"strings"

	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/selection"
	"github.com/dictgen/dictgen/templates/internal/stream"
)

// Replace returns a copy of text in which each match is replaced by what with returns for it.
func (Matcher) Replace(text []byte, with func(occurrence.Match) string) []byte {
	return replace(text, nil, with)
}

// ReplaceString is like [Matcher.Replace], for a string. With no match it returns text itself.
func (Matcher) ReplaceString(text string, with func(occurrence.Match) string) string {
	return replaceString(text, nil, with)
}

// ReplaceWriter returns a writer that passes on to w what Replace would give for all
// that is written to it. It holds back the text that more input could still bear on.
// Close writes that text, and leaves w open. The writer is for one goroutine at a time.
func (Matcher) ReplaceWriter(w io.Writer, with func(occurrence.Match) string) io.WriteCloser {
	return stream.NewReplacer(w, nil, with)
}

//dictgen:inline
func replace(text []byte, edits *overlay.Edits, with func(occurrence.Match) string) []byte {
	out, copied := make([]byte, 0, len(text)), 0
	selection.Matches(text, edits, func(m occurrence.Match) bool {
		out, copied = append(append(out, text[copied:m.Start]...), with(m)...), m.End
		return true
	})
	return append(out, text[copied:]...)
}

//dictgen:inline
func replaceString(text string, edits *overlay.Edits, with func(occurrence.Match) string) string {
	var out strings.Builder
	copied := 0
	selection.Matches(text, edits, func(m occurrence.Match) bool {
		if copied == 0 {
			out.Grow(len(text))
		}
		out.WriteString(text[copied:m.Start])
		out.WriteString(with(m))
		copied = m.End
		return true
	})
	if copied == 0 {
		return text
	}
	out.WriteString(text[copied:])
	return out.String()
}
