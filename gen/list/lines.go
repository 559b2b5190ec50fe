package list

import (
	"cmp"
	"fmt"
	"iter"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/list/internal/emoji"
)

func (p *parser) parseLines(text string) error {
	text, err := p.skipLines(text, cutLine)
	if err != nil {
		return err
	}
	addLine := p.addLine
	var fields *fieldReader
	if p.options.Delimiter != "" {
		if fields, err = p.newFieldReader(); err != nil {
			return err
		}
		addLine = fields.addFields
	}
	var tags sighting // comments that may be meant as patterns
	var seen shapeCount
	for number, line := range p.numberedLines(text) {
		line, comment := p.cutComment(line)
		if comment != "" {
			seen.comments.note(comment, number)
		}
		switch trimmed := strings.TrimSpace(line); {
		case trimmed != "":
			seen.note(trimmed, number)
			if err := addLine(line, number); err != nil {
				return err
			}
		case comment != "" && p.options.Comment == "" && mayBeMeantAsPattern(comment):
			tag, _ := cutLabel(comment)
			tags.note(tag, number)
		}
	}
	if fields != nil && seen.lines.count > 0 {
		if err := fields.checkOptionsFit(seen.lines.line); err != nil {
			return err
		}
	}
	p.warnOfShapes(&seen, text)
	if tags.count == 0 {
		return nil
	}
	message := tagMessage(tags, tags.count == seen.comments.count && p.readsAlikeRaw(text))
	if len(p.entries) == 0 {
		return p.errorf(tags.line, "the list has no patterns: %s", message)
	}
	p.warnf(tags.line, "%s", message)
	return nil
}

// numberedLines yields each line of text with its number in the file, which counts the lines that were skipped.
func (p *parser) numberedLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, rest := p.options.Skip+1, text; rest != ""; number++ {
			var line string
			if line, rest = cutLine(rest); !yield(number, line) {
				return
			}
		}
	}
}

// cutComment splits a line into what is read, which is not trimmed, and its comment.
func (p *parser) cutComment(line string) (read, comment string) {
	if mark := p.options.Comment; mark != "" {
		read = separator(cmp.Or(p.options.Delimiter, "\t")).dropComment(line, mark)
		return read, line[len(read):]
	}
	if trimmed := strings.TrimSpace(line); isComment(trimmed) {
		return "", trimmed
	}
	return line, ""
}

// readsAlikeRaw reports whether text has no fields, quotes, padding or lone CR, which the format raw would keep in the patterns.
func (p *parser) readsAlikeRaw(text string) bool {
	for _, line := range p.numberedLines(text) {
		if line != "" && (line != strings.TrimSpace(line) || !isBare(line)) {
			return false
		}
	}
	return p.options.Delimiter == "" && strings.Count(text, "\r") == strings.Count(text, "\r\n")
}

// isComment reports whether a trimmed line is a comment. The # of a keycap emoji starts none.
func isComment(line string) bool {
	return strings.HasPrefix(line, "#") && emoji.KeycapLength(line) == 0
}

func mayBeMeantAsPattern(comment string) bool {
	if label, ok := strings.CutPrefix(comment, "#\t"); ok {
		return utf8.RuneCountInString(label) == 1 // as in a list of look-alikes
	}
	r, size := utf8.DecodeRuneInString(comment[1:])
	return size > 0 && r != '#' && !unicode.IsSpace(r)
}

func tagMessage(tags sighting, rawFits bool) error {
	others, orRaw := "", ""
	if tags.count > 1 {
		others = fmt.Sprintf(" (one of %d such lines)", tags.count)
	}
	if rawFits {
		orRaw = " or {use -format raw}"
	}
	return wording.Errorf("%s is skipped as a comment%s; to keep it, put it in double quotes"+orRaw+", and for a comment put a space after the #",
		excerpt(tags.text), others)
}

func (p *parser) addLine(line string, number int) error {
	pattern, label := cutLabel(strings.TrimSpace(line))
	if strings.Contains(label, "\t") && p.admit("lines with more than one tab") {
		p.warnf(number, "label %s holds a tab, as if the line had a third column; remove it, or {use -format tsv}", excerpt(label))
	}
	return p.add(Entry{p.unquote(pattern, number), p.unquote(label, number), number}, pattern)
}

// cutLabel splits a trimmed line at its first tab outside a quoted pattern.
func cutLabel(line string) (pattern, label string) {
	end := strings.IndexByte(line, '\t')
	if end < 0 {
		return line, ""
	}
	if line[0] == '"' {
		if literal, err := strconv.QuotedPrefix(line); err == nil {
			gap, label, _ := strings.Cut(line[len(literal):], "\t")
			if strings.TrimSpace(gap) == "" {
				return literal, strings.TrimSpace(label)
			}
		}
	}
	return strings.TrimSpace(line[:end]), strings.TrimSpace(line[end:])
}

// unquote returns the value of a whole Go string literal, and other text as it is.
func (p *parser) unquote(text string, line int) string {
	if !strings.HasPrefix(text, `"`) {
		return text
	}
	value, err := strconv.Unquote(text)
	if err == nil {
		p.checkPathEscapes(text[1:len(text)-1], line)
		return value
	}
	if strings.Contains(text[1:], `"`) && p.admit("quoted texts that are not Go strings") {
		p.warnf(line, `%s is not one Go string, so its quotes are kept as text; put the whole in double quotes, with \\ for a backslash and \" for a quote`, excerpt(text))
	}
	return text
}
