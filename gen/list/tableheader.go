package list

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/automaton/wording"
)

var (
	patternHeadings = []string{"pattern", "keyword", "word", "term", "phrase"}
	labelHeadings   = []string{"label", "category"}
)

// maxTitles is how many rows above a header may look like data. With more, the
// "header" is a row of the list that happens to hold "word", or was sorted into it.
const maxTitles = 5

// A header is a row that names the columns.
type header struct {
	row
	delimiter byte
	titles    []row // the rows above it
	sure      bool  // it names both the pattern and the label
}

// dataLikeTitles counts the rows above h that are as full as h.
func (h header) dataLikeTitles() int {
	n := 0
	for _, title := range h.titles {
		if title.filled(0) >= h.filled(0) {
			n++
		}
	}
	return n
}

// findHeader returns the best header that any of the delimiters gives.
func (t *table) findHeader(samples []sample) (header, bool) {
	var found []header
	for _, s := range samples {
		if h, ok := t.headerIn(s); ok {
			found = append(found, h)
		}
	}
	if len(found) == 0 {
		return header{}, false
	}
	return slices.MinFunc(found, func(a, b header) int {
		if a.sure != b.sure {
			if a.sure {
				return -1
			}
			return 1
		}
		return cmp.Or(cmp.Compare(a.line, b.line), cmp.Compare(len(b.cells), len(a.cells)))
	}), true
}

// headerIn returns the first row that can be a header, unless that is a title
// such as "Keyword" with a fuller, sure header below it.
func (t *table) headerIn(s sample) (first header, found bool) {
	for i, r := range s.rows {
		hasPattern := len(r.find(t.patternColumn.headings)) > 0
		hasLabel := len(r.find(t.labelColumn.headings)) > 0
		h := header{r, s.delimiter, s.rows[:i], hasPattern && hasLabel}
		var fits bool
		switch {
		case t.patternColumn.number == 0:
			fits = hasPattern
		case t.labelColumn.named:
			fits = hasLabel
		case t.flagsColumn.named:
			fits = len(r.find(t.flagsColumn.headings)) > 0
		default: // numbers need no header, so "word" among the data stays data
			fits = h.sure || (hasPattern || hasLabel) && h.dataLikeTitles() == 0
		}
		if fits && (!found || !first.sure && h.sure && h.filled(0) > first.filled(0)) {
			first, found = h, true
		}
	}
	return first, found
}

// useHeader finds the columns in h, and says so if taking it for the header may lose patterns.
func (t *table) useHeader(h header) error {
	dataLike := h.dataLikeTitles()
	if dataLike > maxTitles {
		return t.errorf(h.line, "%s looks like the header, but the %d rows above it look like data; make a header the first row", h.row, len(h.titles))
	}
	var err error
	if t.pattern, err = t.column(h, t.patternColumn, t.labelColumn.number-1); err != nil {
		return err
	}
	if t.label, err = t.column(h, t.labelColumn, t.pattern); err != nil {
		return err
	}
	if t.flags, err = t.column(h, t.flagsColumn, noColumn); err != nil {
		return err
	}
	if t.pattern == noColumn {
		return t.errorf(h.line, "{-label-column} is the column of the patterns; {give -column} too")
	}
	switch {
	case dataLike > 0 || len(h.titles) > maxTitles:
		t.warnf(h.line, "%s is taken as the header, so the rows above it, from %s on, are skipped as a title; remove them, or if they hold patterns make a header the first row", h.row, h.titles[0])
	case t.patternColumn.number > 0 && !h.sure && !t.labelColumn.named && !t.flagsColumn.named:
		t.warnf(h.line, "%s is taken as the header and skipped; if it is one, give {-column} a name from it, and if not, add a header above it", h.row)
	}
	t.header = h.row
	return nil
}

// column returns the column that s selects. A standard heading does not
// select the column that is taken for the other purpose.
func (t *table) column(h header, s selector, taken int) (int, error) {
	if s.number > len(h.cells) {
		return 0, t.errorf(h.line, "%s %d is beyond the header %s; give one of these columns", s.setting, s.number, h.row)
	}
	if s.number > 0 {
		return s.number - 1, nil
	}
	columns := h.find(s.headings)
	if !s.named {
		columns = slices.DeleteFunc(columns, func(column int) bool { return column == taken })
	}
	switch {
	case len(columns) == 1:
		return columns[0], nil
	case len(columns) > 1:
		a, b := columns[0], columns[1]
		return 0, t.errorf(h.line, "columns %d (%s) and %d (%s) both fit; choose one with %s", a+1, excerpt(h.text(a)), b+1, excerpt(h.text(b)), s.setting)
	case s.named:
		return 0, t.noSuchHeading(h.row, s)
	}
	return noColumn, nil
}

// useNumbers sets the columns of a table that has no header.
func (t *table) useNumbers(s sample) error {
	first := s.rows[0]
	switch {
	case t.patternColumn.named:
		return t.noSuchHeading(first, t.patternColumn)
	case t.patternColumn.number == 0:
		return t.errorf(first.line, "no column is named pattern, keyword, word, term or phrase, and the first row is %s; say which holds the patterns with {-column NAME or -column NUMBER|a name or a number in list.Options.Column}", first)
	case t.labelColumn.named:
		return t.noSuchHeading(first, t.labelColumn)
	case t.flagsColumn.named:
		return t.noSuchHeading(first, t.flagsColumn)
	}
	for _, column := range []selector{t.patternColumn, t.labelColumn, t.flagsColumn} {
		if !slices.ContainsFunc(s.rows, func(r row) bool { return len(r.cells) >= column.number }) {
			return t.errorf(first.line, "%s %d is beyond the row %s; give one of these columns", column.setting, column.number, first)
		}
	}
	t.pattern, t.label, t.flags = t.patternColumn.number-1, t.labelColumn.number-1, t.flagsColumn.number-1
	t.width = len(first.cells)
	if i := slices.IndexFunc(s.rows, func(r row) bool { return r.text(t.pattern) != "" }); i >= 0 {
		t.warnf(s.rows[i].line, "no header is found, so %s is the first pattern; if it is a heading give it as {-column}, and if not, a header row with the heading pattern ends this warning", excerpt(s.rows[i].text(t.pattern)))
	}
	return nil
}

func (t *table) noSuchHeading(r row, s selector) error {
	return t.errorf(r.line, "no column is named %s in the row %s; give %s one of these names, or a number", excerpt(s.headings[0]), r, s.setting)
}

// A selector says which column or field an option asks for.
type selector struct {
	setting  error    // names the option in a message
	number   int      // from 1, or 0 to select by heading
	headings []string // the name given, or else the standard ones
	named    bool     // the user gave the name
}

func parseSelector(flag, value string, standard []string) (selector, error) {
	s := selector{setting: wording.Setting(flag), headings: standard}
	if value == "" {
		return s, nil
	}
	name := strings.TrimSpace(value)
	number, err := strconv.Atoi(name)
	switch {
	case name != "" && errors.Is(err, strconv.ErrSyntax):
		s.headings, s.named = []string{name}, true
	case number < 1 || number > maxColumns:
		return s, wording.Errorf("%s %s is not a column; give a header name, or a number from 1 to %d", s.setting, excerpt(value), maxColumns)
	default:
		s.number = number
	}
	return s, nil
}
