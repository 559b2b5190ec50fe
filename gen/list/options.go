package list

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Options holds the values of the flags -format, -column, -label-column and
// -encoding. An empty string is the default. Only csv and tsv use the columns.
type Options struct{ Format, Column, LabelColumn, Encoding string }

// Validate reports a value that is wrong whatever the list holds: a usage error.
func (o Options) Validate() error {
	if o.Format != "" && !slices.Contains(formats, format(strings.ToLower(o.Format))) {
		return fmt.Errorf("-format %s is unknown; use lines, raw, csv, tsv or json", excerpt(o.Format))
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

type format string

const (
	formatLines format = "lines"
	formatRaw   format = "raw"
	formatCSV   format = "csv"
	formatTSV   format = "tsv"
	formatJSON  format = "json"
)

var formats = []format{formatLines, formatRaw, formatCSV, formatTSV, formatJSON}

func (o Options) formatFor(path string) format {
	if o.Format != "" {
		return format(strings.ToLower(o.Format))
	}
	if f := format(extension(path)); slices.Contains(formats, f) {
		return f
	}
	return formatLines
}

// extension returns path's extension in lower case, without the dot.
func extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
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
