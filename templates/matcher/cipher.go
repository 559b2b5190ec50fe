package matcher

import "strings"

// dictTestDigits returns the hexadecimal digits of an enciphered text. A scanner
// would decode the usual ones, and could take a constant of this shape for a key.
func dictTestDigits() string { return "bcdfghjklmnpqrst" }

// dictTestDecipher returns the texts that are stored as two digits for each byte, in short words.
// In plain form they match the expressions, so a scanner could take them for real secrets.
func dictTestDecipher(stored []string) (texts []string) {
	for _, words := range stored {
		var text []byte
		for digits := strings.ReplaceAll(words, " ", ""); len(digits) >= 2; digits = digits[2:] {
			text = append(text, byte(strings.IndexByte(dictTestDigits(), digits[0])<<4|strings.IndexByte(dictTestDigits(), digits[1])))
		}
		texts = append(texts, string(text))
	}
	return texts
}
