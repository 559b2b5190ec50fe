package within

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// foldPiece puts n bytes of the folded form of text[at:] in out, and returns how far it got.
func foldPiece[T input.Text](out *[64]byte, text T, at int) (n, next int) {
	for at < len(text) && n <= len(out)-utf8.UTFMax {
		if Plan.FoldsWide && text[at] >= utf8.RuneSelf {
			if letter, width := input.Decode(text, at); width > 1 {
				n, at = n+utf8.EncodeRune(out[n:], smallLetter(letter)), at+width
				continue
			}
		}
		out[n] = text[at] | byte(0x20*input.OneIf(text[at]-'A' < 26))
		n, at = n+1, at+1
	}
	return n, at
}

// smallLetter returns the folded form of a letter, if a pattern has that.
func smallLetter(letter rune) rune {
	for low, high := 0, len(Plan.Capitals); low < high; {
		if middle := (low + high) >> 1; Plan.Capitals[middle] == int(letter) {
			return rune(Plan.Smalls[middle])
		} else if Plan.Capitals[middle] < int(letter) {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return letter
}
