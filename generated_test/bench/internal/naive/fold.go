package naive

import (
	"unicode"
	"unicode/utf8"
)

// Fold gives the same string for all strings that dictgen's -fold equates.
func Fold(s, fold string) string {
	if fold == "none" {
		return s
	}
	folded := make([]byte, 0, len(s))
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		if r < utf8.RuneSelf || fold == "unicode" && size > 1 {
			folded = utf8.AppendRune(folded, leastEquivalent(r))
		} else {
			folded = append(folded, s[:size]...)
		}
		s = s[size:]
	}
	return string(folded)
}

func leastEquivalent(r rune) rune {
	least := r
	for f := unicode.SimpleFold(r); f != r; f = unicode.SimpleFold(f) {
		least = min(least, f)
	}
	return least
}
