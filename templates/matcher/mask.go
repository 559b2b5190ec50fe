package matcher

import "unicode/utf8"

// Mask returns a copy of text in which each character inside any occurrence is mask.
func (DictMatcher) Mask(text []byte, mask rune) []byte {
	return dictMask(text, dictCovered(text), mask)
}

// MaskString is like [DictMatcher.Mask], for a string. With no occurrence it returns text itself.
func (DictMatcher) MaskString(text string, mask rune) string {
	if covered := dictCovered(text); len(covered) > 0 {
		return string(dictMask(text, covered, mask))
	}
	return text
}

type dictRange struct{ start, end int }

// dictCovered returns the union of the occurrences in text, as ranges that do not touch.
func dictCovered[T dictText](text T) (covered []dictRange) {
	occurrences(text, func(m DictMatch) bool {
		covered = dictCover(covered, m)
		return true
	})
	return covered
}

// dictCover adds an occurrence that starts no sooner, or ends no sooner, than those before it.
func dictCover(covered []dictRange, m DictMatch) []dictRange {
	for n := len(covered); n > 0 && covered[n-1].end >= m.Start; n-- {
		m.Start, m.End, covered = min(m.Start, covered[n-1].start), max(m.End, covered[n-1].end), covered[:n-1]
	}
	return append(covered, dictRange{m.Start, m.End})
}

func dictMask[T dictText](text T, covered []dictRange, mask rune) []byte {
	out, copied := make([]byte, 0, len(text)), 0
	for _, r := range covered {
		out, copied = append(out, text[copied:r.start]...), r.end
		for range string(text[r.start:r.end]) {
			out = utf8.AppendRune(out, mask)
		}
	}
	return append(out, text[copied:]...)
}
