package automaton

import (
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
)

// Ignore is a set of differences between the text and a pattern that do not count. Both are
// compared in their plain form, which is what remains without those differences. Offsets still
// refer to the text as it was given.
type Ignore uint8

// The differences that can be ignored. Combine them with |.
const (
	Forms       = Ignore(plain.Forms)       // full-width and styled letters, ligatures: all that NFKD removes
	Accents     = Ignore(plain.Accents)     // accents and vowel points, as well as Forms
	Invisible   = Ignore(plain.Invisible)   // zero-width and other default-ignorable characters
	Punctuation = Ignore(plain.Punctuation) // punctuation and symbols, except emoji that a pattern holds
	Spaces      = Ignore(plain.Spaces)      // all white space, so "t i n" is "tin"
	Spacing     = Ignore(plain.Spacing)     // the kind and amount of white space, where there is some
	Repeats     = Ignore(plain.Repeats)     // extra copies of a letter, so "bell" finds "beeelll"
	Escapes     = Ignore(plain.Escapes)     // the control sequences of terminals, such as colour codes
)

var ignoreNames = []string{"forms", "accents", "invisible", "punctuation", "spaces", "spacing", "repeats", "escapes"}

// String returns the names of the differences in lower case, separated by commas.
func (i Ignore) String() string { return namesOfBits(i, ignoreNames) }

// Set sets i from a list that String returns. It implements [flag.Value].
func (i *Ignore) Set(names string) error { return setBits(i, ignoreNames, names, "cannot be ignored") }

// An Alike says that one character of a text may stand for another in a pattern. It works one way
// only: with Alike{Typed: '4', Meant: 'a'}, the pattern "darn" finds "d4rn", but "d4rn" does not
// find "darn". It has these fields:
//
//	Typed rune // the character in the text
//	Meant rune // the character in the pattern
type Alike = plain.Alike

// Disguise returns "" if the text is compared as it is typed. Otherwise it returns the command's
// flag for the first of Ignore, IgnoreChars and Alike that is set, such as "-ignore".
func (o Options) Disguise() string {
	switch {
	case o.Ignore != 0:
		return "-ignore"
	case o.IgnoreChars != "":
		return "-ignore-chars"
	case len(o.Alike) > 0:
		return "-alike"
	}
	return ""
}

// PlainRules returns the options that decide plain forms, for the code generator.
func (o Options) PlainRules() plain.Rules {
	return plain.Rules{Fold: alphabet.Fold(o.Fold), Ignore: plain.Ignore(o.Ignore), Chars: o.IgnoreChars, Alike: o.Alike, CountsLetters: o.MinLetters > 0}
}

// PlainRulesFor is like [Options.PlainRules], but also keeps the emoji in the patterns, which
// [Punctuation] would drop.
func (o Options) PlainRulesFor(patterns []string) plain.Rules {
	rules := o.PlainRules()
	if o.Ignore&Punctuation != 0 {
		rules.Kept = plain.EmojiIn(patterns)
	}
	return rules
}
