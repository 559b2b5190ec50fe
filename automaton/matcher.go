// Package automaton is dictgen's generic engine: it searches for a list of
// patterns that is known only at run time, by the same rules as a generated
// matcher. Generated tests take their expected values from it.
//
// It is written to be plainly right, and shares none of the generated code's
// shortcuts. Literal patterns are found with an Aho-Corasick automaton, in time
// linear in the text and the number of occurrences. Wildcards and errors are
// matched by dynamic programming at each position. Disguised text is read in
// its plain form, by a trie in which many states are live at once. Regular
// expressions are left to package regexp, one after another.
//
// Text is bytes and need not be UTF-8. Where a rule speaks of characters, an
// invalid byte is one character.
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

// A Match is an occurrence of a pattern at text[Start:End].
type Match struct {
	Pattern    int // the pattern's place in the list, from 0
	Start, End int
	Errors     int // 0 unless Options.Distance is set
}

// A PatternError says what is wrong with one pattern.
type PatternError = alphabet.PatternError

// A Matcher searches for one list of patterns. It is safe for concurrent use.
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
	sieve      func() *sieve.Sieve         // of the expressions, for a [sieve.Reader] alone
	disguised  *plainList                  // if text is read in its plain form; it does the work of literal and reversed
	characters func() *alphabet.Dictionary // dict, in characters even if it is in bytes

	alone sync.Map // for Classify, a matcher of one pattern by its number

	folding sync.Once
	forms   []string // see Folded
}

// New returns a matcher for patterns. A pattern that repeats an earlier one,
// after folding, keeps its number and never matches. A bad pattern gives a [*PatternError].
// A bad allowed phrase gives an [*AllowError].
//
// With [Options.Regexp], Which and kind [Overlapping] report a repeat too,
// and Suffix and the Is methods panic. So do the last under [Delta] and [Gamma].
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
		chars, _ := alphabet.Spell(m.patterns, alphabet.Rules{Fold: alphabet.Fold(options.Fold), Chars: true, Stems: options.Stems}) // they were read once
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

// Len returns the number of patterns.
func (m *Matcher) Len() int { return len(m.patterns) }

// Pattern returns pattern i as it was listed.
func (m *Matcher) Pattern(i int) string { return m.patterns[i] }

// Dictionary returns the patterns as the matcher has read them: under a
// disguise, their plain forms, in characters; expressions as they are written. It must not be changed.
func (m *Matcher) Dictionary() *alphabet.Dictionary { return m.dict }

// Machine returns the patterns' Aho-Corasick automaton, with optimized failure
// links, or nil if there are wildcards, errors, disguises or expressions. It must not be changed.
func (m *Matcher) Machine() *fsm.Machine { return m.literal }
