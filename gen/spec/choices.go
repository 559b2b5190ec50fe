package spec

import (
	"fmt"
	"slices"
	"strings"
)

// Methods is a set of methods to generate. Combine them with |. The zero value means Contains,
// Find, All and Count. A matcher holds only the code and tables that its methods need.
type Methods uint32

// The methods. Most have the name and meaning of a method of [automaton.Matcher], and the file
// docs/methods.md in this module gives their signatures.
const (
	Contains      Methods = 1 << iota // whether any pattern occurs
	Find                              // the first match
	All                               // the matches
	Count                             // the number of matches
	Which                             // the set of patterns that occur
	Lookup                            // the pattern that matches the whole text
	Prefix                            // the longest occurrence at the start
	Suffix                            // the longest occurrence at the end
	Replace                           // a copy with the matches replaced
	Mask                              // a copy with every occurrence masked
	Stream                            // Scan and, together with Replace, ReplaceWriter
	IsPrefix                          // whether the text is a prefix of a pattern
	IsSuffix                          // whether it is a suffix of one
	IsFactor                          // whether it is a substring of one
	IsSubsequence                     // whether it is a subsequence of one
	Labels                            // all the labels of a pattern
	Edit                              // a matcher with patterns added and removed at run time
	Complete                          // the patterns that start with a prefix
	Containing                        // the patterns that hold a substring
	Classify                          // the first match of the lowest-numbered pattern that occurs
	Submatch                          // the groups of a regular expression, and SubexpIndex
	For                               // a matcher for any list at run time, which reuses the compiled tables
)

// parts are the methods that report whether a text is part of some pattern.
const parts = IsPrefix | IsSuffix | IsFactor | IsSubsequence

// within are the methods that report which patterns a text is part of.
const within = Complete | Containing

// ofRegexps are the methods that take regular expressions.
const ofRegexps = Contains | Find | All | Count | Which | Lookup | Prefix | Replace | Mask | Stream | Labels | Classify | Submatch | Edit | For

// spanless are the methods that report no span, and so take expressions that can match an empty one.
const spanless = Contains | Which | Lookup | Labels | Edit | For

var methodNames = []string{
	"contains", "find", "all", "count", "which", "lookup", "prefix", "suffix", "replace", "mask", "stream",
	"isprefix", "issuffix", "isfactor", "issubsequence", "labels", "edit", "complete", "containing", "classify", "submatch", "for",
}

// Has reports whether m holds at least one of the methods in some. A zero m holds the four default
// methods.
func (m Methods) Has(some Methods) bool {
	if m == 0 {
		m = Contains | Find | All | Count
	}
	return m&some != 0
}

// Numbered reports whether some method in m reports pattern numbers. The matcher then also has Len
// and Pattern, and Label if there are labels.
func (m Methods) Numbered() bool {
	return m.Has(Find | All | Which | Lookup | Prefix | Suffix | Replace | Stream | Labels | Edit | within | Classify | Submatch | For)
}

// Names returns the names of the methods in m, in lower case and in the order of the constants.
func (m Methods) Names() []string {
	var names []string
	for i, name := range methodNames {
		if m.Has(1 << i) {
			names = append(names, name)
		}
	}
	return names
}

// String returns the names of the methods, separated by commas.
func (m Methods) String() string { return strings.Join(m.Names(), ",") }

// Set sets m from a list that String returns. It implements [flag.Value].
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

// A Backend says how an automaton is stored in the generated code. It never changes a result.
// Forcing one that is too large for the list is an error.
type Backend int

// The back ends.
const (
	AutoBackend Backend = iota // the generator chooses
	Switch                     // each state is a case of a switch statement
	Table                      // a table holds every transition
	Compact                    // a table holds only the edges of the trie, and failure links
)

// A Strategy says how the search gets through text. Most skip ahead to the places where a pattern
// could be. It never changes a result. Forcing one that does not suit the list is an error, which
// says what it needs.
type Strategy int

// The strategies.
const (
	AutoStrategy Strategy = iota // the generator chooses
	Walk                         // run the automaton on every byte
	Lanes                        // run it on four parts of a block at once
	Sample                       // skip by hashing a few bytes at every nth position
	ShiftOr                      // skip by Shift-Or on hashed bytes, with patterns in buckets by length
	Index                        // skip to a string that every pattern holds
	Nibble                       // skip by vector look-ups on half bytes; needs Spec.SIMD
	Words                        // look up each word of the text; needs Options.Words
	Backward                     // skip by reading each window backward, through a factor oracle or suffix automaton
)

// Tables says where a matcher's tables and patterns are stored. It never changes a result.
type Tables int

// The places for tables.
const (
	SourceTables Tables = iota // in the Go file
	EmbedTables                // in a data file beside it, through go:embed
)

// Tests says what kind of test to generate beside the matcher.
type Tests int

// The kinds of test.
const (
	Recorded Tests = iota // the test holds the answers that package automaton gave
	Live                  // as Recorded, plus a fuzz test that imports package automaton
	NoTests               // no test is generated
)

var (
	backendNames  = []string{"auto", "switch", "table", "compact"}
	strategyNames = []string{"auto", "walk", "lanes", "sample", "shiftor", "index", "nibble", "words", "backward"}
	tablesNames   = []string{"source", "embed"}
	testsNames    = []string{"recorded", "live", "none"}
)

// String returns the name of b in lower case, such as "compact".
func (b Backend) String() string { return backendNames[b] }

// String returns the name of s in lower case, such as "shiftor".
func (s Strategy) String() string { return strategyNames[s] }

// String returns the name of t in lower case, such as "embed".
func (t Tables) String() string { return tablesNames[t] }

// String returns the name of t in lower case, such as "live".
func (t Tests) String() string { return testsNames[t] }

// Set sets b from a name that String returns. It implements [flag.Value].
func (b *Backend) Set(name string) error { return setByName(b, backendNames, name) }

// Set sets s from a name that String returns. It implements [flag.Value].
func (s *Strategy) Set(name string) error { return setByName(s, strategyNames, name) }

// Set sets t from a name that String returns. It implements [flag.Value].
func (t *Tables) Set(name string) error { return setByName(t, tablesNames, name) }

// Set sets t from a name that String returns. It implements [flag.Value].
func (t *Tests) Set(name string) error { return setByName(t, testsNames, name) }

func setByName[T ~int](value *T, names []string, name string) error {
	i := slices.Index(names, name)
	if i < 0 {
		return fmt.Errorf("use one of %s", strings.Join(names, ", "))
	}
	*value = T(i)
	return nil
}

// Stale says what the generated test does when one of [Spec.Lists] has changed since the matcher
// was generated.
type Stale int

// The choices for a list that has changed.
const (
	FailStale Stale = iota // the test fails
	LogStale               // the test logs the change, and passes
)

var staleNames = []string{"fail", "log"}

// String returns the name of s in lower case, such as "log".
func (s Stale) String() string { return staleNames[s] }

// Set sets s from a name that String returns. It implements [flag.Value].
func (s *Stale) Set(name string) error { return setByName(s, staleNames, name) }
