package matcher

import "unicode/utf8"

// dictCutsWord reports whether an offset lies between two word characters.
func dictCutsWord[T dictText](text T, at int) bool {
	if at == 0 || at == len(text) {
		return false
	}
	if before, after := text[at-1], text[at]; before|after < utf8.RuneSelf && !eitherJoins(before, after) {
		return wordBytes[int(before&0x7F)]&wordBytes[int(after&0x7F)] != 0
	}
	if hasJoiners {
		if letter, width := dictDecode(text, at); dictRole(letter) == dictJoiner {
			return dictJoins(text, at, at+width)
		}
		if letter, width := dictDecodeLast(text, at); dictRole(letter) == dictJoiner {
			return dictJoins(text, at-width, at)
		}
	}
	after, _ := dictDecode(text, at)
	return dictRole(after) != dictSeparator && dictEndsInWord(text, at)
}

func eitherJoins(a, b byte) bool {
	return hasJoiners && wordBytes[int(a&0x7F)]|wordBytes[int(b&0x7F)] == dictJoiner
}

// dictJoins reports whether the joiner text[start:end] has a word character before it, and one right after.
func dictJoins[T dictText](text T, start, end int) bool {
	if end == len(text) {
		return false
	}
	next, _ := dictDecode(text, end)
	return dictRole(next) == dictWordChar && dictEndsInWord(text, start)
}

// dictEndsInWord reports whether the last character of text[:end] is a word character.
func dictEndsInWord[T dictText](text T, end int) bool {
	for end > 0 {
		letter, width := dictDecodeLast(text, end)
		if role := dictRole(letter); role != dictMark {
			return role != dictSeparator && (!hasJoiners || role != dictJoiner)
		}
		end -= width
	}
	return false
}

// dictWordChar is the role of a word character.
const dictWordChar = 1

// The roles of the characters that are not word characters in themselves.
const (
	dictSeparator = 0
	dictMark      = 2 // has the role of the character before it
	dictJoiner    = 3 // is a word character between two that are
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

// dictKeepBase moves the character to which any marks at an offset belong to just before it, and returns where it then starts.
func dictKeepBase(text []byte, at int) int {
	for end := at; end > 0; {
		letter, width := dictDecodeLast(text, end)
		if end -= width; dictRole(letter) != dictMark {
			return at - copy(text[at-width:at], text[end:])
		}
	}
	return at
}
