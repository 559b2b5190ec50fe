package automaton

import "unicode/utf8"

// Replace returns a copy of text in which each match is replaced by what with
// returns. It panics in kind Overlapping, whose matches cannot all be replaced.
func (m *Matcher) Replace(text []byte, with func(Match) string) []byte {
	m.mustNotOverlap()
	out := make([]byte, 0, len(text))
	copied := 0
	for match := range m.All(text) {
		out = append(append(out, text[copied:match.Start]...), with(match)...)
		copied = match.End
	}
	return append(out, text[copied:]...)
}

func (m *Matcher) mustNotOverlap() {
	if m.options.Match == Overlapping {
		panic("automaton: overlapping matches cannot be replaced")
	}
}

// Mask returns a copy of text in which each character inside any occurrence is mask.
func (m *Matcher) Mask(text []byte, mask rune) []byte {
	depth := make([]int, len(text)+1) // how many occurrences begin, less how many end
	for o := range m.matches(text, Overlapping) {
		depth[o.Start]++
		depth[o.End]--
	}
	out := make([]byte, 0, len(text))
	for start, open := 0, 0; start < len(text); {
		end := start
		for ; open+depth[end] > 0; end++ {
			open += depth[end]
		}
		for range utf8.RuneCount(text[start:end]) {
			out = utf8.AppendRune(out, mask)
		}
		if end < len(text) {
			out = append(out, text[end])
		}
		start, open = end+1, 0
	}
	return out
}
