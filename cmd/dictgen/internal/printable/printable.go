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
