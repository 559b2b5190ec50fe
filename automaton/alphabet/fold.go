package alphabet

import (
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// Fold says which letters are equal.
type Fold int

// The kinds of folding.
const (
	FoldNone    Fold = iota
	FoldASCII        // A-Z equal a-z
	FoldUnicode      // as strings.EqualFold
)

// Next returns the next letter that equals letter under f. Repeated calls cycle through them all.
func (f Fold) Next(letter rune) rune {
	switch {
	case f == FoldUnicode:
		return ucd.SimpleFold(letter)
	case f == FoldASCII && 'a' <= letter|0x20 && letter|0x20 <= 'z':
		return letter ^ 0x20
	}
	return letter
}

// Widen returns set together with every letter that equals one of its members under f.
func (f Fold) Widen(set ucd.Set) ucd.Set {
	if f == FoldNone {
		return set
	}
	all, cased := []ucd.Set{set}, ucd.Cased()
	for first, end := range set.Ranges() {
		i, _ := slices.BinarySearch(cased, first)
		for ; i < len(cased) && cased[i] < end; i++ {
			for other := f.Next(cased[i]); other != cased[i]; other = f.Next(other) {
				if !set.Has(other) {
					all = append(all, ucd.Set{other, other + 1})
				}
			}
		}
	}
	return ucd.Union(all...)
}

// Small returns the letter that represents all those equal to letter under f. It is the usual lower
// case, where there is one.
func (f Fold) Small(letter rune) rune {
	if f.Next(letter) == letter {
		return letter
	}
	first := letter
	for other := f.Next(letter); other != letter; other = f.Next(other) {
		first = min(first, other)
	}
	if small := ucd.ToLower(ucd.ToUpper(first)); ucd.EqualFold(first, small) {
		return small
	}
	return first
}

// Form returns text with each letter replaced by its [Fold.Small]. Invalid bytes are kept.
func (f Fold) Form(text string) string {
	if f == FoldNone {
		return text
	}
	form := make([]byte, 0, len(text))
	for at, letter := range text {
		if _, width := utf8.DecodeRuneInString(text[at:]); width == 1 && letter == utf8.RuneError {
			form = append(form, text[at])
		} else {
			form = utf8.AppendRune(form, f.Small(letter))
		}
	}
	return string(form)
}
