// Package matcher describes a matcher before and after it is generated.
package matcher

import (
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// A Spec asks for a matcher.
type Spec struct {
	List      string // names Patterns: one name, one list
	Patterns  []string
	Allow     []string // for -allow; one List has one at most
	Flags     []string
	Methods   []string // empty for dictgen's default
	MayRefuse bool     // dictgen may find that the flags do not fit the list
	WithTest  bool     // write the recorded test too, so that GenerateCPU includes it
	Baseline  string   // the dictgen command to run, if not the one being measured
	Stride    int      // if not 0, the prefilter takes the longest stride up to this one
}

// Args are the flags to give dictgen.
func (s Spec) Args() []string {
	if len(s.Methods) == 0 {
		return s.Flags
	}
	return append([]string{"-methods", strings.Join(s.Methods, ",")}, s.Flags...)
}

var separators = regexp.MustCompile(`[^A-Za-z0-9]+`)

// Key names the matcher and its folder. It does not depend on what else is
// measured, so the build cache serves one run from another.
func (s Spec) Key() string {
	words := append([]string{s.List}, s.Args()...)
	if len(s.Allow) > 0 {
		words = append(words, "allow")
	}
	if s.WithTest {
		words = append(words, "test")
	}
	if s.Baseline != "" {
		words = append(words, "baseline")
	}
	if s.Stride > 0 {
		words = append(words, "stride", strconv.Itoa(s.Stride))
	}
	return separators.ReplaceAllString(strings.Join(words, " "), "-")
}

// A Matcher is a generated matcher, linked into a runner.
type Matcher struct {
	Calls
	Key         string
	SourceSize  int // of all generated files
	GenerateCPU time.Duration
}

// Calls are whole passes, so that within one the generated methods are called
// directly. Those whose methods were not generated are nil.
type Calls struct {
	All           func(text []byte) (matches int)
	AllDigest     func(text []byte) (digest int)    // of each match's pattern, start and end
	Parse         func(lines []string) (digest int) // of the pattern that each line is classified as, or -1, and its groups
	Contains      func(lines [][]byte) (matched int)
	Which         func(text []byte) (patterns int)
	WhichByLine   func(lines [][]byte) (pairs int) // of a line and a pattern
	Scan          func(r io.Reader) (matches int)  // -1 on an error
	Lookup        func(queries []string) (sum int) // of the numbers found, each plus one
	Complete      func(prefixes []string) (found int)
	Containing    func(parts []string) (found int)
	Edit          func(add, remove []string) (all func(text []byte) (matches int))
	For           func(list []string) (Calls, error) // with All and Contains
	Replace       func(text []byte, replacements []string) []byte
	ReplaceWriter func(w io.Writer, replacements []string) io.WriteCloser
}
