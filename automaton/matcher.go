package automaton

import (
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/sieve"
	"github.com/dictgen/dictgen/automaton/wording"
)

// A Match says that a pattern occurs at text[Start:End].
type Match struct {
	Pattern    int // the pattern's index in the list
	Start, End int // offsets in bytes
	Errors     int // how much the span differs from the pattern; 0 unless Options.Distance is set
}

// A PatternError says what is wrong with one pattern. It has these fields:
//
//	Pattern int   // the pattern's index in the list
//	Err     error // the cause and the remedy
type PatternError = alphabet.PatternError

// A Matcher searches for one list of patterns. Make one with [New]. It is safe for concurrent use.
type Matcher struct {
	options  Options
	patterns []string
	dict     *alphabet.Dictionary
	words    alphabet.WordRules
	literal  *fsm.Machine // finds the patterns, if there are neither wildcards nor errors
	reversed *fsm.Machine // otherwise, the trie of the patterns read backwards
	allowed  *Matcher     // finds the allowed phrases, if there are any and they are read as typed
	span     int          // no occurrence has more bytes

	regexps    []compiled                  // if the patterns are expressions
	sieve      func() *sieve.Sieve         // skips text that no expression matches; only Scan of a [sieve.Reader] uses it
	disguised  *plainList                  // if text is read in its plain form; it does the work of literal and reversed
	characters func() *alphabet.Dictionary // returns dict spelled in characters, for IsSubsequence

	alone sync.Map // for Classify, a matcher of one pattern by its number

	folding sync.Once
	forms   []string // see Folded
}

// New returns a matcher for the patterns, of which there must be at least one. The matcher keeps
// the slices in options, so the caller must not change them.
//
// A bad pattern, such as an empty one, gives a [*PatternError]. A bad allowed phrase gives an
// [*AllowError]. Bad options give the error of [Options.Validate].
//
// A pattern that equals an earlier one under the options is a repeat. It keeps its number, and
// never matches. Regular expressions are the exception: [Matcher.Which] and [Overlapping] report
// both an expression and its repeat.
func New(patterns []string, options Options) (*Matcher, error) {
	if err := options.Validate(); err != nil {
		return nil, err
	}
	if options.Disguise() != "" {
		return newDisguised(patterns, options, plain.New(options.PlainRulesFor(patterns)))
	}
	if options.Regexp {
		return newRegexps(patterns, options)
	}
	dict, err := alphabet.Spell(patterns, alphabet.Rules{
		Fold: alphabet.Fold(options.Fold), Wildcards: options.Wildcards, Chars: options.Distance > 0 && !options.Numeric(), Stems: options.Stems,
	})
	if err != nil {
		return nil, err
	}
	for i, word := range dict.Words {
		if word != nil && !options.Numeric() && len(word) <= options.MaxErrors(len(word)) {
			return nil, &PatternError{Pattern: i, Err: wording.Errorf(
				"at distance %d a pattern this short matches any text; remove it, lower {the distance|Options.Distance}, or {give -chars-per-error}", options.Distance)}
		}
	}

	m := &Matcher{options: options, patterns: slices.Clone(patterns), dict: dict, span: dict.Longest + options.Distance}
	m.words = options.WordRules()
	m.characters = sync.OnceValue(func() *alphabet.Dictionary {
		if dict.Chars {
			return dict
		}
		chars, _ := alphabet.Spell(m.patterns, alphabet.Rules{Fold: alphabet.Fold(options.Fold), Chars: true, Stems: options.Stems}) // Spell has accepted them above
		return chars
	})
	if dict.Chars {
		m.span *= utf8.UTFMax
	}
	if options.Numeric() {
		m.span = dict.Longest
	} else if options.Wildcards || options.Distance > 0 {
		words := make([][]alphabet.Term, len(dict.Words))
		for i, word := range dict.Words {
			words[i] = slices.Clone(word)
			slices.Reverse(words[i])
		}
		m.reversed = fsm.Trie(words, dict.Terms())
	} else {
		m.literal = fsm.Search(dict.Words, dict.Size)
		m.literal.SkipFallbacks()
	}
	if err := m.addAllowed(); err != nil {
		return nil, err
	}
	return m, nil
}

// Len returns the number of patterns, including repeats.
func (m *Matcher) Len() int { return len(m.patterns) }

// Pattern returns pattern i as it was given to [New].
func (m *Matcher) Pattern(i int) string { return m.patterns[i] }

// Dictionary returns the patterns as sequences of symbols, for the code generator. It holds the
// plain forms of disguised patterns, and the source of regular expressions. The caller must not
// change it.
func (m *Matcher) Dictionary() *alphabet.Dictionary { return m.dict }

// Machine returns the patterns' Aho-Corasick automaton, for the code generator. Its failure links
// skip the states that cannot go on. It is nil under wildcards, errors, disguises or regular
// expressions. The caller must not change it.
func (m *Matcher) Machine() *fsm.Machine { return m.literal }

func (m *Matcher) mustHaveSpans() {
	if m.regexps != nil && m.options.EmptySpans {
		panic("automaton: with EmptySpans, only Contains, Which and Lookup search a text")
	}
}

func (m *Matcher) mustBeRegexps(method string) {
	if m.regexps == nil {
		panic("automaton: " + method + " needs regular expressions")
	}
}

func (m *Matcher) mustBeLiteral(method string) {
	if m.regexps != nil {
		panic("automaton: " + method + " does not take regular expressions")
	}
}

func (m *Matcher) mustNotOverlap() {
	if m.options.Match == Overlapping {
		panic("automaton: overlapping matches cannot be replaced")
	}
}
