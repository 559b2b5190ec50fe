package list

import (
	"cmp"
	"slices"
	"strings"
)

const noColumn = -1

// spreadsheetErrors replace a cell such as "-foo" that was taken for a formula.
var spreadsheetErrors = []string{"#NAME?", "#REF!", "#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!", "#ERROR!"}

// A table reads a csv or tsv list.
type table struct {
	*parser
	patternColumn, labelColumn, flagsColumn selector

	delimiter             byte
	header                row     // zero if there is none
	width                 int     // of the header, or else of the first row
	pattern, label, flags int     // columns from 0, or noColumn
	padding               padding // of the patterns
}

func (p *parser) parseTable(text string) error {
	t := table{parser: p}
	t.patternColumn, _ = parseSelector("-column", p.options.Column, patternHeadings)
	t.labelColumn, _ = parseSelector("-label-column", p.options.LabelColumn, labelHeadings)
	t.flagsColumn, _ = parseSelector("-flags-column", p.options.FlagsColumn, nil)

	if err := p.options.checkTableDelimiter(); err != nil {
		return p.errorf(noLine, "%v", err)
	}
	text, err := p.skipLines(text, cutLine)
	if err != nil {
		return err
	}
	candidates, line := delimiters, p.options.Skip+1
	if declared, rest, ok := cutSeparatorLine(text); ok {
		candidates, text, line = []byte{declared}, rest, line+1
	}
	if p.options.Delimiter != "" {
		candidates = []byte(p.options.Delimiter)
	}
	var samples []sample
	for _, delimiter := range candidates {
		samples = append(samples, takeSample(text, line, delimiter))
	}
	if err := t.chooseLayout(samples); err != nil {
		return err
	}

	// Titles are free text, so quotes are strict only below the header.
	s := rowScanner{rest: text, line: line, delimiter: t.delimiter, strayQuotes: true}
	for s.row.line < t.header.line && s.scan() {
	}
	s.strayQuotes = t.delimiter == '\t' && (t.format == formatTSV || t.width > 1)
	for s.scan() {
		if err := t.addRow(s.row); err != nil {
			return err
		}
	}
	if s.err != nil {
		return p.errorf(s.line, "%v", s.err)
	}
	t.warnOfPadding()
	return nil
}

// chooseLayout settles the delimiter, the header and the columns.
func (t *table) chooseLayout(samples []sample) error {
	if h, ok := t.findHeader(samples); ok {
		t.delimiter, t.width = h.delimiter, len(h.cells)
		return t.useHeader(h)
	}
	for _, s := range samples {
		if len(s.rows) == 0 && s.err != nil {
			return t.errorf(noLine, "%v", s.err)
		} else if len(s.rows) == 0 {
			return t.noPatterns()
		}
	}
	s, certain := t.likeliest(samples)
	t.delimiter = s.delimiter
	if err := t.useNumbers(s); err != nil {
		return err
	}
	if !certain && s.splitRows() > 0 {
		return t.errorf(s.rows[0].line, "both commas and semicolons could separate the cells; add a header row, or a first line sep=; or sep=,")
	}
	return nil
}

func (t *table) addRow(r row) error {
	if t.repeatsHeader(r) {
		return nil
	}
	if err := t.checkWidth(r); err != nil {
		return err
	}
	label := r.text(t.label)
	if r.text(t.pattern) == "" {
		if label != "" {
			return t.errorf(r.line, "the row has the label %s but no pattern; fill in column %d or remove the row", excerpt(label), t.pattern+1)
		}
		if t.admit("rows without a pattern") {
			t.warnf(r.line, "row %s has no pattern and is skipped; fill in column %d or remove the row", r, t.pattern+1)
		}
		return nil
	}
	pattern := cmp.Or(r.cells[t.pattern].quoted, r.text(t.pattern))
	t.checkCells(r, pattern, label)
	t.padding.note(r.cells[t.pattern], r.line)
	t.checkFlagsIn(r)
	return t.addWithFlags(Entry{pattern, label, r.line}, pattern, r.text(t.flags))
}

// repeatsHeader reports whether r is the header again, as in joined files.
// In a single column it may as well be a pattern, and is kept.
func (t *table) repeatsHeader(r row) bool {
	for column := range t.width {
		if !strings.EqualFold(r.text(column), t.header.text(column)) {
			return false
		}
	}
	if t.header.line == noLine || r.filled(t.width) > 0 {
		return false
	}
	skipped := r.filled(0) > 1
	switch {
	case !t.admit("rows that repeat the header"):
	case skipped:
		t.warnf(r.line, "row %s repeats the header and is skipped; remove it", r)
	default:
		t.warnf(r.line, "%s repeats the header and is read as a pattern; remove it if it is not one", r)
	}
	return skipped
}

// checkWidth catches a delimiter that was meant as text.
func (t *table) checkWidth(r row) error {
	switch {
	case r.filled(t.width) == 0:
	case t.header.line != noLine:
		return t.errorf(r.line, "row %s has %d cells and the header has %d; put a cell that holds %q in double quotes, or name the extra column", r, len(r.cells), t.width, t.delimiter)
	case t.admit("rows with more cells than the first"):
		t.warnf(r.line, "row %s has %d cells and the first row has %d; put a cell that holds %q in double quotes, or add a header row", r, len(r.cells), t.width, t.delimiter)
	}
	return nil
}

// checkCells warns of a pattern or label that may not be what was typed.
func (t *table) checkCells(r row, pattern, label string) {
	c := r.cells[t.pattern]
	switch {
	case r.doubtfulQuote:
		if t.admit("quotes that a later row could close") {
			t.warnf(r.line, "a quote in row %s is read as text, though a later line could close it; if it starts a cell that spans lines, remove the tabs from that cell", r)
		}
	case strings.Contains(pattern, "\n") || strings.Contains(label, "\n"):
		if t.admit("cells that span lines") {
			t.warnf(r.line, "a quoted cell in row %s spans lines and is read as one; if its lines are separate patterns, give each a row and check the quotes", r)
		}
	case pattern != c.text:
		if t.admit("quoted patterns with outer spaces") {
			t.warnf(r.line, "pattern %s keeps the white space inside its quotes; remove it, or if it is meant, move the pattern to a lines or json list", excerpt(pattern))
		}
	case c.quoted == "" && len(r.cells) == 1 && (t.format == formatCSV || t.width > 1) && strings.ContainsAny(c.text, ",;"):
		if t.admit("rows that may have another delimiter") {
			t.warnf(r.line, "%s is read as one cell; if it is one, put it in double quotes, and if not, use the same columns and delimiter in every row", excerpt(c.text))
		}
	case c.text[0] == '#' && slices.Contains(spreadsheetErrors, c.text), len(c.text) > 1 && strings.Trim(c.text, "?") == "":
		if t.admit("patterns that a spreadsheet replaced") {
			t.warnf(r.line, "pattern %s looks like what a spreadsheet leaves of a cell it could not keep; format the column as text, type the cell again and save as CSV UTF-8", excerpt(c.text))
		}
	}
}
