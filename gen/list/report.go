package list

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/dictgen/dictgen/automaton/ucd"
)

const (
	noLine          = 0  // for a message about the whole file
	maxAlike        = 10 // warnings of one kind, before the rest are only counted
	maxExcerptRunes = 60
)

// A report words the errors and collects the warnings of one file.
type report struct {
	name     string
	warnings []string
	tallies  []tally
}

// A tally counts the warnings of one kind.
type tally struct {
	kind  string
	count int
}

func (r *report) locate(line int, message string) string {
	if line == noLine {
		return r.name + ": " + message
	}
	return fmt.Sprintf("%s:%d: %s", r.name, line, message)
}

func (r *report) errorf(line int, format string, args ...any) error {
	return errors.New(r.locate(line, fmt.Sprintf(format, args...)))
}

func (r *report) warnf(line int, format string, args ...any) {
	r.warnings = append(r.warnings, r.locate(line, fmt.Sprintf(format, args...)))
}

// admit counts a warning that may come on every line and reports whether to
// give it. The kind is a plural noun phrase, which the final count shows.
func (r *report) admit(kind string) bool {
	for i := range r.tallies {
		if t := &r.tallies[i]; t.kind == kind {
			t.count++
			return t.count <= maxAlike
		}
	}
	r.tallies = append(r.tallies, tally{kind, 1})
	return true
}

// allWarnings returns the warnings given, then the counts of those held back.
func (r *report) allWarnings() []string {
	all := r.warnings
	for _, t := range r.tallies {
		if t.count > maxAlike {
			all = append(all, r.locate(noLine, fmt.Sprintf("%s: %d more than shown; fix those above to see the rest", t.kind, t.count-maxAlike)))
		}
	}
	return all
}

// excerpt quotes the user's text for a message, and cuts it if it is long.
var excerpt = ucd.Excerpt

// escapedExcerpt quotes text whose fault would not show on a screen.
func escapedExcerpt(text string) string { return ucd.ExcerptWith(text, strconv.QuoteToASCII) }
