package naive

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

// WholeWords keeps the occurrences that dictgen's -words permits.
func (r Result) WholeWords() Result {
	r.found = slices.DeleteFunc(slices.Clone(r.found), func(o occurrence) bool {
		return r.insideWord(o.start) || r.insideWord(o.end)
	})
	return r
}

func (r Result) insideWord(offset int) bool {
	before, _ := utf8.DecodeLastRuneInString(r.text[:offset])
	after, _ := utf8.DecodeRuneInString(r.text[offset:])
	return isWordCharacter(before) && isWordCharacter(after)
}

func isWordCharacter(r rune) bool {
	unspaced := unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana,
		unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar)
	return r == '_' || unicode.In(r, unicode.L, unicode.M, unicode.Nd) && !unspaced
}
