package list

import (
	"errors"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
)

// Options holds the values of the flags that say how lists are read. The zero value of each is the default.
type Options struct {
	Format, Column, LabelColumn, Encoding string

	Delimiter, Comment string
	Skip               int

	Pairs       bool
	FlagsColumn string
	AllowColumn string // is read through [Options.ForAllowList]

	// How the matcher reads its patterns decides some warnings. These change no entry.
	Regexp, Stems bool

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
		return wording.Errorf("{-encoding} %s is unknown; use a WHATWG name such as utf-8, utf-16le, windows-1252, shift_jis or gbk", excerpt(o.Encoding))
	}
	if _, err := parseSelector("-column", o.Column, patternHeadings); err != nil {
		return err
	}
	for _, column := range [][2]string{{"-label-column", o.LabelColumn}, {"-flags-column", o.FlagsColumn}} {
		if _, err := parseSelector(column[0], column[1], nil); err != nil {
			return err
		}
		if o.Pairs && column[1] != "" {
			return wording.Errorf("{-pairs} does not combine with %s, since a pair is a pattern and its label and no more; remove one of them", wording.Setting(column[0]))
		}
	}
	_, err := parseSelector("-allow-column", o.AllowColumn, nil)
	return err
}

// ForAllowList returns the options with which to read the allow list. It seldom has
// the shape of the pattern lists, but the same editor saved it.
func (o Options) ForAllowList() Options {
	return Options{Column: o.AllowColumn, Encoding: o.Encoding}
}

// A selector says which column of a table a flag asks for.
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
