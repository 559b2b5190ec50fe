package list

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dictgen/dictgen/gen/list/internal/emoji"
)

// A separator is what stands between the fields of a line: a text, or anySpace.
type separator string

// index returns where the first separator in text starts and ends, or -1 twice.
func (s separator) index(text string) (start, end int) {
	if s != anySpace {
		if start = strings.Index(text, string(s)); start < 0 {
			return -1, -1
		}
		return start, start + len(s)
	}
	if start = strings.IndexFunc(text, unicode.IsSpace); start < 0 {
		return -1, -1
	}
	return start, len(text) - len(trimLeft(text[start:]))
}

// cut returns the first field, trimmed. A field that is a Go string may hold the separator.
func (s separator) cut(text string) (field, rest string, found bool) {
	if s == anySpace {
		text = trimLeft(text)
	}
	start, end := s.index(text)
	if start < 0 {
		return strings.TrimSpace(text), "", false
	}
	if head := trimLeft(text[:start]); strings.HasPrefix(head, `"`) {
		quoted := text[start-len(head):]
		if literal, err := strconv.QuotedPrefix(quoted); err == nil {
			after := quoted[len(literal):]
			start, end := s.index(after)
			if start < 0 && trimLeft(after) == "" {
				return literal, "", false
			} else if start >= 0 && trimLeft(after[:start]) == "" {
				return literal, after[end:], true
			}
		}
	}
	return strings.TrimSpace(text[:start]), text[end:], true
}

// field returns the field with a number from 1, or "" if the line has none.
func (s separator) field(line string, number int) (field string) {
	for range number {
		if line == "" {
			return ""
		}
		field, line, _ = s.cut(line)
	}
	return field
}

// trimFields drops the white space round text and the empty fields at its end.
func (s separator) trimFields(text string) string {
	for {
		if s != anySpace && strings.HasSuffix(text, string(s)) {
			text = text[:len(text)-len(s)]
		} else if r, size := utf8.DecodeLastRuneInString(text); unicode.IsSpace(r) {
			text = text[:len(text)-size]
		} else {
			return trimLeft(text)
		}
	}
}

// dropComment cuts line where mark starts it or follows white space, outside a quoted field.
func (s separator) dropComment(line, mark string) string {
	if !strings.Contains(line, mark) {
		return line
	}
	afterSpace, fieldStart := true, true
	quotesClose := true // trying again after a broken string would take quadratic time
	for rest := line; rest != ""; {
		if afterSpace && strings.HasPrefix(rest, mark) && emoji.KeycapLength(rest) == 0 {
			return line[:len(line)-len(rest)]
		}
		r, size := utf8.DecodeRuneInString(rest)
		if r == '"' && fieldStart && quotesClose {
			literal, err := strconv.QuotedPrefix(rest)
			size, quotesClose = max(size, len(literal)), err == nil
		}
		rest = rest[size:]
		afterSpace = unicode.IsSpace(r)
		if s == anySpace {
			fieldStart = afterSpace
		} else {
			fieldStart = fieldStart && afterSpace || strings.HasSuffix(line[:len(line)-len(rest)], string(s))
		}
	}
	return line
}

func trimLeft(text string) string { return strings.TrimLeftFunc(text, unicode.IsSpace) }

// A fieldReader reads the lines of a list for which Options.Delimiter is set.
type fieldReader struct {
	*parser
	separator             separator
	pattern, label, flags int // fields from 1, or 0 if the option is not set

	anySplit, anyLabel bool
}

func (p *parser) newFieldReader() (*fieldReader, error) {
	pattern, _ := parseSelector("-column", p.options.Column, nil)
	label, _ := parseSelector("-label-column", p.options.LabelColumn, nil)
	flags, _ := parseSelector("-flags-column", p.options.FlagsColumn, nil)
	for _, s := range []selector{pattern, label, flags} {
		if s.named {
			return nil, p.errorf(noLine, "%s %s is a name, and a lines list has no header; give the field's number, or {use -format csv}", s.setting, excerpt(s.headings[0]))
		}
	}
	if pattern.number == 0 && label.number == 1 {
		return nil, p.errorf(noLine, "{-label-column} is the field of the patterns; {give -column} too")
	}
	p.hasColumns = true
	return &fieldReader{parser: p, separator: separator(p.options.Delimiter), pattern: pattern.number, label: label.number, flags: flags.number}, nil
}

// addFields takes a line that is not trimmed, since the separator may be white space.
func (f *fieldReader) addFields(line string, number int) error {
	pattern, rest, split := f.separator.cut(line)
	f.anySplit = f.anySplit || split
	label := f.separator.trimFields(rest)
	if pattern == "" && label == "" {
		return nil
	}
	column := cmp.Or(f.pattern, 1)
	if f.pattern > 0 || f.label > 0 || f.flags > 0 {
		pattern, label = f.separator.field(line, column), f.separator.field(line, f.label)
	}
	f.anyLabel = f.anyLabel || label != ""
	switch {
	case pattern != "":
		f.checkHostNames(line, number)
		flags := f.unquote(f.separator.field(line, f.flags), number)
		return f.addWithFlags(Entry{f.unquote(pattern, number), f.unquote(label, number), number}, pattern, flags)
	case label != "":
		return f.errorf(number, "the line has the label %s but no pattern; fill in field %d or remove the line", excerpt(label), column)
	case f.admit("lines without a pattern"):
		f.warnf(number, "line %s has no pattern and is skipped; fill in field %d or remove the line", excerpt(line), column)
	}
	return nil
}

// checkOptionsFit reports a delimiter or column that no line has. First is the number of the first
// line read.
func (f *fieldReader) checkOptionsFit(first int) error {
	delimiter := excerpt(f.options.Delimiter)
	switch {
	case len(f.entries) == 0 && f.pattern > 0:
		return f.errorf(first, "no line has a field %d when split at {-delimiter} %s; correct {-column} or {-delimiter}", f.pattern, delimiter)
	case !f.anySplit:
		f.warnf(noLine, "no line holds {-delimiter} %s, so each is read whole; correct the {flag|option}, or remove it unless another list needs it", delimiter)
	case f.label > 0 && !f.anyLabel:
		f.warnf(noLine, "no line has a field %d, so there are no labels; correct {-label-column} or {-delimiter}", f.label)
	}
	return nil
}
