package alphabet

import (
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// A WordRole is what a character is to the rule that a match may not cut a word.
type WordRole uint8

// The roles.
const (
	Separator WordRole = iota
	WordChar
	Mark   // has the role of the character before it
	Joiner // counts as a word character only between two word characters
)

// unspaced holds the scripts that are written without spaces between words. Its last set has the
// letters that only those scripts use but that Unicode gives to none, such as the long-vowel mark.
var unspaced = sync.OnceValue(func() (sets []ucd.Set) {
	for _, script := range []string{"Han", "Hiragana", "Katakana", "Thai", "Lao", "Khmer", "Myanmar"} {
		sets = append(sets, ucd.Named(script))
	}
	return append(sets, ucd.Set{0x3006, 0x3007, 0x3031, 0x3036, 0x303C, 0x303D, 0x30FC, 0x30FD, 0xFF70, 0xFF71, 0xFF9E, 0xFFA0})
})

// WordRules say which characters make up words.
type WordRules struct {
	// Each is a set as [ucd.Chars] reads it.
	Extra string // more word characters
	Break string // characters that separate words, even if they are letters or in Extra
	Join  string // characters that are part of a word only between two word characters
}

// Role returns the role of a letter. An invalid byte is a separator.
func (w WordRules) Role(letter rune) WordRole {
	role := w.roleAlone(letter)
	if role == Separator && utf8.ValidRune(letter) && ucd.Chars(w.Join).Has(letter) {
		return Joiner
	}
	return role
}

func (w WordRules) roleAlone(letter rune) WordRole {
	switch {
	case !utf8.ValidRune(letter) || ucd.Chars(w.Break).Has(letter):
		return Separator
	case letter == '_' || ucd.Chars(w.Extra).Has(letter):
		return WordChar
	case ucd.IsMark(letter):
		return Mark
	case !ucd.IsLetter(letter) && !ucd.IsDigit(letter),
		letter >= utf8.RuneSelf && slices.ContainsFunc(unspaced(), func(s ucd.Set) bool { return s.Has(letter) }):
		return Separator
	}
	return WordChar
}

// Changes returns, in order, every letter whose role differs from that of the one before.
func (w WordRules) Changes() []rune {
	edges := slices.Concat(append([]ucd.Set{ucd.Named("L"), ucd.Named("M"), ucd.Named("Nd")}, unspaced()...)...)
	edges = slices.Concat(edges, ucd.Set{'_', '_' + 1, 0xD800, 0xE000}, ucd.Chars(w.Extra), ucd.Chars(w.Break), ucd.Chars(w.Join))
	slices.Sort(edges)
	return slices.DeleteFunc(slices.Compact(edges), func(r rune) bool { return r > 0 && w.Role(r) == w.Role(r-1) || r == 0 && w.Role(r) == Separator })
}

// EndsInWord reports whether the last character of text is a word character, whatever follows it.
func (w WordRules) EndsInWord(text []byte) bool {
	role, _ := w.LastRole(text)
	return role == WordChar
}

// LastRole returns the role and the offset of the last character of text that is not a mark.
func (w WordRules) LastRole(text []byte) (role WordRole, at int) {
	for at = len(text); at > 0; {
		_, width := utf8.DecodeLastRune(text[:at])
		letter, _ := Decode(text[at-width : at])
		if role, at = w.Role(letter), at-width; role != Mark {
			return role, at
		}
	}
	return Separator, 0
}

// WordBefore reports whether the character before an offset is a word character.
func (w WordRules) WordBefore(text []byte, at int) bool {
	role, start := w.LastRole(text[:at])
	if role == Joiner {
		return w.joins(text, start)
	}
	return role == WordChar
}

// joins reports whether the joiner at an offset has a word character before it, and one right after.
func (w WordRules) joins(text []byte, at int) bool {
	_, width := Decode(text[at:])
	next, _ := Decode(text[at+width:])
	return at+width < len(text) && w.Role(next) == WordChar && w.EndsInWord(text[:at])
}

// Cuts reports whether an offset lies between two word characters.
func (w WordRules) Cuts(text []byte, at int) bool {
	if at == len(text) {
		return false
	}
	next, _ := Decode(text[at:])
	if w.Role(next) == Joiner {
		return w.joins(text, at)
	}
	return w.Role(next) != Separator && w.WordBefore(text, at)
}
