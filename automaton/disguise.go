package automaton

import (
	"fmt"
	"strings"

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
)

var ignoreNames = []string{"forms", "accents", "invisible", "punctuation", "spaces", "spacing", "repeats"}

func (i Ignore) String() string {
	var names []string
	for bit, name := range ignoreNames {
		if i>>bit&1 != 0 {
			names = append(names, name)
		}
	}
	return strings.Join(names, ",")
}

// Set sets i from names with commas between them. With String, it makes an *Ignore a flag.Value.
func (i *Ignore) Set(names string) error {
	*i = 0
	for name := range strings.SplitSeq(names, ",") {
		var bit int
		if err := setByName(&bit, ignoreNames, strings.TrimSpace(name)); err != nil {
			return fmt.Errorf("%q cannot be ignored; %w", name, err)
		}
		*i |= 1 << bit
	}
	return nil
}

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
	return plain.Rules{Fold: alphabet.Fold(o.Fold), Ignore: plain.Ignore(o.Ignore), Chars: o.IgnoreChars, Alike: o.Alike}
}
