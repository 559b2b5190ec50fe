package automaton

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// Options are the rules by which patterns match. The zero value finds the leftmost-longest matches
// of literal bytes. Not all options combine; see [Options.Validate].
type Options struct {
	// Match says which occurrences are reported when several overlap.
	Match Kind

	// Fold says whether upper and lower case are equal.
	Fold Fold

	// Words refuses an occurrence that starts or ends between two word characters. Those are
	// letters, decimal digits and the underscore, but not the letters of scripts that are written
	// without spaces, such as Han and Thai.
	Words bool

	// WordChars holds further characters that Words counts as word characters. Here and in the
	// other sets of characters, \p{Name} stands for a Unicode script or category.
	WordChars string

	// Allow holds literal phrases, and refuses any occurrence that lies inside one. Allowing "hot
	// dog" refuses its "dog". See also AllowRule.
	Allow []string

	// Wildcards lets a pattern hold ?, [a-z] and [^a-z], which each stand for one character. A
	// backslash makes the next character literal.
	Wildcards bool

	// Distance is the number of errors by which an occurrence may differ from its pattern. See also
	// CharsPerError.
	Distance int

	// Metric says what counts as one error.
	Metric Metric

	// BreakChars holds characters that Words does not count as word characters.
	BreakChars string

	// JoinChars holds characters that Words counts as word characters when they stand between two
	// others. With an apostrophe here, "won" does not occur in "won't".
	JoinChars string

	// IgnoreChars holds characters that are dropped from both the text and the patterns. It is a
	// disguise, as are Ignore and Alike. Disguises do not combine with Wildcards, Distance or
	// Regexp.
	IgnoreChars string

	// Stems lets a star at either end of a pattern lift the rule of Words at that end, so "darn*"
	// finds the "darn" of "darned". It needs Words.
	Stems bool

	// CharsPerError, if not 0, limits a pattern of n characters to n/CharsPerError errors, so that
	// short patterns match exactly. It must be at least 2, and needs Distance.
	CharsPerError int

	// Ignore holds the differences between the text and a pattern that do not count.
	Ignore Ignore

	// Alike holds the characters that may be typed in the place of others, as 4 is for a.
	// [plain.Leet] and [plain.Homoglyphs] are ready-made tables.
	Alike []Alike

	// MinLetters keeps numbers from being read as words. An occurrence must hold that many real
	// letters, or as many as its pattern has if that is fewer. It needs Alike.
	MinLetters int

	// AllowRule changes how the phrases in Allow apply.
	AllowRule AllowRule

	// Regexp makes each pattern a regular expression in the syntax of package regexp. It combines
	// with Fold, Words and its sets of characters, Allow, AllowRule, and any Match but Earliest.
	Regexp bool

	// Spans says which span an expression has, where several from one start would match it.
	Spans Spans

	// EmptySpans accepts expressions that can match the empty text, such as a*. Contains, Which and
	// Lookup can then search a text, and the other searches panic.
	EmptySpans bool
}

// WordRules returns the options that say what a word character is, for the code generator.
func (o Options) WordRules() alphabet.WordRules {
	return alphabet.WordRules{Extra: o.WordChars, Break: o.BreakChars, Join: o.JoinChars}
}

// MaxErrors returns how many errors Distance and CharsPerError allow a pattern whose length is
// given in characters.
func (o Options) MaxErrors(length int) int {
	if o.CharsPerError > 0 {
		return min(o.Distance, length/o.CharsPerError)
	}
	return o.Distance
}

// Numeric reports whether bytes are compared as numbers: Metric is [Delta] or [Gamma], and Distance
// is above 0.
func (o Options) Numeric() bool { return o.Metric >= Delta && o.Distance > 0 }

// Syntax returns "" if the patterns are literal text. Otherwise it returns the command's flag for
// the first option that makes them more than that: "-regexp", "-wildcards", "-stems", or the result
// of [Options.Disguise].
func (o Options) Syntax() string {
	switch {
	case o.Regexp:
		return "-regexp"
	case o.Wildcards:
		return "-wildcards"
	case o.Stems:
		return "-stems"
	}
	return o.Disguise()
}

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
