package automaton

import (
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
)

// Ignore is a set of differences between a text and a pattern that do not count.
type Ignore uint8

// The differences.
const (
	Forms       = Ignore(plain.Forms)       // those that compatibility decomposition (NFKD) removes
	Accents     = Ignore(plain.Accents)     // those, and accents and vowel points
	Invisible   = Ignore(plain.Invisible)   // format characters and other default-ignorable ones
	Punctuation = Ignore(plain.Punctuation) // punctuation and symbols
	Spaces      = Ignore(plain.Spaces)      // white space
	Spacing     = Ignore(plain.Spacing)     // which white space, and how much
	Repeats     = Ignore(plain.Repeats)     // how often a letter is written, side by side
	Escapes     = Ignore(plain.Escapes)     // the control sequences of terminals, such as colour codes
)

var ignoreNames = []string{"forms", "accents", "invisible", "punctuation", "spaces", "spacing", "repeats", "escapes"}

func (i Ignore) String() string { return namesOfBits(i, ignoreNames) }

// Set sets i from names with commas between them. With String, it makes an *Ignore a flag.Value.
func (i *Ignore) Set(names string) error { return setBits(i, ignoreNames, names, "cannot be ignored") }

// An Alike says that a character which is Typed in a text may stand for the one Meant in a pattern.
type Alike = plain.Alike

// Disguise returns the first flag that makes text be read in its plain form, or "" if there is none.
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

// PlainRules returns the options that decide plain forms.
func (o Options) PlainRules() plain.Rules {
	return plain.Rules{Fold: alphabet.Fold(o.Fold), Ignore: plain.Ignore(o.Ignore), Chars: o.IgnoreChars, Alike: o.Alike, CountsLetters: o.MinLetters > 0}
}

// PlainRulesFor returns all that decides the plain forms of a list: its options, and the emoji that it holds.
func (o Options) PlainRulesFor(patterns []string) plain.Rules {
	rules := o.PlainRules()
	if o.Ignore&Punctuation != 0 {
		rules.Kept = plain.EmojiIn(patterns)
	}
	return rules
}
