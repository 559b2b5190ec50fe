package automaton

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// occurrences returns those within text[from:to], ordered by end, start and
// pattern. The rest of the text is their context.
func (m *Matcher) occurrences(text []byte, from, to int) []Match {
	found := m.spans(text, from, to)
	if m.reversed != nil {
		// Each pattern and end keeps the span with the fewest errors, then the shortest.
		slices.SortFunc(found, func(a, b Match) int {
			return cmp.Or(a.End-b.End, a.Pattern-b.Pattern, a.Errors-b.Errors, b.Start-a.Start)
		})
		found = slices.CompactFunc(found, func(a, b Match) bool { return a.End == b.End && a.Pattern == b.Pattern })
	}
	if m.literal == nil {
		slices.SortFunc(found, func(a, b Match) int { return cmp.Or(a.End-b.End, a.Start-b.Start, a.Pattern-b.Pattern) })
	}
	return slices.DeleteFunc(found, func(o Match) bool { return o.Start < from || m.isAllowed(text, o) })
}

// spans returns the spans that spell a pattern and cut no word: all those
// within text[from:to], and perhaps some that start earlier.
func (m *Matcher) spans(text []byte, from, to int) []Match {
	if m.options.Numeric() {
		return m.seriesSpans(text, from, to)
	}
	var found []Match
	add := func(span Match) {
		stem := m.dict.Stem(span.Pattern)
		if span.Errors <= m.options.MaxErrors(len(m.dict.Words[span.Pattern])) &&
			(stem&alphabet.OpenStart != 0 || !m.cutsWord(text, span.Start)) && (stem&alphabet.OpenEnd != 0 || !m.cutsWord(text, span.End)) {
			found = append(found, span)
		}
	}
	var near *aligner
	if m.reversed != nil {
		near = &aligner{Matcher: m, text: text, found: add}
	}
	state := int32(0)
	for end := m.letterStart(text, from); end < to; {
		symbol, width := m.dict.First(text[end:])
		if end += width; end > to {
			break
		}
		if near != nil {
			near.spansEndingAt(end)
			continue
		}
		state = m.literal.Step(state, symbol)
		for pattern := range m.literal.Values(state) {
			add(Match{Pattern: int(pattern), Start: m.back(text, end, len(m.dict.Words[pattern])), End: end})
		}
	}
	return found
}

// cutsWord reports whether words matter and offset lies between two word characters.
func (m *Matcher) cutsWord(text []byte, offset int) bool {
	return m.options.Words && m.words.Cuts(text, offset)
}

// back returns the offset that is n letters before end, or 0.
func (m *Matcher) back(text []byte, end, n int) int {
	if !m.dict.Chars {
		return max(0, end-n)
	}
	for ; n > 0 && end > 0; n-- {
		_, width := utf8.DecodeLastRune(text[:end])
		end -= width
	}
	return end
}

// letterStart returns the start of the letter that holds offset.
func (m *Matcher) letterStart(text []byte, offset int) int {
	if m.dict.Chars {
		return charStart(text, offset)
	}
	return offset
}

func charStart(text []byte, offset int) int {
	for start := offset - 1; start >= 0 && start > offset-utf8.UTFMax; start-- {
		if _, width := utf8.DecodeRune(text[start:]); start+width > offset {
			return start
		}
	}
	return offset
}

// seriesSpans returns the spans within text[from:to] whose numbers are near those of a pattern, in order of their ends.
func (m *Matcher) seriesSpans(text []byte, from, to int) (found []Match) {
	for end := from + 1; end <= to; end++ {
		for i, pattern := range m.patterns {
			start, errors := end-len(pattern), 0
			if start < from || m.dict.Words[i] == nil {
				continue
			}
			for j := 0; j < len(pattern) && errors <= m.options.Distance; j++ {
				difference := int(max(pattern[j], text[start+j]) - min(pattern[j], text[start+j]))
				if m.options.Metric == Delta {
					errors = max(errors, difference)
				} else {
					errors += difference
				}
			}
			if errors <= m.options.Distance {
				found = append(found, Match{Pattern: i, Start: start, End: end, Errors: errors})
			}
		}
	}
	return found
}
