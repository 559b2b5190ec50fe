package input

import "unicode/utf8"

// Decode returns the character at text[at:] and its width. An invalid byte is a character among the surrogates.
func Decode[T Text](text T, at int) (rune, int) {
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

// DecodeLast is like [Decode] for the last character of text[:end].
func DecodeLast[T Text](text T, end int) (rune, int) {
	start := end - 1
	for start > 0 && start > end-utf8.UTFMax && !utf8.RuneStart(text[start]) {
		start--
	}
	if letter, width := Decode(text[:end], start); start+width == end {
		return letter, width
	}
	return 0xDC00 + rune(text[end-1]), 1
}

// Back returns the offset that is n characters before end, or 0.
func Back[T Text](text T, end, n int) int {
	if n <= 8 && end >= 8 && Load64(text[end-8:end])&0x8080808080808080 == 0 {
		return end - n
	}
	for ; n > 0 && end > 0; n-- {
		width := 1
		if text[end-1] >= utf8.RuneSelf {
			_, width = DecodeLast(text, end)
		}
		end -= width
	}
	return end
}

// CharStart returns the start of the character that holds text[at], or 0 if at is negative.
func CharStart[T Text](text T, at int) int {
	for start := at - 1; start >= 0 && start > at-utf8.UTFMax; start-- {
		if _, width := Decode(text, start); start+width > at {
			return start
		}
	}
	return max(at, 0)
}

// WholeChars returns text without a last character that more input could complete.
func WholeChars(text []byte) []byte {
	for at := max(0, len(text)-utf8.UTFMax); at < len(text); at++ {
		if !utf8.FullRune(text[at:]) {
			return text[:at]
		}
	}
	return text
}
