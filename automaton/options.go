package automaton

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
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

	// In these and in WordChars, \p{Name} stands for a script or category.
	BreakChars  string // not word characters, for Words
	JoinChars   string // word characters where they stand between two others, for Words
	IgnoreChars string // dropped from text and patterns

	Stems         bool // with Words, a star at either end of a pattern lifts the rule at that end
	CharsPerError int  // if not 0, a pattern may have only one error for each so many of its characters
	Ignore        Ignore
	Alike         []Alike
	MinLetters    int // with Alike, an occurrence holds so many letters as typed, or as many as its pattern if that is fewer
	AllowRule     AllowRule

	// Regexp makes each pattern an expression in the syntax of package regexp. Of the other options it
	// takes Fold, Allow with its rule, Words with its sets of characters, and any Match but Earliest.
	Regexp bool
	Spans  Spans // which span an expression has at a start
	// EmptySpans accepts expressions that can match an empty span. Then only Contains, Which and Lookup search, and the other searches panic.
	EmptySpans bool
}

// WordRules returns the options that say what a word is.
func (o Options) WordRules() alphabet.WordRules {
	return alphabet.WordRules{Extra: o.WordChars, Break: o.BreakChars, Join: o.JoinChars}
}

// MaxErrors returns how many errors a pattern of so many characters may have.
func (o Options) MaxErrors(length int) int {
	if o.CharsPerError > 0 {
		return min(o.Distance, length/o.CharsPerError)
	}
	return o.Distance
}

// Numeric reports whether bytes are numbers that may differ from a pattern's.
func (o Options) Numeric() bool { return o.Metric >= Delta && o.Distance > 0 }

// Syntax returns the first flag that makes a pattern stand for more than its text in any case, or "" if there is none.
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

// textRule returns the first flag that is set of those about words, phrases and characters, or "".
func (o Options) textRule() string {
	for _, rule := range []struct {
		flag string
		set  bool
	}{
		{"-stems", o.Stems}, {"-words", o.Words}, {"-word-chars", o.WordChars != ""}, {"-break-chars", o.BreakChars != ""}, {"-join-chars", o.JoinChars != ""},
		{"-allow", len(o.Allow) > 0}, {"-wildcards", o.Wildcards}, {"-chars-per-error", o.CharsPerError != 0},
	} {
		if rule.set {
			return rule.flag
		}
	}
	return o.Disguise()
}

// literalRule returns the first flag that is set of those that expressions do not take, or "".
func (o Options) literalRule() string {
	o.Words, o.WordChars, o.BreakChars, o.JoinChars, o.Allow = false, "", "", "", nil
	return o.textRule()
}

// Validate reports options that are out of range or make no sense together.
func (o Options) Validate() error {
	if uint(o.Match) >= uint(len(kindNames)) || uint(o.Fold) >= uint(len(foldNames)) || uint(o.Metric) >= uint(len(metricNames)) {
		return errors.New("Options.Match, Options.Fold or Options.Metric is out of range; use the named constants")
	}
	switch metric := wording.Setting("-metric " + o.Metric.String()); {
	case o.Distance < 0:
		return wording.Errorf("{the distance|Options.Distance} is negative; give a number of errors from 0")
	case !utf8.ValidString(o.WordChars):
		return wording.Errorf("{the word characters|the characters of Options.WordChars} are not valid UTF-8; give whole characters")
	case o.AllowRule>>len(allowRuleNames) != 0:
		return errors.New("Options.AllowRule is out of range; use the named constants")
	case uint(o.Spans) >= uint(len(spansNames)):
		return errors.New("Options.Spans is out of range; use the named constants")
	case o.Spans != LongestSpans && !o.Regexp:
		return wording.Errorf("{-spans} chooses among the spans of an expression, so it needs {-regexp}; {add|set} that, or drop {-spans}")
	case o.Regexp && o.Match == Earliest:
		return wording.Errorf("{-regexp} does not combine with {-match earliest}; use {longest, first, overlapping or merged|Longest, First, Overlapping or Merged}")
	case o.Regexp && o.literalRule() != "":
		return wording.Errorf("{-regexp} does not combine with %s; drop that, and say it in the expressions", wording.Setting(o.literalRule()))
	case o.Regexp && (o.Distance > 0 || o.Metric != 0):
		return wording.Errorf("{-regexp} does not combine with {-distance} or {-metric}; drop one of them")
	case o.Metric >= Delta && (o.textRule() != "" || o.Fold != FoldNone):
		return wording.Errorf("%s reads bytes as numbers, and does not combine with %s; drop one of them", metric, wording.Setting(cmp.Or(o.textRule(), "-fold")))
	case o.Metric >= Delta && o.Distance > math.MaxUint8:
		return wording.Errorf("with %s, {-distance} may be up to %d; lower it", metric, math.MaxUint8)
	case o.CharsPerError < 0 || o.CharsPerError == 1:
		return wording.Errorf("{-chars-per-error} must be 2 or more, or a pattern could match any text")
	case o.CharsPerError > 0 && o.Distance == 0:
		return wording.Errorf("{-chars-per-error} needs {-distance}, the most errors that any pattern may have; {add -distance 2}")
	case o.Stems && !o.Words:
		return wording.Errorf("{-stems} lifts the rule of {-words}, so it needs that {flag|option}; {add -words}")
	case o.MinLetters < 0:
		return wording.Errorf("{-min-letters} is negative; give a number of letters from 0")
	case o.MinLetters > 0 && len(o.Alike) == 0:
		return wording.Errorf("{-min-letters} limits look-alikes, so it needs {-alike}; {add -alike leet}, or drop {-min-letters}")
	case o.AllowRule != 0 && len(o.Allow) == 0:
		return wording.Errorf("{-allow-rule} says how allowed phrases apply, so it needs {-allow} with a phrase; {add|set} that, or drop {-allow-rule}")
	case o.AllowRule&AllowStems != 0 && !o.Stems:
		return wording.Errorf("{-allow-rule stems} reads the stars of phrases as {-stems} does, so it needs that {flag|option}; {add -stems}")
	case o.Disguise() != "" && o.Wildcards:
		return wording.Errorf("%s does not combine with {-wildcards}; drop one of them", wording.Setting(o.Disguise()))
	case o.Disguise() != "" && o.Distance > 0:
		return wording.Errorf("%s does not combine with {-distance}; drop one of them", wording.Setting(o.Disguise()))
	case slices.ContainsFunc(o.Alike, func(a Alike) bool { return !utf8.ValidRune(a.Typed) || !utf8.ValidRune(a.Meant) }):
		return errors.New("a look-alike in Options.Alike is not a valid character; remove it")
	}
	for _, set := range [][2]string{{"-break-chars", o.BreakChars}, {"-join-chars", o.JoinChars}, {"-ignore-chars", o.IgnoreChars}} {
		if !utf8.ValidString(set[1]) {
			return wording.Errorf("%s is not valid UTF-8; give whole characters", wording.Setting(set[0]))
		}
		if _, err := ucd.ParseChars(set[1]); err != nil {
			return wording.Errorf("in %s, %w", wording.Setting(set[0]), err)
		}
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

// Spans says which span an expression has at a start where it matches.
type Spans int

// The choices of span.
const (
	LongestSpans Spans = iota
	RegexpSpans        // as package regexp chooses: branches in order, and lazy repeats as short as they can be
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
	Delta                     // bytes are numbers, and the errors are the greatest difference
	Gamma                     // as Delta, but the sum of the differences
)

var (
	kindNames   = []string{"longest", "first", "earliest", "overlapping", "merged"}
	spansNames  = []string{"longest", "regexp"}
	foldNames   = []string{"none", "ascii", "unicode"}
	metricNames = []string{"levenshtein", "hamming", "damerau", "delta", "gamma"}
)

func (k Kind) String() string   { return kindNames[k] }
func (s Spans) String() string  { return spansNames[s] }
func (f Fold) String() string   { return foldNames[f] }
func (m Metric) String() string { return metricNames[m] }

// Set sets k by name. With String, it makes a *Kind a flag.Value.
func (k *Kind) Set(name string) error { return setByName(k, kindNames, name) }

// Set sets s by name. With String, it makes a *Spans a flag.Value.
func (s *Spans) Set(name string) error { return setByName(s, spansNames, name) }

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

// namesOfBits returns the names of the bits of a set, with commas between them.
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
