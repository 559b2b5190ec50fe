package list

import (
	"encoding/json"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

const jsonShapes = `write an array of strings, ["a", "b"], or an object of pattern to label, {"a": "x"}`

// A jsonParser reads the two flat shapes of a list. The decoder of
// encoding/json would copy every string and turn lone surrogates into U+FFFD.
type jsonParser struct {
	*parser
	rest string
	line int
}

func (p *parser) parseJSON(text string) error {
	j := jsonParser{p, text, 1}
	var err error
	switch {
	case j.accept('['):
		err = j.items(']')
	case j.accept('{'):
		err = j.items('}')
	case j.rest != "":
		return j.unexpected("a JSON array or object", jsonShapes+", or give another -format")
	}
	if err != nil {
		return err
	}
	if j.skipSpace(); j.rest != "" {
		return j.unexpected("the end of the file after the list", "keep one array or object in a file")
	}
	return nil
}

// items reads the inside of an array or object, and the closer that ends it.
func (j *jsonParser) items(closer byte) error {
	if j.accept(closer) {
		return nil
	}
	for {
		if err := j.item(closer == '}'); err != nil {
			return err
		}
		if j.accept(closer) {
			return nil
		}
		if !j.accept(',') {
			return j.unexpected("a comma or "+string(closer), `add it, and write a quote inside a string as \"`)
		}
		if commaLine := j.line; j.accept(closer) {
			return j.errorf(commaLine, "JSON allows no comma after the last item; remove it")
		}
	}
}

func (j *jsonParser) item(labelled bool) error {
	pattern, written, err := j.string("a pattern")
	if err != nil {
		return err
	}
	j.checkPathEscapes(written, j.line)
	entry := Entry{Pattern: pattern, Line: j.line}
	if labelled {
		if !j.accept(':') {
			return j.unexpected("a colon and a label", jsonShapes)
		}
		var writtenLabel string
		if entry.Label, writtenLabel, err = j.string("a label"); err != nil {
			return err
		}
		j.checkPathEscapes(writtenLabel, j.line)
	}
	return j.add(entry, written)
}

// string reads a string, and returns its value and its text between the quotes.
func (j *jsonParser) string(role string) (value, written string, err error) {
	if j.skipSpace(); !strings.HasPrefix(j.rest, `"`) {
		return "", "", j.unexpected(role+" in double quotes", jsonShapes)
	}
	escaped := false
	for i := 1; i < len(j.rest) && !isLineEnd(j.rest[i]); i++ {
		switch c := j.rest[i]; {
		case c == '\\':
			escaped = true
			i++
		case c < ' ':
			return "", "", j.errorf(j.line, `a string holds the control character %U, which JSON forbids; remove it or write \u%04x`, c, c)
		case c == '"':
			literal := j.rest[:i+1]
			written, j.rest = literal[1:i], j.rest[i+1:]
			if !escaped {
				return written, written, nil
			}
			value, err = j.unescape(literal)
			return value, written, err
		}
	}
	line, _ := cutLine(j.rest)
	return "", "", j.errorf(j.line, `string %s has no closing quote on its line; add it, and write a line end inside a string as \n`, excerpt(line[1:]))
}

func (j *jsonParser) unescape(literal string) (string, error) {
	written := literal[1 : len(literal)-1]
	var value string
	if json.Unmarshal([]byte(literal), &value) != nil {
		return "", j.errorf(j.line, `string %s has an escape that JSON lacks; write a backslash as \\`, excerpt(written))
	}
	if strings.ContainsRune(value, unicode.ReplacementChar) {
		if escape := loneSurrogate(written); escape != "" {
			return "", j.errorf(j.line, "%s is half of a surrogate pair, not a character; add the other half or remove it", escape)
		}
	}
	return value, nil
}

// loneSurrogate returns the first unpaired surrogate escape in the text of a
// well-formed string, or "".
func loneSurrogate(written string) string {
	const size = len(`\u0000`)
	for i := 0; i < len(written); i++ {
		if written[i] != '\\' {
			continue
		}
		switch unit := escapedUnit(written[i:]); {
		case !utf16.IsSurrogate(unit):
			i++
		case utf16.DecodeRune(unit, escapedUnit(written[i+size:])) == unicode.ReplacementChar:
			return written[i : i+size]
		default:
			i += 2*size - 1
		}
	}
	return ""
}

// escapedUnit returns the value of the \u escape that text starts with, or 0.
func escapedUnit(text string) rune {
	digits, ok := strings.CutPrefix(text, `\u`)
	if !ok {
		return 0
	}
	unit, _ := strconv.ParseUint(digits[:4], 16, 16)
	return rune(unit)
}

// accept skips white space, then c if it comes next.
func (j *jsonParser) accept(c byte) bool {
	j.skipSpace()
	if j.rest == "" || j.rest[0] != c {
		return false
	}
	j.rest = j.rest[1:]
	return true
}

func (j *jsonParser) skipSpace() {
	for j.rest != "" {
		switch j.rest[0] {
		case ' ', '\t':
			j.rest = j.rest[1:]
		case '\n', '\r':
			j.rest = skipLineEnd(j.rest)
			j.line++
		default:
			return
		}
	}
}

func (j *jsonParser) unexpected(want, remedy string) error {
	if j.rest == "" {
		return j.errorf(j.line, "the file ends where %s should be; check that it is complete", want)
	}
	if strings.HasPrefix(j.rest, "//") || strings.HasPrefix(j.rest, "/*") || j.rest[0] == '#' {
		remedy = "remove the comment, since JSON has none"
	}
	found, _ := cutLine(j.rest)
	return j.errorf(j.line, "found %s where %s should be; %s", excerpt(found), want, remedy)
}
