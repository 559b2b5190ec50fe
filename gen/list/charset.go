package list

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// A charset is an encoding that a list may be in.
type charset struct {
	name  string
	codec encoding.Encoding
	mark  string // its byte-order mark; only the Unicode encodings have one
}

const byteOrderMark = "\ufeff"

var (
	utf8Charset = charset{"utf-8", unicode.UTF8, byteOrderMark}
	utf16LE     = charset{"utf-16le", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "\xff\xfe"}
	utf16BE     = charset{"utf-16be", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\xfe\xff"}
	utf32LE     = charset{"utf-32le", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), "\xff\xfe\x00\x00"}
	utf32BE     = charset{"utf-32be", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), "\x00\x00\xfe\xff"}

	// UTF-32 comes before UTF-16, whose mark begins its own.
	unicodeCharsets = []charset{utf8Charset, utf32LE, utf32BE, utf16LE, utf16BE}
)

// charsetNamed looks up a WHATWG name. The empty name is UTF-8.
func charsetNamed(label string) (charset, bool) {
	if label == "" {
		return utf8Charset, true
	}
	codec, err := htmlindex.Get(label)
	if err != nil || codec == encoding.Replacement {
		return charset{}, false
	}
	name, _ := htmlindex.Name(codec)
	for _, c := range unicodeCharsets {
		if c.name == name {
			return c, true
		}
	}
	if codec == simplifiedchinese.GBK {
		codec = simplifiedchinese.GB18030 // WHATWG gives the two one decoder
	}
	return charset{name: name, codec: codec}, true
}

// markedCharset returns the charset whose byte-order mark data starts with.
func markedCharset(data string) (charset, bool) {
	for _, c := range unicodeCharsets {
		if strings.HasPrefix(data, c.mark) {
			return c, true
		}
	}
	return charset{}, false
}

// unitBytes is the size of a code unit.
func (c charset) unitBytes() int {
	if c == utf8Charset || c.mark == "" {
		return 1
	}
	return len(c.mark)
}

// toUTF8 decodes data. If some bytes are invalid, text is what precedes them.
func (c charset) toUTF8(data string) (text string, ok bool) {
	if c == utf8Charset {
		text = validUTF8Prefix(data)
		return text, len(text) == len(data)
	}
	// Decoders do not fail: they write U+FFFD.
	text, _ = c.codec.NewDecoder().String(data)
	before, _, replaced := strings.Cut(text, string(utf8.RuneError))
	if !replaced || c.mark == "" {
		return before, !replaced
	}
	// Unicode text may really hold U+FFFD, but then it encodes back to data.
	again, _ := c.codec.NewEncoder().String(text)
	if again == data {
		return text, true
	}
	same := 0
	for same < min(len(data), len(again)) && data[same] == again[same] {
		same++
	}
	before, _ = c.codec.NewDecoder().String(data[:same-same%c.unitBytes()])
	return before, false
}

func validUTF8Prefix(data string) string {
	if utf8.ValidString(data) {
		return data
	}
	for end := 0; ; {
		r, size := utf8.DecodeRuneInString(data[end:])
		if r == utf8.RuneError && size == 1 {
			return data[:end]
		}
		end += size
	}
}
