// Package wordchar says where words start and end.
package wordchar

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
)

// Settings are those of this package.
type Settings struct {
	HasJoiners       bool
	UnderscoreBreaks bool

	// WordBytes gives the role in words of each character of ASCII.
	WordBytes []int
	// WordRuns gives each character at which the role changes, times four, plus the role, as of Unicode 15.0.0.
	WordRuns []int
}

// Plan has their values.
var Plan Settings

// The roles of characters in words.
const (
	Separator = 0
	WordChar  = 1
	Mark      = 2 // has the role of the character before it
	Joiner    = 3 // is a word character between two that are
)

// CutsWord reports whether an offset lies between two word characters.
func CutsWord[T input.Text](text T, at int) bool {
	if at == 0 || at == len(text) {
		return false
	}
	if before, after := text[at-1], text[at]; before|after < utf8.RuneSelf && !(Plan.HasJoiners && Plan.WordBytes[int(before&0x7F)]|Plan.WordBytes[int(after&0x7F)] == Joiner) {
		return Plan.WordBytes[int(before&0x7F)]&Plan.WordBytes[int(after&0x7F)] != 0
	}
	if Plan.HasJoiners {
		if letter, width := input.Decode(text, at); Role(letter) == Joiner {
			return joins(text, at, at+width)
		}
		if letter, width := input.DecodeLast(text, at); Role(letter) == Joiner {
			return joins(text, at-width, at)
		}
	}
	after, _ := input.Decode(text, at)
	return Role(after) != Separator && EndsInWord(text, at)
}

// CutsUnless is [CutsWord] for an end that a star may open.
//
//dictgen:inline
func CutsUnless[T input.Text](open int, text T, at int) bool {
	return (!list.Plan.HasStems || open == 0) && CutsWord(text, at)
}

// joins reports whether the joiner text[start:end] has a word character before it, and one right after.
func joins[T input.Text](text T, start, end int) bool {
	if end == len(text) {
		return false
	}
	next, _ := input.Decode(text, end)
	return Role(next) == WordChar && EndsInWord(text, start)
}

// EndsInWord reports whether the last character of text[:end] is a word character.
func EndsInWord[T input.Text](text T, end int) bool {
	for end > 0 {
		letter, width := input.DecodeLast(text, end)
		if role := Role(letter); role != Mark {
			return role != Separator && (!Plan.HasJoiners || role != Joiner)
		}
		end -= width
	}
	return false
}

func Role(letter rune) int {
	if letter < utf8.RuneSelf {
		return Plan.WordBytes[int(letter)]
	}
	low, high := 0, len(Plan.WordRuns)
	for high-low > 1 {
		if middle := (low + high) / 2; Plan.WordRuns[middle]>>2 <= int(letter) {
			low = middle
		} else {
			high = middle
		}
	}
	return Plan.WordRuns[low] & 3
}

// KeepBase returns how much of text to drop, about n bytes. It changes the text
// so that any marks at the start of the rest still follow a character of the right role.
func KeepBase(text []byte, n int) int {
	at := input.CharStart(text, n)
	if !Plan.UnderscoreBreaks {
		text[at-1] = "\xff_"[input.OneIf(EndsInWord(text, at))]
		return at - 1
	}
	for end := at; end > 0; {
		letter, width := input.DecodeLast(text, end)
		if end -= width; Role(letter) != Mark {
			return at - copy(text[at-width:at], text[end:])
		}
	}
	return at
}
