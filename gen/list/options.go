package list

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
)

// Options say how to read a list. With the zero value, the file's name and content decide.
type Options struct {
	// Format overrides the file's extension with one of the names in the package comment. It also
	// silences the warnings that the file looks like another format.
	Format string

	// Column says where the patterns are. In csv and tsv it is a heading or a number from 1; the
	// default is the column named pattern, keyword, word, term or phrase. In lines that have a
	// Delimiter it is a number.
	//
	// In json, jsonl, yaml, toml and go it is a path: names joined by dots, such as
	// "rules.keywords". A path passes through every element of an array. A * stands for each member
	// of an object, and "." for the root. A path that ends at an object takes its keys.
	Column string

	// LabelColumn says where the labels are, as Column does. In csv and tsv the default is the
	// column named label or category.
	LabelColumn string

	// Encoding is the WHATWG name of the file's encoding, such as "windows-1252". The default is
	// UTF-8, and a byte-order mark overrides it. Patterns are converted to UTF-8.
	Encoding string

	// Delimiter separates the fields in lines, where the default is a tab and "space" means any run
	// of white space. In csv and tsv it overrides the delimiter that is detected.
	Delimiter string

	// Comment, in lines, drops the rest of a line where it starts the line or follows white space.
	// By default, a line that starts with # is a comment.
	Comment string

	// Skip is the number of lines to drop from the top, in the formats that have no paths.
	Skip int

	// Pairs reads the strings at the path as pattern, label, pattern, label, as strings.NewReplacer
	// takes them.
	Pairs bool

	// FlagsColumn says where each regular expression's flags are, as LabelColumn does. They are put
	// before the expression, so bot with the flag i becomes (?i)bot.
	FlagsColumn string

	// AllowColumn becomes the Column of the options that ForAllowList returns. Read only validates
	// it.
	AllowColumn string

	// Regexp, Stems, Ignore and IgnoreChars are the matcher's automaton.Options of those names.
	// They change no entry, and only decide which warnings apply.
	Regexp, Stems bool
	Ignore        automaton.Ignore
	IgnoreChars   string

	// CannotIgnore keeps warnings from advising Ignore, where the matcher's other options rule it
	// out.
	CannotIgnore bool
}

// Validate returns an error if the options are wrong whatever the file holds. [Read] calls it.
func (o Options) Validate() error {
	if err := o.checkFormatName(); err != nil {
		return err
	}
	if err := o.checkLineOptions(); err != nil {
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

// ForAllowList returns the options for reading the list of allowed phrases that goes with a list of
// patterns. It keeps Encoding, and takes AllowColumn as Column.
func (o Options) ForAllowList() Options {
	return Options{Column: o.AllowColumn, Encoding: o.Encoding}
}
