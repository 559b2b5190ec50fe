package matcher

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// dictText is what can be searched.
type dictText interface{ string | []byte }

// dictDecode returns the character at text[at:] and its width. An invalid byte is a character among the surrogates.
func dictDecode[T dictText](text T, at int) (rune, int) {
	lead := rune(text[at])
	if lead < utf8.RuneSelf {
		return lead, 1
	}
	if lead >= 0xC2 && lead < 0xE0 && at+1 < len(text) && !utf8.RuneStart(text[at+1]) {
		return lead&0x1F<<6 | rune(text[at+1])&0x3F, 2
	}
	var buffer [utf8.UTFMax]byte
	if letter, width := utf8.DecodeRune(buffer[:copy(buffer[:], text[at:])]); width > 1 {
		return letter, width
	}
	return 0xDC00 + lead, 1
}

// dictDecodeLast is like dictDecode for the last character of text[:end].
func dictDecodeLast[T dictText](text T, end int) (rune, int) {
	start := end - 1
	for start > 0 && start > end-utf8.UTFMax && !utf8.RuneStart(text[start]) {
		start--
	}
	if letter, width := dictDecode(text[:end], start); start+width == end {
		return letter, width
	}
	return 0xDC00 + rune(text[end-1]), 1
}

// dictBack returns the offset that is n characters before end, or 0.
func dictBack[T dictText](text T, end, n int) int {
	if n <= 8 && end >= 8 && dictLoad64(text[end-8:end])&0x8080808080808080 == 0 {
		return end - n
	}
	for ; n > 0 && end > 0; n-- {
		width := 1
		if text[end-1] >= utf8.RuneSelf {
			_, width = dictDecodeLast(text, end)
		}
		end -= width
	}
	return end
}

// dictCharStart returns the start of the character that holds text[at], or 0 if at is negative.
func dictCharStart[T dictText](text T, at int) int {
	for start := at - 1; start >= 0 && start > at-utf8.UTFMax; start-- {
		if _, width := dictDecode(text, start); start+width > at {
			return start
		}
	}
	return max(at, 0)
}

func dictIndex[T dictText](text T, part string) int {
	if text, ok := any(text).(string); ok {
		return strings.Index(text, part)
	}
	return bytes.Index([]byte(text), []byte(part))
}
