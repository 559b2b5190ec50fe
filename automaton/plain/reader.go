package plain

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
)

const (
	tatweel         = 0x0640
	halfWidthVoiced = 0xFF9E         // and the semi-voiced mark after it: letters that decompose to marks
	thaiAm, laoAm   = 0x0E33, 0x0EB3 // vowels whose decompositions start with a mark
)

// accents holds the marks that Accents removes, among other characters.
var accents = ucd.Set{
	0x0300, 0x0370, 0x0591, 0x05C8, 0x0610, 0x061B, 0x064B, 0x0660, 0x0670, 0x0671, 0x06D6, 0x06EE,
	0x1AB0, 0x1B00, 0x1DC0, 0x1E00, 0x20D0, 0x2100, 0xFE20, 0xFE30,
}

// conjoining holds the Hangul vowels and finals that make a syllable with what is before them.
var conjoining = ucd.Set{0x1160, 0x1200}

// unstroked holds the letters whose accent does not decompose.
var unstroked = map[rune]rune{'ø': 'o', 'ł': 'l', 'đ': 'd', 'ħ': 'h', 'ı': 'i', 'Ø': 'O', 'Ł': 'L', 'Đ': 'D', 'Ħ': 'H'}

func named(names string) func() ucd.Set {
	return sync.OnceValue(func() (set ucd.Set) {
		for name := range strings.FieldsSeq(names) {
			set = ucd.Union(set, ucd.Named(name))
		}
		return set
	})
}

var (
	punctuation = named("P S")
	whiteSpace  = named("White_Space")
	invisible   = named("Cf Variation_Selector Other_Default_Ignorable_Code_Point")
)

// A Reader gives plain forms under one set of rules. It is safe for concurrent use.
type Reader struct {
	rules    Rules
	chars    ucd.Set
	kept     map[rune]bool   // folded
	meanings map[rune][]rune // it has every look-alike, even one that means only itself
	recent   [4096]atomic.Pointer[knownChar]
}

type knownChar struct {
	letter rune
	Char
}

// New returns a reader for the rules.
func New(rules Rules) *Reader {
	rules.Alike = slices.Clone(rules.Alike)
	r := &Reader{rules: rules, chars: ucd.Chars(rules.Chars), kept: map[rune]bool{}, meanings: map[rune][]rune{}}
	for _, emoji := range rules.Kept {
		r.kept[r.fold(emoji)] = true
	}
	for _, a := range rules.Alike {
		if r.Inert(a) {
			continue
		}
		typed, meant := r.spaced(r.fold(a.Typed)), r.spaced(r.undropped(a.Meant)[0].Letter)
		all := append(r.meanings[typed], meant)
		slices.Sort(all)
		r.meanings[typed] = slices.DeleteFunc(slices.Compact(all), func(letter rune) bool { return letter == typed })
	}
	return r
}

// Inert reports whether an entry can never apply: the typed character changes
// by more than case, or either character is a mark or is not one piece.
func (r *Reader) Inert(a Alike) bool {
	isLetter := func(letter rune) bool {
		pieces := r.undropped(letter)
		return !r.actsAsMark(letter) && len(pieces) == 1 && !pieces[0].Mark
	}
	return !isLetter(a.Typed) || !isLetter(a.Meant) || r.undropped(a.Typed)[0].Letter != r.fold(a.Typed)
}

// Meanings returns, in order, what else a plain letter may stand for. It must not be changed.
func (r *Reader) Meanings(letter rune) []rune { return r.meanings[letter] }

// Typed returns the plain letters that have meanings, in order.
func (r *Reader) Typed() []rune {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(r.meanings)), func(letter rune) bool { return len(r.meanings[letter]) == 0 })
}

// Repeats reports whether a plain letter of a pattern matches a run of itself.
func (r *Reader) Repeats(letter rune) bool { return r.ignores(Repeats) && ucd.IsLetter(letter) }

// IsLetter reports whether a plain letter is a Unicode letter. If no rule depends on that, it
// always reports false, which lets more characters share a class.
func (r *Reader) IsLetter(letter rune) bool {
	return (r.ignores(Repeats) || r.rules.CountsLetters) && ucd.IsLetter(letter)
}

// Optional reports whether a plain letter may be either read or dropped. That is so if it is a
// typed look-alike that Chars also names.
func (r *Reader) Optional(letter rune) bool {
	return len(r.chars) > 0 && r.isAlike(letter) && r.isChosen(letter)
}

// Char reads a letter as [alphabet.Decode] gives it. The pieces must not be changed.
func (r *Reader) Char(letter rune) Char {
	slot := &r.recent[uint(letter)%uint(len(r.recent))]
	known := slot.Load()
	if known == nil || known.letter != letter {
		known = &knownChar{letter, r.read(letter)}
		slot.Store(known)
	}
	return known.Char
}

func (r *Reader) read(letter rune) Char {
	c := Char{Joins: r.joins(letter)}
	if !r.isAlike(r.fold(letter)) {
		c.Invisible = r.isInvisible(letter)
		if r.isChosen(letter) || r.isLoneAccent(letter) {
			if !c.Joins {
				c.Pieces = []Piece{{Letter: Dropped}}
			}
			return c
		}
	}
	for _, piece := range r.undropped(letter) {
		if !r.drops(piece.Letter) {
			piece.Letter = r.spaced(piece.Letter)
			c.Pieces = append(c.Pieces, piece)
		} else if !piece.Mark && !r.conjoins(letter) {
			c.Pieces = append(c.Pieces, Piece{Letter: Dropped})
		}
	}
	return c
}

// undropped returns the pieces of a letter: decomposed, folded and without accents.
func (r *Reader) undropped(letter rune) (pieces []Piece) {
	for _, part := range r.decompose(letter) {
		folded := []rune{part}
		if r.ignores(Forms|Accents) && r.rules.Fold == alphabet.FoldUnicode {
			folded = ucd.FullFold(part)
		}
		for _, f := range folded {
			for _, bare := range r.decompose(r.fold(f)) {
				mark := ucd.IsMark(bare)
				if r.ignores(Accents) && mark && accents.Has(bare) {
					continue
				}
				if base, ok := unstroked[bare]; ok && r.ignores(Accents) {
					bare = r.fold(base)
				}
				piece := Piece{Letter: bare, Mark: mark}
				if r.ignores(Forms | Accents) {
					piece.Order = ucd.CombiningClass(part)
				}
				pieces = append(pieces, piece)
			}
		}
	}
	return pieces
}

func (r *Reader) ignores(some Ignore) bool { return r.rules.Ignore&some != 0 }

func (r *Reader) joins(letter rune) bool { return r.actsAsMark(letter) || r.conjoins(letter) }

func (r *Reader) conjoins(letter rune) bool {
	return r.ignores(Forms|Accents) && conjoining.Has(letter)
}

func (r *Reader) actsAsMark(letter rune) bool {
	return ucd.IsMark(letter) || r.ignores(Forms|Accents) && (letter&^1 == halfWidthVoiced || letter == thaiAm || letter == laoAm)
}

func (r *Reader) decompose(letter rune) []rune {
	if r.ignores(Forms | Accents) {
		return ucd.Decompose(letter)
	}
	return []rune{letter}
}

// fold returns the one letter that stands for all the cases of a letter.
func (r *Reader) fold(letter rune) rune {
	switch {
	case r.rules.Fold != alphabet.FoldNone && 'A' <= letter && letter <= 'Z':
		return letter | 0x20
	case r.rules.Fold == alphabet.FoldUnicode && ucd.SimpleFold(letter) != letter:
		return ucd.ToLower(ucd.ToUpper(letter))
	}
	return letter
}

func (r *Reader) spaced(letter rune) rune {
	if r.ignores(Spacing) && !r.ignores(Spaces) && whiteSpace().Has(letter) {
		return ' '
	}
	return letter
}

func (r *Reader) isAlike(letter rune) bool {
	_, ok := r.meanings[r.spaced(letter)]
	return ok
}

func (r *Reader) isInvisible(letter rune) bool {
	return r.ignores(Invisible) && invisible().Has(letter)
}

// isLoneAccent reports whether a letter is a symbol to drop, such as ´, although it decomposes to a space and marks.
func (r *Reader) isLoneAccent(letter rune) bool {
	return r.ignores(Punctuation) && punctuation().Has(letter) && r.decompose(letter)[0] == ' '
}

// isChosen reports whether Chars has the letter in some case. A mark in Chars does not count, so U+0345 does not drop its other case, ι.
func (r *Reader) isChosen(letter rune) bool {
	if len(r.chars) == 0 || !utf8.ValidRune(letter) {
		return false
	}
	for other := ucd.SimpleFold(letter); other != letter; other = ucd.SimpleFold(other) {
		if r.chars.Has(other) && r.fold(other) == r.fold(letter) && !ucd.IsMark(other) {
			return true
		}
	}
	return r.chars.Has(letter)
}

func (r *Reader) drops(letter rune) bool {
	return !r.isAlike(letter) && (r.isInvisible(letter) || r.isChosen(letter) ||
		r.ignores(Punctuation) && punctuation().Has(letter) && !r.kept[letter] ||
		r.ignores(Spaces) && whiteSpace().Has(letter) ||
		r.ignores(Accents) && letter == tatweel)
}
