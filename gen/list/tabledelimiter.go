package list

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// sampleSize is how many rows with text are searched for a header and a delimiter.
const sampleSize = 30

// A tab comes first because it is the least likely to be text.
var delimiters = []byte{'\t', ',', ';'}

// A sample is the start of a table, as one delimiter splits it.
type sample struct {
	delimiter byte
	rows      []row
	err       error // why the rows stop early
}

func takeSample(text string, line int, delimiter byte) sample {
	var rows []row
	s := rowScanner{rest: text, line: line, delimiter: delimiter, strayQuotes: true}
	for len(rows) < sampleSize && s.scan() {
		rows = append(rows, row{cells: slices.Clone(s.row.cells), line: s.row.line})
	}
	return sample{delimiter, rows, s.err}
}

// splitRows counts the rows that have more than one cell.
func (s sample) splitRows() int {
	n := 0
	for _, r := range s.rows {
		if len(r.cells) > 1 {
			n++
		}
	}
	return n
}

// cutSeparatorLine reads Excel's first line "sep=;".
func cutSeparatorLine(text string) (delimiter byte, rest string, ok bool) {
	line, rest := cutLine(text)
	line = strings.Trim(line, `" `)
	const prefix = "sep="
	if len(line) <= len(prefix) || !strings.EqualFold(line[:len(prefix)], prefix) {
		return 0, text, false
	}
	delimiter = line[len(prefix)]
	padding := line[len(prefix)+1:] // empty cells, if a spreadsheet saved the line again
	if delimiter >= utf8.RuneSelf || unicode.In(rune(delimiter), unicode.Letter, unicode.Digit) || strings.Trim(padding, string(delimiter)) != "" {
		return 0, text, false
	}
	return delimiter, rest, true
}

// likeliest picks the delimiter of a table that has no header: the one that
// splits the most rows. If comma and semicolon tie, the choice is not certain.
func (t *table) likeliest(samples []sample) (best sample, certain bool) {
	best, certain = samples[0], true
	for _, s := range samples[1:] {
		split := s.splitRows()
		usual := s.delimiter == ',' && t.format == formatCSV
		needed := max(t.patternColumn.number, t.labelColumn.number, t.flagsColumn.number) > 1
		switch {
		case !usual && !needed && 2*split <= len(s.rows): // text in a one-column file
		case split > best.splitRows():
			best, certain = s, true
		case split == best.splitRows() && best.delimiter != '\t':
			certain = false
		}
	}
	return best, certain
}
