// Package printable spells users' text so that it cannot steer a terminal.
package printable

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Word returns text as it is if it reads plainly on one line, and otherwise as a Go string.
func Word(text string) string {
	hidden := func(r rune) bool { return !strconv.IsPrint(r) || r == utf8.RuneError }
	if text == "" || text[0] == '"' || text != strings.TrimSpace(text) || strings.ContainsFunc(text, hidden) {
		return strconv.Quote(text)
	}
	return text
}

// Excerpt quotes text for a message, and cuts it if it is long.
func Excerpt(text string) string { return Cut(text, strconv.Quote) }

// Cut is Excerpt with another way to quote.
func Cut(text string, quote func(string) string) string {
	if start := fmt.Sprintf("%.60s", text); len(start) < len(text) {
		return quote(start) + "..."
	}
	return quote(text)
}

// Lines escapes the invalid bytes of text, and its control characters other than LF.
func Lines(text string) string {
	var b strings.Builder
	for text != "" {
		r, width := utf8.DecodeRuneInString(text)
		if r != '\n' && unicode.IsControl(r) || r == utf8.RuneError {
			b.WriteString(strings.Trim(strconv.Quote(text[:width]), `"`))
		} else {
			b.WriteRune(r)
		}
		text = text[width:]
	}
	return b.String()
}

// JSON writes value and a line end. It also escapes DEL and the C1 controls, which JSON allows raw.
func JSON(w io.Writer, value any, indent string) error {
	var encoded bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	safe := make([]byte, 0, encoded.Len())
	for _, r := range encoded.String() {
		if r > '~' && unicode.IsControl(r) {
			safe = fmt.Appendf(safe, `\u%04x`, r)
		} else {
			safe = utf8.AppendRune(safe, r)
		}
	}
	_, err := w.Write(safe)
	return err
}
