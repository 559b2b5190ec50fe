package automaton

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// Options are the match rules. The zero value finds leftmost-longest matches of literal bytes.
type Options struct {
	Match     Kind
	Fold      Fold
	Words     bool     // neither end of an occurrence may lie between two word characters
	WordChars string   // more word characters, for Words
	Allow     []string // phrases inside which nothing occurs
	Wildcards bool     // patterns may hold ?, [a-z], [^a-z], and \ before a literal character
	Distance  int      // the number of errors that an occurrence may have
	Metric    Metric
}

// Validate reports options that are out of range or make no sense together.
func (o Options) Validate() error {
	switch {
	case uint(o.Match) >= uint(len(kindNames)) || uint(o.Fold) >= uint(len(foldNames)) || uint(o.Metric) >= uint(len(metricNames)):
		return errors.New("the match kind, fold or metric is out of range; use the named constants")
	case o.Distance < 0:
		return errors.New("the distance is negative; give a number of errors from 0")
	case !utf8.ValidString(o.WordChars):
		return errors.New("the word characters are not valid UTF-8; give whole characters")
	}
	return nil
}

// A Kind says which occurrences are the matches. In all kinds but Overlapping
// the search resumes at the end of each match.
type Kind int

// The match kinds.
const (
	Longest     Kind = iota // the leftmost start, then the longest
	First                   // the leftmost start, then the lowest number
	Earliest                // the first end, then the longest
	Overlapping             // all, ordered by end, then start, then number
	Merged                  // those that overlap are one match, with the number and errors of the first that Longest picks
)

// A Fold says which letters are equal.
type Fold int

// The kinds of folding.
const (
	FoldNone    = Fold(alphabet.FoldNone)
	FoldASCII   = Fold(alphabet.FoldASCII)   // A-Z equal a-z
	FoldUnicode = Fold(alphabet.FoldUnicode) // as strings.EqualFold
)

// A Metric says what counts as one error.
type Metric int

// The metrics.
const (
	Levenshtein Metric = iota // a changed, missing or extra character
	Hamming                   // a changed character
	Damerau                   // as Levenshtein, or two neighbours swapped
)

var (
	kindNames   = []string{"longest", "first", "earliest", "overlapping", "merged"}
	foldNames   = []string{"none", "ascii", "unicode"}
	metricNames = []string{"levenshtein", "hamming", "damerau"}
)

func (k Kind) String() string   { return kindNames[k] }
func (f Fold) String() string   { return foldNames[f] }
func (m Metric) String() string { return metricNames[m] }

// Set sets k by name. With String, it makes a *Kind a flag.Value.
func (k *Kind) Set(name string) error { return setByName(k, kindNames, name) }

// Set sets f by name. With String, it makes a *Fold a flag.Value.
func (f *Fold) Set(name string) error { return setByName(f, foldNames, name) }

// Set sets m by name. With String, it makes a *Metric a flag.Value.
func (m *Metric) Set(name string) error { return setByName(m, metricNames, name) }

func setByName[T ~int](value *T, names []string, name string) error {
	i := slices.Index(names, name)
	if i < 0 {
		return fmt.Errorf("use one of %s", strings.Join(names, ", "))
	}
	*value = T(i)
	return nil
}
