package ucd

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Show returns text as it is if it reads plainly on one line, and otherwise as a Go string.
func Show(text string) string {
	hidden := func(r rune) bool { return !strconv.IsPrint(r) || r == utf8.RuneError }
	if text == "" || text[0] == '"' || text != strings.TrimSpace(text) || strings.ContainsFunc(text, hidden) {
		return strconv.Quote(text)
	}
	return text
}

// Excerpt quotes text for a message, and cuts it if it is long.
func Excerpt(text string) string { return ExcerptWith(text, strconv.Quote) }

// ExcerptWith is Excerpt with another way to quote.
func ExcerptWith(text string, quote func(string) string) string {
	if start := fmt.Sprintf("%.60s", text); len(start) < len(text) {
		return quote(start) + "..."
	}
	return quote(text)
}
