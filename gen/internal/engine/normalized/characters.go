package normalized

import (
	"fmt"
	"slices"
	"unicode"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/ucd"
)

// characters describes what each character adds to a plain form. A character that cannot lead to a
// letter of the list is left as it is, so most share one class.
type characters struct {
	Runs    []alphabet.Run
	Classes []charClass

	KeepsMarks, SortsMarks bool // the keys have marks, and some that can change places
	MarksSpell             bool // a mark's plain form is one of their letters
	StartsOnMark           bool // a key may match a text that starts with a mark
	SplitsHangul           bool
	KeepsInvalid           bool

	orders []uint8 // 0, and the combining classes of the marks that matter
}

// A charClass is a set of characters that are read alike. Its numbers are encoded as the template's
// cluster.go expects.
type charClass struct {
	Kind             int
	Pieces, Meanings []int
	Standard         rune // for a look-alike, one more than the letter that a skeleton has
}

// The bits of a class's Kind.
const (
	joins = 1 << iota
	invisible
	silences
	syllable
	optional
	emoji
)

// The layout of an encoded piece: three flags, then the rank of its combining class, then its
// letter.
const (
	isMark, repeats, isItself = 1, 2, 4
	orderShift, letterShift   = 3, 9
)

// tabulate divides all of Unicode into classes.
func (t *tables) tabulate() {
	edges := t.reader.Edges()
	for _, letter := range t.emoji {
		edges = append(edges, letter, letter+1)
	}
	for letter := range t.used {
		edges = append(edges, letter, letter+1)
	}
	for letter := rune(ucd.FirstSyllable); letter <= ucd.LastSyllable+1; letter++ {
		edges = append(edges, letter)
	}
	edges = slices.Compact(slices.Sorted(slices.Values(append(edges, alphabet.Invalid, alphabet.Invalid+256, unicode.MaxRune+1))))
	t.survey(edges[:len(edges)-1])

	t.Classes = []charClass{{Pieces: []int{isItself}}}
	numbers := map[string]alphabet.Symbol{fmt.Sprint(t.Classes[0]): 0}
	for i, c := range t.mergedClasses(edges) {
		letter, name := edges[i], fmt.Sprint(c)
		if c.Kind&optional != 0 {
			t.optional = append(t.optional, letter)
		}
		if _, known := numbers[name]; !known {
			numbers[name], t.Classes = alphabet.Symbol(len(t.Classes)), append(t.Classes, c)
		}
		if last := len(t.Runs) - 1; last >= 0 && t.Runs[last].Symbol == numbers[name] {
			t.Runs[last].Hi = edges[i+1] - 1
		} else {
			t.Runs = append(t.Runs, alphabet.Run{Lo: letter, Hi: edges[i+1] - 1, Symbol: numbers[name]})
		}
	}
	t.sortClasses()
}

// survey finds which features the list needs, such as marks or Hangul. Letters has one letter from
// each range that is read alike.
func (t *tables) survey(letters []rune) {
	t.orders = []uint8{0}
	marks := map[rune]bool{}
	for _, letter := range letters {
		c := t.reader.Char(letter)
		kept, _ := keptPieces(c)
		if !t.reaches(kept) {
			continue
		}
		t.SplitsHangul = t.SplitsHangul || isSplit(letter, c)
		t.KeepsInvalid = t.KeepsInvalid || letter&^0xFF == alphabet.Invalid && len(kept) > 0
		for _, p := range kept {
			t.orders = append(t.orders, p.Order)
			t.KeepsMarks = t.KeepsMarks || p.Mark
			t.MarksSpell = t.MarksSpell || c.Joins && !p.Mark
			marks[p.Letter] = marks[p.Letter] || c.Joins
		}
	}
	t.orders = slices.Compact(slices.Sorted(slices.Values(t.orders)))
	t.SortsMarks = len(t.orders) > 2
	t.StartsOnMark = t.edits || t.MarksSpell || slices.ContainsFunc(t.Keys, func(k key) bool { return marks[k.pieces[0].Letter] })
}

func isSplit(letter rune, c plain.Char) bool {
	return ucd.FirstSyllable <= letter && letter <= ucd.LastSyllable && len(c.Pieces) > 1
}

// reaches reports whether each of the pieces can be part of an occurrence.
func (t *tables) reaches(pieces []plain.Piece) bool {
	return !slices.ContainsFunc(pieces, func(p plain.Piece) bool { return !t.isUsed(p.Letter) && len(t.meanings(p.Letter)) == 0 })
}

// keptPieces returns the pieces of c that are not dropped, and whether the marks that follow c are
// dropped.
func keptPieces(c plain.Char) (kept []plain.Piece, silenced bool) {
	for _, p := range c.Pieces {
		if silenced = p.Letter == plain.Dropped || silenced && (p.Mark || p.Order != 0); !silenced {
			kept = append(kept, p)
		}
	}
	return kept, silenced
}

func (t *tables) classOf(letter rune) (c charClass) {
	char := t.reader.Char(letter)
	kept, silenced := keptPieces(char)
	if char.Joins {
		c.Kind |= joins
	}
	if char.Invisible {
		c.Kind |= invisible
	}
	if t.isOptional(char) {
		c.Kind |= optional
	}
	if t.isSwitchable(letter) {
		c.Kind |= emoji
	}
	switch {
	case t.SplitsHangul && isSplit(letter, char):
		c.Kind |= syllable
		return c
	case !t.reaches(kept) && char.Joins:
		c.Pieces = []int{isItself | isMark}
		return c
	case !t.reaches(kept):
		c.Pieces = []int{isItself}
		return c
	case silenced:
		c.Kind |= silences
	}
	for _, p := range kept {
		piece := t.pack(p)
		if p.Letter == letter {
			piece = piece&(1<<letterShift-1) | isItself
		}
		c.Pieces = append(c.Pieces, piece)
	}
	if standard, linked := t.standards[letter]; linked {
		c.Standard = standard + 1
		for _, meant := range t.meanings(letter) {
			c.Meanings = append(c.Meanings, t.pack(plain.Piece{Letter: meant}))
		}
	}
	return c
}

func (t *tables) pack(p plain.Piece) int {
	piece := int(p.Letter) << letterShift
	if t.SortsMarks {
		piece |= slices.Index(t.orders, p.Order) << orderShift
	}
	if p.Mark {
		piece |= isMark
	} else if t.reader.IsLetter(p.Letter) {
		piece |= repeats
	}
	return piece
}
