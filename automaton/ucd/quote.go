package ucd

import (
	"strconv"
	"unicode/utf8"
)

// Quote is [strconv.Quote] at [Version].
func Quote(text string) string {
	quoted := append(make([]byte, 0, len(text)+2), '"')
	for text != "" {
		r, width := utf8.DecodeRuneInString(text)
		if IsPrint(r) && r != '"' && r != '\\' && (r != utf8.RuneError || width > 1) {
			quoted = append(quoted, text[:width]...)
		} else {
			escaped := strconv.QuoteToASCII(text[:width])
			quoted = append(quoted, escaped[1:len(escaped)-1]...)
		}
		text = text[width:]
	}
	return string(append(quoted, '"'))
}

// QuoteRune is [strconv.QuoteRune] at [Version].
func QuoteRune(r rune) string {
	if !utf8.ValidRune(r) {
		r = utf8.RuneError
	}
	if r >= utf8.RuneSelf && IsPrint(r) {
		return "'" + string(r) + "'"
	}
	return strconv.QuoteRuneToASCII(r)
}
