package list

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

const jsonShapes = `write an array of strings, ["a", "b"], or an object of pattern to label, {"a": "x"}`

// A jsonParser builds the tree of a JSON text. The decoder of encoding/json
// would copy every string and turn lone surrogates into U+FFFD.
type jsonParser struct {
	*parser
	rest string
	line int

	spare []node // strings are allocated many at a time
}

func (p *parser) readJSON(text string) (*node, error) {
	j := jsonParser{parser: p, rest: text, line: 1}
	if j.skipSpace(); j.rest == "" {
		return nil, nil
	}
	if j.rest[0] != '[' && j.rest[0] != '{' {
		return nil, j.unexpected("a JSON array or object", jsonShapes+", or give another {-format}")
	}
	root, err := j.value("a pattern", 0)
	if err != nil {
		return nil, err
	}
	if j.skipSpace(); j.rest != "" {
		return nil, j.unexpected("the end of the file after the list", "keep one array or object in a file, or {give -format jsonl}")
	}
	return root, nil
}

// readJSONLines reads a row of values as an array.
func (p *parser) readJSONLines(text string) (*node, error) {
	j := jsonParser{parser: p, rest: text, line: 1}
	root := &node{kind: arrayNode, line: 1}
	for j.skipSpace(); j.rest != ""; j.skipSpace() {
		item, err := j.value("a pattern", 1)
		if err == nil {
			if j.rest = strings.TrimLeft(j.rest, " \t"); j.rest != "" && !isLineEnd(j.rest[0]) {
				err = j.unexpected("the end of the line", "put each value on a line of its own")
			}
		}
		if err != nil {
			if len(root.items) == 0 || !root.items[0].hasMembers() {
				err = foreignError{err}
			}
			return nil, err
		}
		root.items = append(root.items, item)
	}
	if stray := firstNonString(root); stray != nil && stray.kind <= scalarNode && !slices.ContainsFunc(root.items, (*node).hasMembers) {
		return nil, foreignError{p.notAString(stray, "a pattern")}
	}
	return root, nil
}

func (j *jsonParser) value(role string, depth int) (*node, error) {
	j.skipSpace()
	if err := j.admitValue(depth, j.line); err != nil {
		return nil, err
	}
	switch {
	case j.accept('['):
		return j.items(arrayNode, ']', depth)
	case j.accept('{'):
		return j.items(objectNode, '}', depth)
	case strings.HasPrefix(j.rest, `"`):
		return j.stringNode(role)
	}
	word := j.rest
	if end := strings.IndexAny(word, ",:[]{}\" \t\r\n"); end >= 0 {
		word = word[:end]
	}
	if !json.Valid([]byte(word)) {
		return nil, j.unexpected(role+" in double quotes", jsonShapes)
	}
	j.rest = j.rest[len(word):]
	if word == "null" {
		return &node{kind: nullNode, line: int32(j.line), written: word}, nil
	}
	return &node{kind: scalarNode, line: int32(j.line), text: word}, nil
}

// items reads the inside of an array or object, and the closer that ends it.
func (j *jsonParser) items(kind nodeKind, closer byte, depth int) (*node, error) {
	n := &node{kind: kind, line: int32(j.line)}
	if j.accept(closer) {
		return n, nil
	}
	for {
		if err := j.item(n, depth+1); err != nil {
			return nil, err
		}
		if j.accept(closer) {
			return n, nil
		}
		if !j.accept(',') {
			return nil, j.unexpected("a comma or "+string(closer), `add it, and write a quote inside a string as \"`)
		}
		if commaLine := j.line; j.accept(closer) {
			return nil, j.errorf(commaLine, "JSON allows no comma after the last item; remove it")
		}
	}
}

func (j *jsonParser) item(parent *node, depth int) error {
	role := "a pattern"
	if parent.kind == objectNode {
		key, err := j.stringNode(role)
		if err != nil {
			return err
		}
		if !j.accept(':') {
			return j.unexpected("a colon and a label", jsonShapes)
		}
		j.memory.held += nodePrice // admitValue checks the budget at the next value
		parent.items, role = append(parent.items, key), "a label"
	}
	value, err := j.value(role, depth)
	parent.items = append(parent.items, value)
	return err
}

func (j *jsonParser) stringNode(role string) (*node, error) {
	value, written, err := j.string(role)
	if len(j.spare) == 0 {
		j.spare = make([]node, 256)
	}
	n := &j.spare[0]
	*n, j.spare = *newQuoted(value, written, j.line), j.spare[1:]
	return n, err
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

// unexpected reports that the rest of the file does not start with want. The remedy ends the format of the message.
func (j *jsonParser) unexpected(want, remedy string) error {
	if j.rest == "" {
		return j.errorf(j.line, "the file ends where %s should be; check that it is complete", want)
	}
	if strings.HasPrefix(j.rest, "//") || strings.HasPrefix(j.rest, "/*") || j.rest[0] == '#' {
		remedy = "remove the comment, since JSON has none"
	}
	found, _ := cutLine(j.rest)
	return j.errorf(j.line, "found %s where %s should be; "+remedy, excerpt(found), want)
}
