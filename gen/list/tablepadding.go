package list

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A padding counts the cells of a column that lose white space by being trimmed.
type padding struct {
	cells                     int
	leading, trailing, either sighting

	width  int  // of the latest cell, in characters
	ragged bool // another cell has another width, so the spaces do not align the column
}

func (p *padding) note(c cell, line int) {
	if c.padded == "" {
		return // quotes show which spaces are meant
	}
	if p.cells++; !p.ragged {
		width := utf8.RuneCountInString(c.padded)
		p.ragged, p.width = p.cells > 1 && width != p.width, width
	}
	if c.padded == c.text {
		return
	}
	p.either.note(c.padded, line)
	if trimLeft(c.padded) != c.padded {
		p.leading.note(c.padded, line)
	}
	if strings.TrimRightFunc(c.padded, unicode.IsSpace) != c.padded {
		p.trailing.note(c.padded, line)
	}
}

// uneven returns the cells that have a space on a side where others have none.
// A space that every cell has is only the file's layout.
func (p *padding) uneven() sighting {
	switch {
	case p.leading.count == p.cells && p.trailing.count == p.cells, !p.ragged && p.cells >= minAligned:
		return sighting{}
	case p.leading.count == p.cells:
		return p.trailing
	case p.trailing.count == p.cells:
		return p.leading
	}
	return p.either
}

// minAligned is how many cells must have one width to show that it is no accident.
const minAligned = 3

func (t *table) warnOfPadding() {
	if s := t.padding.uneven(); s.count > 0 {
		t.warnf(s.line, "white space is dropped round %d of the %d patterns, such as %s; if it marks a word's edge, put those cells in double quotes to keep it, and if not, remove it",
			s.count, len(t.entries), excerpt(s.text))
	}
}
