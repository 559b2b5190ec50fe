package list

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/wording"
)

const codeFence = "```"

// foreignExtensions name formats whose syntax would end up in the patterns.
var foreignExtensions = []string{"xml", "html", "htm", "json5", "jsonc"}

// orLines ends a warning that a list of lines may be something else.
var orLines = wording.Errorf("or {-format lines|set list.Options.Format to \"lines\"} if each line is a pattern")

// checkFormat looks for content in another format than the file's name says.
// It trusts a Format that is set.
func (p *parser) checkFormat(text string) error {
	if p.options.Format != "" || p.format.hasPaths() || p.format == formatRaw {
		return nil
	}
	text = strings.TrimSpace(text)
	first, rest := cutLine(text)
	switch {
	case strings.HasPrefix(text, codeFence) && strings.HasSuffix(rest, codeFence):
		p.warnf(noLine, "the list is inside a Markdown code fence, which is read as part of it; remove the first and the last line")
	case p.format != formatLines:
		if looksLikeJSON(text) {
			return p.errorf(noLine, "the file holds JSON, not %s; {give -format json}", p.format)
		}
	case looksLikeJSON(text):
		p.warnf(noLine, "the file looks like JSON but is read as lines; {give -format json}, %s", orLines)
	case looksLikeMarkup(text):
		p.warnf(noLine, "the file looks like a web page or XML but is read as lines; save the list as plain text, or {give -format lines} if each line is a pattern")
	case slices.Contains(foreignExtensions, extension(p.name)):
		p.warnf(noLine, "%s is not a list format, so the file is read as lines; convert it to json or csv, or {give -format lines} if each line is a pattern", extension(p.name))
	case p.options.Delimiter != "" || p.options.Comment != "" || p.options.Skip > 0: // these say that it is lines
	case looksLikeHeader(first):
		p.warnf(noLine, "%s looks like the header of a table but is read as a pattern; {give -format csv or tsv}, %s", excerpt(first), orLines)
	case looksLikeRows(text):
		for rest != "" && (first == "" || isComment(first)) {
			first, rest = cutLine(rest)
		}
		p.warnf(noLine, "lines such as %s look like rows of a table but each is read as one pattern; {give -format csv}, %s", excerpt(first), orLines)
	case rest == "" && !isComment(first) && strings.Count(first, ",")+strings.Count(first, ";") > 2:
		p.warnf(noLine, "the only line, %s, looks like several patterns but is read as one; put each on its own line, or {give -format lines}", excerpt(first))
	}
	return nil
}

func looksLikeJSON(text string) bool {
	if text == "" || text[0] != '[' && text[0] != '{' {
		return false
	}
	if !strings.HasSuffix(text, "]") && !strings.HasSuffix(text, "}") {
		return false
	}
	// A trailing comma should not hide the format, so validity is not required.
	return strings.HasPrefix(strings.TrimLeft(text, "[{ \t\r\n"), `"`) || len(text) > 2 && json.Valid([]byte(text))
}

func looksLikeMarkup(text string) bool {
	start := strings.ToLower(text[:min(len(text), len("<!doctype html"))])
	return strings.HasSuffix(text, ">") &&
		(start == "<!doctype html" || strings.HasPrefix(start, "<html") || strings.HasPrefix(start, "<?xml "))
}

func looksLikeHeader(line string) bool {
	if _, _, ok := cutSeparatorLine(line); ok {
		return true
	}
	return slices.ContainsFunc(delimiters, func(delimiter byte) bool {
		rows := takeSample(line, 1, delimiter).rows
		return len(rows) == 1 && len(rows[0].cells) > 1 && len(rows[0].find(patternHeadings)) > 0
	})
}

// looksLikeRows reports whether commas or semicolons split the first lines alike.
func looksLikeRows(text string) bool {
	const enoughRows = 3
	return slices.ContainsFunc([]byte{',', ';'}, func(delimiter byte) bool {
		rows := takeSample(text, 1, delimiter).rows
		rows = slices.DeleteFunc(rows, func(r row) bool { return isComment(r.text(0)) })
		return len(rows) >= enoughRows && !slices.ContainsFunc(rows, func(r row) bool {
			return r.filled(0) < 2 || len(r.cells) != len(rows[0].cells)
		})
	})
}
