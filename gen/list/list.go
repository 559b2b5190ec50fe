// Package list reads a list of patterns, each with an optional label, from a file as people save
// it.
//
// Call [Read] with the file's name and contents. The name's extension picks the format, unless
// [Options.Format] is set:
//
//	lines    any other extension; a pattern on each line, then perhaps a tab and a label
//	raw      .raw; a pattern on each line, byte for byte
//	csv      .csv; a table with a column of patterns, and perhaps one of labels
//	tsv      .tsv; likewise
//	json     .json; an array of patterns, an object of pattern to label, or strings at a path
//	jsonl    .jsonl or .ndjson; a JSON value on each line
//	yaml     .yaml or .yml; as json
//	toml     .toml; as json
//	go       .go; a slice or map in a package-level variable
//	domains  only through Options.Format; a block list of host names, such as a hosts file
//
// To generate a matcher from the result, pass it to [github.com/dictgen/dictgen/gen.Prepare]. The
// file docs/lists.md in this module describes each format in full.
//
// # Guarantees
//
// Read never guesses silently. Where a file could be read in two ways, it fails or adds a warning.
// The message gives the file, the line if there is one, the cause and the remedy.
//
// Read opens no files, and parses Go source without building or running it. Its time and memory are
// linear in the size of the file.
package list

import (
	"fmt"
	"io"
	"strings"

	"github.com/dictgen/dictgen/automaton/wording"
)

// Read refuses a list that is over any of these limits.
const (
	MaxPatternBytes = 1 << 20   // the length of one pattern or label
	MaxPatterns     = 4_000_000 // the number of entries
	MaxFileBytes    = 128 << 20 // the size of the file
)

// An Entry is one pattern of a list.
type Entry struct {
	Pattern string // never empty
	Label   string // empty if there is none
	Line    int    // the line on which the entry starts, from 1
}

// A List holds the patterns of one file.
type List struct {
	// Name is the name that Read was given, or "<stdin>" for "-".
	Name string

	// Entries holds at least one entry, in the order of the file. Only the format domains leaves
	// out repeats.
	Entries []Entry

	// Warnings tells of whatever may have been misread. Each is "file:line: cause; remedy", without
	// the line if it is about the whole file.
	Warnings []string

	// Digest is the SHA-256 of the file in hexadecimal, with every CRLF replaced by LF.
	Digest string

	// Table reports whether the file was read in a way that has columns or paths. If not,
	// Options.Column and Options.LabelColumn had no effect.
	Table bool

	// MoreLabels maps the index of an entry that has several labels to those after the first.
	MoreLabels map[int][]string

	// LikePairs reports whether a warning says that every second entry may be meant as a label.
	LikePairs bool

	// Messages holds the warnings as errors, which the command prints with the names of its flags.
	// Other callers need only Warnings.
	Messages []error
}

// Read reads a list from r. The name is the file's path, or "-" for standard input. It starts each
// message, and its extension picks the format unless o names one. A list with no patterns, or with
// an empty one, is an error.
//
// A syntax tree takes far more memory than its file. To bound it, give r a method Fits(bytes int64)
// error. Read calls that with the size that the tree is about to reach, and fails if it returns an
// error.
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

// A parser holds the state of one call of Read, which loads the file, decodes it to UTF-8, and
// parses it in one of three ways. The files line*.go read lines, and table*.go read csv and tsv.
// The formats that have paths are each read into a tree of nodes, from which tree*.go take the
// entries.
type parser struct {
	report
	options Options
	format  format
	entries []Entry
	plain   plainRunes
	memory  treeMemory

	hasColumns bool // fields or paths were read, although the format is not csv or tsv
	moreLabels map[int][]string
	values     int                   // the nodes in the tree so far
	certain    bool                  // the file has shown that it is in its format, so a fault does not make it lines
	dropped    map[*node]droppedText // text that YAML took for an anchor or a comment
	calls      map[*node]string      // the source of each Go string that stands in a call

	replacer int // the line of a call of NewReplacer that is not read

	likePairs               bool // see List.LikePairs
	anyFlags, warnedOfFlags bool // about the flags of regular expressions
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
	p.warnOfUnusedLineOptions() // now, since a file that did not hold its format has been read as lines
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
