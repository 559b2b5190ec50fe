package list

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// maxColumns is the width of an Excel sheet. It bounds the memory of a row.
const maxColumns = 16384

type cell struct {
	text   string // trimmed
	quoted string // all that is inside the quotes, if it has any
	padded string // as it is written, if it has no quotes
}

type row struct {
	cells []cell
	line  int
	// A quote was taken as text, though a later line could close it.
	doubtfulQuote bool
}

// text returns the trimmed text in a column, which the row need not have.
func (r row) text(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column].text
}

// filled counts the cells that hold text, from a column on.
func (r row) filled(from int) int {
	n := 0
	for column := from; column < len(r.cells); column++ {
		if r.text(column) != "" {
			n++
		}
	}
	return n
}

// find returns the columns that hold one of the headings, in any case.
func (r row) find(headings []string) []int {
	var columns []int
	for column := range r.cells {
		for _, heading := range headings {
			if strings.EqualFold(r.text(column), heading) {
				columns = append(columns, column)
			}
		}
	}
	return columns
}

// String lists the first cells for a message.
func (r row) String() string {
	const maxShown = 12
	var shown []string
	for column := range min(len(r.cells), maxShown) {
		shown = append(shown, excerpt(r.text(column)))
	}
	if len(r.cells) > maxShown {
		shown = append(shown, "...")
	}
	return strings.Join(shown, ", ")
}

// A rowScanner splits text into rows. Unlike encoding/csv it takes CR as a
// line end, allows spaces round a quoted cell, keeps a stray quote from
// swallowing later rows, and copies only cells that hold escapes.
type rowScanner struct {
	rest        string
	line        int // of rest
	delimiter   byte
	strayQuotes bool // a quote that starts no well-formed cell is text, not an error

	row row   // the latest; its cells are reused
	err error // why scan stopped early, on line
}

// scan advances to the next row that holds any text.
func (s *rowScanner) scan() bool {
	for s.rest != "" {
		if s.err = s.readRow(); s.err != nil {
			return false
		}
		if s.row.filled(0) > 0 {
			return true
		}
	}
	return false
}

func (s *rowScanner) readRow() error {
	s.row = row{cells: s.row.cells[:0], line: s.line}
	for len(s.row.cells) < maxColumns {
		c, err := s.readCell()
		if err != nil {
			return err
		}
		s.row.cells = append(s.row.cells, c)
		switch {
		case s.rest == "":
			return nil
		case isLineEnd(s.rest[0]):
			s.rest = skipLineEnd(s.rest)
			s.line++
			return nil
		}
		s.rest = s.rest[1:]
	}
	return fmt.Errorf("the row has more than %d cells; put each pattern in its own row", maxColumns)
}

// readCell stops before the delimiter or line end that follows the cell.
func (s *rowScanner) readCell() (cell, error) {
	end := s.cellEnd(s.rest)
	text := strings.TrimSpace(s.rest[:end])
	if strings.HasPrefix(text, `"`) {
		if c, ok := s.readQuotedCell(); ok {
			return c, nil
		}
		if !s.strayQuotes {
			return cell{}, errors.New("cell " + excerpt(text) + ` starts with a quote but does not end with one; put the whole cell in quotes, and write a quote inside it as ""`)
		}
	}
	c := cell{text: text, padded: s.rest[:end]}
	s.rest = s.rest[end:]
	return c, nil
}

func (s *rowScanner) cellEnd(text string) int {
	for i := range len(text) {
		if text[i] == s.delimiter || isLineEnd(text[i]) {
			return i
		}
	}
	return len(text)
}

func (s *rowScanner) readQuotedCell() (cell, bool) {
	text, after, closed := cutQuoted(strings.TrimLeftFunc(s.rest, unicode.IsSpace))
	end := s.cellEnd(after)
	if !closed || strings.TrimSpace(after[:end]) != "" {
		return cell{}, false
	}
	if strings.ContainsAny(text, "\r\n") {
		if s.strayQuotes && strings.Contains(text, "\t") {
			s.row.doubtfulQuote = true // likelier whole rows of TSV between two stray quotes
			return cell{}, false
		}
		s.line += countLineEnds(text)
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	s.rest = after[end:]
	text = strings.ReplaceAll(text, `""`, `"`)
	return cell{text: strings.TrimSpace(text), quoted: text}, true
}

// cutQuoted splits text, which starts with a quote, at the next quote that is not doubled.
func cutQuoted(text string) (inside, after string, closed bool) {
	for end := 1; ; end += len(`""`) {
		i := strings.IndexByte(text[end:], '"')
		if i < 0 {
			return "", "", false
		}
		if end += i; !strings.HasPrefix(text[end:], `""`) {
			return text[1:end], text[end+1:], true
		}
	}
}
