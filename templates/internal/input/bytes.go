package input

import (
	"bytes"
	"strings"
)

// Index returns the first offset of part in text, or -1.
func Index[T Text](text T, part string) int {
	if text, ok := any(text).(string); ok {
		return strings.Index(text, part)
	}
	return bytes.Index([]byte(text), []byte(part))
}

// IndexByte returns the first offset of a byte in text, or -1.
func IndexByte[T Text](text T, b byte) int {
	if text, ok := any(text).(string); ok {
		return strings.IndexByte(text, b)
	}
	return bytes.IndexByte([]byte(text), b)
}

// HasPart reports whether text holds part.
func HasPart[T Text](text, part T) bool {
	if text, ok := any(text).(string); ok {
		return strings.Contains(text, string(part))
	}
	return bytes.Contains([]byte(text), []byte(part))
}

func Load16[T Text](b T) uint16 { return uint16(b[1])<<8 | uint16(b[0]) }

func Load32[T Text](b T) uint32 {
	return uint32(b[3])<<24 | uint32(b[2])<<16 | uint32(b[1])<<8 | uint32(b[0])
}

func Load64[T Text](b T) uint64 {
	return uint64(b[7])<<56 | uint64(b[6])<<48 | uint64(b[5])<<40 | uint64(b[4])<<32 |
		uint64(b[3])<<24 | uint64(b[2])<<16 | uint64(b[1])<<8 | uint64(b[0])
}

// OneIf compiles without a branch.
func OneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// Folded returns eight bytes in the form that is the same for all that equal them.
//
//dictgen:inline
func Folded(word uint64) uint64 {
	if Plan.FoldsASCII {
		return lower(word)
	}
	return word
}

// lower lowers the ASCII capitals among eight bytes. The sums carry into bit 7 from 'A' on, and after 'Z'.
func lower(word uint64) uint64 {
	const ones = 0x0101010101010101
	low := word & (0x7F * ones)
	capitals := (low + (0x80-'A')*ones) &^ (low + (0x7F-'Z')*ones) &^ word & (0x80 * ones)
	return word | capitals>>2
}

// EqualFold reports whether text is pattern, but for the case of ASCII letters. The two must have one length.
func EqualFold[T Text](text T, pattern string) bool {
	for i := range len(text) {
		if a, b := text[i], pattern[i]; a != b && (a^b != 0x20 || a|0x20 < 'a' || a|0x20 > 'z') {
			return false
		}
	}
	return true
}
