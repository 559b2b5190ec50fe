// Package list reads pattern lists as people save them: plain lines, raw
// bytes, CSV, TSV, JSON, JSON Lines, YAML, TOML, Go source and block lists of
// host names, in Unicode or a named legacy encoding.
//
// It never guesses silently. Where a file can be read in two ways, [Read]
// fails or adds a warning, and either names the line, the cause and the remedy.
// Time and memory are linear in the size of the file.
package list

import (
	"fmt"
	"io"
	"strings"

	"github.com/dictgen/dictgen/automaton/wording"
)

// The limits of one list.
const (
	MaxPatternBytes = 1 << 20 // also bounds a label
	MaxPatterns     = 4_000_000
	MaxFileBytes    = 128 << 20
)

// An Entry is one pattern of a list.
type Entry struct {
	Pattern string // never empty
	Label   string // empty if there is none
	Line    int    // where the entry starts, from 1
}

// A List is what one file holds.
type List struct {
	Name     string   // the path as given, or "<stdin>"
	Entries  []Entry  // in file order, repeats included; never empty
	Warnings []string // each as "file:line: cause; what to do"
	Digest   string   // hex SHA-256 of the file, with every CRLF replaced by LF
	Table    bool     // it was read in a way that has columns or paths

	// MoreLabels has, by the place of an entry, any labels after its first.
	MoreLabels map[int][]string

	// LikePairs says that every second entry may be meant as a label, as one of the warnings tells.
	LikePairs bool

	Messages []error
}

// Read reads a list from r. The name is its path as the user typed it, or "-"
// for standard input. Unless o names a format, the name's extension picks it.
//
// If r has a method Fits(bytes int64) error, Read asks it before it holds that
// much memory for a file's syntax tree, and fails if it does.
func Read(name string, r io.Reader, o Options) (*List, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	if name == "-" {
		name = "<stdin>"
	}
	p := &parser{report: report{name: name}, options: o, format: o.formatFor(name)}
	p.memory.budget, _ = r.(budget)
	data, err := p.load(r)
	if err != nil {
		return nil, err
	}
	text, err := p.decode(data)
	if err != nil {
		return nil, err
	}
	if err := p.parse(text); err != nil {
		return nil, err
	}
	p.warnOfNoFlags()
	table := p.format == formatCSV || p.format == formatTSV
	warnings := p.allWarnings()
	return &List{
		Name: name, Entries: p.entries, Warnings: wording.Strings(warnings), Messages: warnings,
		Digest: digest(data), Table: table || p.hasColumns, MoreLabels: p.moreLabels, LikePairs: p.likePairs,
	}, nil
}

// A parser holds the state of one call of Read.
type parser struct {
	report
	options Options
	format  format
	entries []Entry
	plain   plainRunes
	memory  treeMemory

	hasColumns bool // though it is no table
	moreLabels map[int][]string
	values     int  // in the tree so far
	certain    bool // the file has shown that it is in its format, so a fault does not make it lines
	dropped    map[*node]droppedText
	calls      map[*node]string // the source of each Go string that stands in a call

	replacer int // the line of a call of NewReplacer that is not read

	likePairs, anyFlags, warnedOfFlags bool
}

func (p *parser) parse(text string) error {
	if err := p.checkFormat(text); err != nil {
		return err
	}
	p.entries = make([]Entry, 0, min(strings.Count(text, "\n")+1, MaxPatterns))
	var err error
	switch p.format {
	case formatLines:
		err = p.parseLines(text)
	case formatRaw:
		err = p.parseRaw(text)
	case formatDomains:
		err = p.parseDomains(text)
	case formatJSON, formatJSONL, formatYAML, formatTOML, formatGo:
		err = p.parseTree(text)
	case formatCSV, formatTSV:
		err = p.parseTable(text)
	}
	p.warnOfUnusedLineFlags() // now, since a file that did not hold its format has been read as lines
	if err == nil && len(p.entries) == 0 {
		return p.noPatterns()
	}
	return err
}

func (p *parser) noPatterns() error {
	return p.errorf(noLine, "the list has no patterns; add at least one")
}

// add appends e. Written is the pattern as the file spells it, in which
// characters that were escaped on purpose draw no warning.
func (p *parser) add(e Entry, written string) error {
	switch {
	case e.Pattern == "":
		return p.errorf(e.Line, "the pattern is empty and would match everywhere; remove it")
	case len(e.Pattern) > MaxPatternBytes:
		return p.tooLong("pattern", e.Pattern, e.Line)
	case len(e.Label) > MaxPatternBytes:
		return p.tooLong("label", e.Label, e.Line)
	case len(p.entries) == MaxPatterns:
		return p.errorf(e.Line, "the list has more than %d patterns, which is the limit; split it among several matchers", MaxPatterns)
	}
	p.checkCharacters(written, e.Line)
	p.entries = append(p.entries, e)
	return nil
}

func (p *parser) tooLong(what, text string, line int) error {
	return p.errorf(line, "%s %s has %d bytes and the limit is %s; shorten it, or check the file's format and line ends",
		what, excerpt(text), len(text), mebibytes(MaxPatternBytes))
}

func mebibytes(n int) string { return fmt.Sprintf("%d MiB", n>>20) }
