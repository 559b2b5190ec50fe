package list

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/automaton"
)

// Options holds the values of the flags that say how lists are read. The zero value of each is the default.
type Options struct {
	Format, Column, LabelColumn, Encoding string

	Delimiter, Comment string
	Skip               int

	// What the matcher ignores draws no warning. These change no entry.
	Ignore      automaton.Ignore
	IgnoreChars string

	// CannotIgnore keeps warnings from advising -ignore, where the matcher's other flags rule it out.
	CannotIgnore bool
}

// Validate reports a value that is wrong whatever the list holds: a usage error.
func (o Options) Validate() error {
	if err := o.checkFormatName(); err != nil {
		return err
	}
	if err := o.checkLineFlags(); err != nil {
		return err
	}
	if _, ok := charsetNamed(o.Encoding); !ok {
		return fmt.Errorf("-encoding %s is unknown; use a WHATWG name such as utf-8, utf-16le, windows-1252, shift_jis or gbk", excerpt(o.Encoding))
	}
	if _, err := parseSelector("-column", o.Column, patternHeadings); err != nil {
		return err
	}
	_, err := parseSelector("-label-column", o.LabelColumn, labelHeadings)
	return err
}

// A selector says which column of a table a flag asks for.
type selector struct {
	flag     string
	number   int      // from 1, or 0 to select by heading
	headings []string // the name given, or else the standard ones
	named    bool     // the user gave the name
}

func parseSelector(flag, value string, standard []string) (selector, error) {
	s := selector{flag: flag, headings: standard}
	if value == "" {
		return s, nil
	}
	name := strings.TrimSpace(value)
	number, err := strconv.Atoi(name)
	switch {
	case name != "" && errors.Is(err, strconv.ErrSyntax):
		s.headings, s.named = []string{name}, true
	case number < 1 || number > maxColumns:
		return s, fmt.Errorf("%s %s is not a column; give a header name, or a number from 1 to %d", flag, excerpt(value), maxColumns)
	default:
		s.number = number
	}
	return s, nil
}
