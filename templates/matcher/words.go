package matcher

import "unicode/utf8"

// dictCutsWord reports whether an offset lies between two word characters.
func dictCutsWord[T dictText](text T, at int) bool {
	if at == 0 || at == len(text) {
		return false
	}
	if before, after := text[at-1], text[at]; before|after < utf8.RuneSelf {
		return wordBytes[int(before&0x7F)]&wordBytes[int(after&0x7F)] != 0
	}
	after, _ := dictDecode(text, at)
	return dictRole(after) != dictSeparator && dictEndsInWord(text, at)
}

// dictEndsInWord reports whether the last character of text[:end] is a word character.
func dictEndsInWord[T dictText](text T, end int) bool {
	for end > 0 {
		letter, width := dictDecodeLast(text, end)
		if role := dictRole(letter); role != dictMark {
			return role != dictSeparator
		}
		end -= width
	}
	return false
}

// The roles of the characters that are not word characters in themselves.
const (
	dictSeparator = 0
	dictMark      = 2 // has the role of the character before it
)

func dictRole(letter rune) int {
	if letter < utf8.RuneSelf {
		return wordBytes[int(letter)]
	}
	low, high := 0, wordRunCount
	for high-low > 1 {
		if middle := (low + high) / 2; wordRuns[middle]>>2 <= int(letter) {
			low = middle
		} else {
			high = middle
		}
	}
	return wordRuns[low] & 3
}
