// Package native binds the engines for regular expressions that are written in
// C, C++ and Rust. Each is linked in by its build tag:
//
//	hyperscan  Debian's libhyperscan-dev
//	pcre2      Debian's libpcre2-dev
//	re2        Debian's libre2-dev
//	rust       the regex crate, through the library in the folder rust
//
// Build that library first, with "cargo build --release" in its folder. To
// take the crate from Debian's librust-regex+default-dev, add:
//
//	--offline --config 'source.crates-io.replace-with="debian"' --config 'source.debian.directory="/usr/share/cargo/registry"'
//
// The loops over matches and lines are in C, so a pass crosses from Go only
// once. What PCRE2, RE2 and Rust compile is kept until the process ends.
package native

import (
	"regexp"
	"slices"
	"strings"
)

// An Engine is a library, with the ways in which it can search for a list.
type Engine struct {
	Name, Tag string
	Version   string // empty if the library does not say
	Ways      []Way
}

// A Way is one use of an engine.
type Way struct {
	Name   string
	Counts Counts
	Joins  bool // it differs from the engine's other ways only for several expressions

	compile func(patterns []string, utf8 bool) (Searcher, error)
}

// Counts says what a Searcher counts in a whole text.
type Counts int

const (
	Nothing Counts = iota // it can only be asked about lines
	Spans                 // matches that do not overlap, from the left
	Ends                  // each offset at which each expression can end
)

// A Searcher is a compiled list, for use by one goroutine.
type Searcher interface {
	// Count is the number of matches in text, or -1 on an error.
	Count(text []byte) int
	// CountLines is the number of lines that hold a match. The lengths leave out the newlines.
	CountLines(text []byte, lengths []uint32) int
}

// Compile builds expressions in Go's syntax, to read either UTF-8 or single bytes.
func (w Way) Compile(patterns []string, utf8 bool) (Searcher, error) {
	respelled := make([]string, len(patterns))
	for i, p := range patterns {
		respelled[i] = respell(p)
	}
	return w.compile(respelled, utf8)
}

// linked gets an engine from each file whose tag is set.
var linked []Engine

// Engines are those that are linked in.
func Engines() []Engine { return slices.Clone(linked) }

// Tags are the build tags that link the same engines, joined by commas.
func Tags() string {
	var tags []string
	for _, e := range linked {
		tags = append(tags, e.Tag)
	}
	return strings.Join(tags, ",")
}

// Versions names each engine, with its version if that is known.
func Versions() []string {
	var versions []string
	for _, e := range linked {
		versions = append(versions, strings.TrimSpace(e.Name+" "+e.Version))
	}
	return versions
}

// Join returns one expression that matches where any of the patterns does.
func Join(patterns []string) string {
	if len(patterns) == 1 {
		return patterns[0]
	}
	return "(?:" + strings.Join(patterns, ")|(?:") + ")"
}

var escapeOrNamedGroup = regexp.MustCompile(`\\.|\(\?P?<\w+>`)

// respell avoids what the engines read differently. To PCRE2 and Hyperscan \v
// is a class, and Rust refuses needless escapes and a name that two groups share.
func respell(pattern string) string {
	return escapeOrNamedGroup.ReplaceAllStringFunc(pattern, func(s string) string {
		switch {
		case s[0] == '(':
			return "(?:"
		case s == `\v`:
			return `\x0B`
		case strings.Contains(" !\"%',/:;<=>@_`", s[1:]):
			return s[1:]
		}
		return s
	})
}
