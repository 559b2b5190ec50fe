package spec

import (
	"fmt"
	"slices"
	"strings"
)

// Methods is a set of methods to generate. The zero value means Contains, Find, All and Count.
type Methods uint32

// The methods. Stream is Scan and, together with Replace, ReplaceWriter.
const (
	Contains Methods = 1 << iota
	Find
	All
	Count
	Which
	Lookup
	Prefix
	Suffix
	Replace
	Mask
	Stream
	IsPrefix
	IsSuffix
	IsFactor
	IsSubsequence
	Labels
	Edit
	Complete
	Containing
	Classify
	Submatch // and SubexpIndex
	For
)

// parts are the methods that look inside the patterns.
const parts = IsPrefix | IsSuffix | IsFactor | IsSubsequence

// within are those that also say which patterns.
const within = Complete | Containing

// ofRegexps are the methods that take regular expressions.
const ofRegexps = Contains | Find | All | Count | Which | Lookup | Prefix | Replace | Mask | Stream | Labels | Classify | Submatch | Edit | For

// spanless are the methods that report no span, and so take expressions that can match an empty one.
const spanless = Contains | Which | Lookup | Labels | Edit | For

var methodNames = []string{
	"contains", "find", "all", "count", "which", "lookup", "prefix", "suffix", "replace", "mask", "stream",
	"isprefix", "issuffix", "isfactor", "issubsequence", "labels", "edit", "complete", "containing", "classify", "submatch", "for",
}

// Has reports whether m holds any of the methods in some.
func (m Methods) Has(some Methods) bool {
	if m == 0 {
		m = Contains | Find | All | Count
	}
	return m&some != 0
}

// Numbered reports whether a method in m reports pattern numbers, which brings Len, Pattern and Label.
func (m Methods) Numbered() bool {
	return m.Has(Find | All | Which | Lookup | Prefix | Suffix | Replace | Stream | Labels | Edit | within | Classify | Submatch | For)
}

// Names returns the methods in m as the -methods flag spells them.
func (m Methods) Names() []string {
	var names []string
	for i, name := range methodNames {
		if m.Has(1 << i) {
			names = append(names, name)
		}
	}
	return names
}

func (m Methods) String() string { return strings.Join(m.Names(), ",") }

// Set sets m from names with commas between them. With String, it makes a *Methods a flag.Value.
func (m *Methods) Set(names string) error {
	*m = 0
	for name := range strings.SplitSeq(names, ",") {
		var bit int
		if err := setByName(&bit, methodNames, strings.TrimSpace(name)); err != nil {
			return fmt.Errorf("%q is not a method; %w", name, err)
		}
		*m |= 1 << bit
	}
	return nil
}

// A Backend is the form that an automaton takes in the source. It never changes a result.
type Backend int

// The back ends.
const (
	AutoBackend Backend = iota
	Switch              // states are code
	Table               // every transition is stored
	Compact             // failure links
)

// A Strategy is a way to get through text. It never changes a result.
type Strategy int

// The strategies.
const (
	AutoStrategy Strategy = iota
	Walk                  // the plain automaton
	Lanes                 // four parts of a block at once
	Sample                // skip by hashing a few bytes at every nth position
	ShiftOr               // skip by hashed bytes, with patterns in buckets by length
	Index                 // skip to a string that every pattern holds
	Nibble                // skip by vector look-ups on half bytes
	Words                 // look up each word of the text
	Backward              // skip by reading each window from its end through a factor oracle or, with errors, a suffix automaton
)

// Tables says where a matcher's data goes. It never changes a result.
type Tables int

// The places for tables.
const (
	SourceTables Tables = iota // in the Go file
	EmbedTables                // in a data file beside it
)

// Tests is the kind of test to generate.
type Tests int

// The kinds of test.
const (
	Recorded Tests = iota // expected values are in the file
	Live                  // also a fuzz test against package automaton
	NoTests
)

var (
	backendNames  = []string{"auto", "switch", "table", "compact"}
	strategyNames = []string{"auto", "walk", "lanes", "sample", "shiftor", "index", "nibble", "words", "backward"}
	tablesNames   = []string{"source", "embed"}
	testsNames    = []string{"recorded", "live", "none"}
)

func (b Backend) String() string  { return backendNames[b] }
func (s Strategy) String() string { return strategyNames[s] }
func (t Tables) String() string   { return tablesNames[t] }
func (t Tests) String() string    { return testsNames[t] }

// Set sets b by name. With String, it makes a *Backend a flag.Value.
func (b *Backend) Set(name string) error { return setByName(b, backendNames, name) }

// Set sets s by name. With String, it makes a *Strategy a flag.Value.
func (s *Strategy) Set(name string) error { return setByName(s, strategyNames, name) }

// Set sets t by name. With String, it makes a *Tables a flag.Value.
func (t *Tables) Set(name string) error { return setByName(t, tablesNames, name) }

// Set sets t by name. With String, it makes a *Tests a flag.Value.
func (t *Tests) Set(name string) error { return setByName(t, testsNames, name) }

func setByName[T ~int](value *T, names []string, name string) error {
	i := slices.Index(names, name)
	if i < 0 {
		return fmt.Errorf("use one of %s", strings.Join(names, ", "))
	}
	*value = T(i)
	return nil
}
