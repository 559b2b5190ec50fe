package automaton

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// A Kind says which occurrences are the matches. Under every kind but Overlapping, matches do not
// overlap: the search resumes at the end of each one.
type Kind int

// The match kinds.
const (
	// Longest picks the occurrence that starts first, and of those the longest.
	Longest Kind = iota
	// First picks the occurrence that starts first, and of those the first in the list.
	First
	// Earliest picks the occurrence that ends first, and of those the longest.
	Earliest
	// Overlapping reports every occurrence, ordered by end, then start, then pattern number. The
	// matches of one regular expression do not overlap each other.
	Overlapping
	// Merged joins occurrences that overlap into one match, so that replacing the matches leaves no
	// part of any occurrence. The match has the Pattern and Errors of the first that Longest would
	// pick.
	Merged
)

// Spans says which span a regular expression has, where several from one start would match it.
type Spans int

// The choices of span.
const (
	LongestSpans Spans = iota // the longest, as after regexp.Regexp.Longest
	RegexpSpans               // the one that package regexp picks: branches in order, lazy repeats short
)

// A Fold says which letters of different case are equal.
type Fold int

// The kinds of folding.
const (
	FoldNone    = Fold(alphabet.FoldNone)    // case matters
	FoldASCII   = Fold(alphabet.FoldASCII)   // A-Z equal a-z
	FoldUnicode = Fold(alphabet.FoldUnicode) // letters are equal as in strings.EqualFold
)

// A Metric says what counts as one error.
type Metric int

// The metrics.
const (
	Levenshtein Metric = iota // a changed, missing or extra character
	Hamming                   // a changed character
	Damerau                   // as Levenshtein, or two neighbours swapped
	Delta                     // bytes are numbers, and Match.Errors is their greatest difference
	Gamma                     // bytes are numbers, and Match.Errors is the sum of their differences
)

var (
	kindNames   = []string{"longest", "first", "earliest", "overlapping", "merged"}
	spansNames  = []string{"longest", "regexp"}
	foldNames   = []string{"none", "ascii", "unicode"}
	metricNames = []string{"levenshtein", "hamming", "damerau", "delta", "gamma"}
)

// String returns the name of k in lower case, such as "longest".
func (k Kind) String() string { return kindNames[k] }

// String returns the name of s in lower case, such as "regexp".
func (s Spans) String() string { return spansNames[s] }

// String returns the name of f in lower case, such as "ascii".
func (f Fold) String() string { return foldNames[f] }

// String returns the name of m in lower case, such as "hamming".
func (m Metric) String() string { return metricNames[m] }

// Set sets k from a name that String returns. It implements [flag.Value].
func (k *Kind) Set(name string) error { return setByName(k, kindNames, name) }

// Set sets s from a name that String returns. It implements [flag.Value].
func (s *Spans) Set(name string) error { return setByName(s, spansNames, name) }

// Set sets f from a name that String returns. It implements [flag.Value].
func (f *Fold) Set(name string) error { return setByName(f, foldNames, name) }

// Set sets m from a name that String returns. It implements [flag.Value].
func (m *Metric) Set(name string) error { return setByName(m, metricNames, name) }

func setByName[T ~int](value *T, names []string, name string) error {
	i := slices.Index(names, name)
	if i < 0 {
		return fmt.Errorf("use one of %s", strings.Join(names, ", "))
	}
	*value = T(i)
	return nil
}

// namesOfBits returns the names of the bits in a set, separated by commas.
func namesOfBits[T ~uint8](set T, names []string) string {
	var chosen []string
	for bit, name := range names {
		if set>>bit&1 != 0 {
			chosen = append(chosen, name)
		}
	}
	return strings.Join(chosen, ",")
}

// setBits is the reverse of namesOfBits. An unknown name is quoted before the complaint.
func setBits[T ~uint8](set *T, names []string, chosen, complaint string) error {
	*set = 0
	for name := range strings.SplitSeq(chosen, ",") {
		var bit int
		if err := setByName(&bit, names, strings.TrimSpace(name)); err != nil {
			return fmt.Errorf("%q %s; %w", name, complaint, err)
		}
		*set |= 1 << bit
	}
	return nil
}
