package list

import (
	"strconv"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
)

const (
	noLine          = 0  // for a message about the whole file
	maxOfKind       = 10 // how many warnings of one kind are shown; the rest are only counted
	maxExcerptRunes = 60
)

// A report words the errors and collects the warnings of one file.
type report struct {
	name     string
	warnings []error
	tallies  []tally
}

// A tally counts the warnings of one kind.
type tally struct {
	kind  string
	count int
}

// errorf is [wording.Errorf] with the file and line in front.
func (r *report) errorf(line int, format string, args ...any) error {
	place := r.name
	if line != noLine {
		place += ":" + strconv.Itoa(line)
	}
	return wording.Errorf("%s: %v", place, wording.Errorf(format, args...))
}

func (r *report) warnf(line int, format string, args ...any) {
	r.warnings = append(r.warnings, r.errorf(line, format, args...))
}

// admit counts a warning that may come on every line and reports whether to
// give it. The kind is a plural noun phrase, which the final count shows.
func (r *report) admit(kind string) bool {
	for i := range r.tallies {
		if t := &r.tallies[i]; t.kind == kind {
			t.count++
			return t.count <= maxOfKind
		}
	}
	r.tallies = append(r.tallies, tally{kind, 1})
	return true
}

// allWarnings returns the warnings given, then the counts of those held back.
func (r *report) allWarnings() []error {
	all := r.warnings
	for _, t := range r.tallies {
		if t.count > maxOfKind {
			all = append(all, r.errorf(noLine, "%s: %d more than shown; fix those above to see the rest", t.kind, t.count-maxOfKind))
		}
	}
	return all
}

// excerpt quotes the user's text for a message, and cuts it if it is long.
var excerpt = ucd.Excerpt

// escapedExcerpt quotes text whose fault would not show on a screen.
func escapedExcerpt(text string) string { return ucd.ExcerptWith(text, strconv.QuoteToASCII) }
