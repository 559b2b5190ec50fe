package alphabet

import (
	"slices"
	"strings"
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
	Mark // has the role of the character before it
)

// unspaced are the scripts that are written without spaces, and then the letters
// that belong to no script but that only those use, such as the long-vowel mark.
var unspaced = sync.OnceValue(func() (sets []ucd.Set) {
	for _, script := range []string{"Han", "Hiragana", "Katakana", "Thai", "Lao", "Khmer", "Myanmar"} {
		sets = append(sets, ucd.Named(script))
	}
	return append(sets, ucd.Set{0x3006, 0x3007, 0x3031, 0x3036, 0x303C, 0x303D, 0x30FC, 0x30FD, 0xFF70, 0xFF71, 0xFF9E, 0xFFA0})
})

// WordRules say which characters make up words.
type WordRules struct {
	Extra string // more word characters
}

// Role returns the role of a letter. An invalid byte is a separator.
func (w WordRules) Role(letter rune) WordRole {
	switch {
	case letter == '_' || utf8.ValidRune(letter) && strings.ContainsRune(w.Extra, letter):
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
	for _, r := range "_" + w.Extra {
		edges = append(edges, r, r+1)
	}
	slices.Sort(edges)
	return slices.DeleteFunc(slices.Compact(edges), func(r rune) bool { return w.Role(r) == w.Role(r-1) })
}

// EndsInWord reports whether the last character of text is a word character.
func (w WordRules) EndsInWord(text []byte) bool {
	for len(text) > 0 {
		_, width := utf8.DecodeLastRune(text)
		letter, _ := Decode(text[len(text)-width:])
		if role := w.Role(letter); role != Mark {
			return role == WordChar
		}
		text = text[:len(text)-width]
	}
	return false
}

// Cuts reports whether an offset lies between two word characters.
func (w WordRules) Cuts(text []byte, at int) bool {
	if at == len(text) {
		return false
	}
	next, _ := Decode(text[at:])
	return w.Role(next) != Separator && w.EndsInWord(text[:at])
}
