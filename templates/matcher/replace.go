package matcher

import "strings"

// Replace returns a copy of text in which each match is replaced by what with returns for it.
func (DictMatcher) Replace(text []byte, with func(DictMatch) string) []byte {
	out, copied := make([]byte, 0, len(text)), 0
	matches(text, dictFirstChunk, func(m DictMatch) bool {
		out, copied = append(append(out, text[copied:m.Start]...), with(m)...), m.End
		return true
	})
	return append(out, text[copied:]...)
}

// ReplaceString is like [DictMatcher.Replace], for a string. With no match it returns text itself.
func (DictMatcher) ReplaceString(text string, with func(DictMatch) string) string {
	var out strings.Builder
	copied := 0
	matches(text, dictFirstChunk, func(m DictMatch) bool {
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
