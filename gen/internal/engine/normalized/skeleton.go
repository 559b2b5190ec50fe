package normalized

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/plain"
)

// literalBytes is how much of a key's skeleton the literal search looks for. A longer prefix would
// seldom rule out more text.
const literalBytes = 16

// skeletons describes the list's skeletons. A skeleton is a coarser form than the plain one, in
// which every occurrence of a pattern is the same literal text.
type skeletons struct {
	Literals    []string            // one of these starts the skeleton of each occurrence
	ASCII       [utf8.RuneSelf]byte // the skeleton of each character of ASCII, or noSkeleton
	Pairs       []rune              // if the list is mostly letters of two bytes, the skeleton of each character that is one of those
	CopiesASCII bool                // each ASCII character is its own skeleton, apart from its case
	PlainASCII  bool                // in addition, no ASCII character is a look-alike
	Width       int                 // the most bytes that a character's skeleton has

	standards map[rune]rune // one letter for all that are linked as look-alikes
}

// noSkeleton is the entry in ASCII of a character that is dropped.
const noSkeleton = 0xFF

// linkAlikes groups the letters that can stand for each other, directly or not, and picks one
// standard letter for each group.
func (t *tables) linkAlikes() {
	t.standards = map[rune]rune{}
	standard := func(letter rune) rune {
		if other, linked := t.standards[letter]; linked {
			return other
		}
		return letter
	}
	// A prefilter's model of text knows the small letters best.
	rank := func(letter rune) rune {
		if 'a' <= letter && letter <= 'z' {
			return letter - 'z' - 1
		}
		return letter
	}
	for _, typed := range t.reader.Typed() {
		for _, meant := range t.meanings(typed) {
			a, b := standard(typed), standard(meant)
			if t.standards[typed], t.standards[meant] = a, b; rank(b) < rank(a) {
				a, b = b, a
			}
			for letter, old := range t.standards {
				if old == b {
					t.standards[letter] = a
				}
			}
		}
	}
}

// skeletonLetter returns what a piece adds to a skeleton that ends in last, or -1.
func (t *tables) skeletonLetter(p plain.Piece, last rune) rune {
	letter, linked := t.standards[p.Letter]
	if !linked {
		letter = p.Letter
	}
	if !utf8.ValidRune(letter) {
		letter = utf8.RuneError
	}
	if p.Mark || t.Stretches && letter == last {
		return -1
	}
	return letter
}

func (t *tables) skeletonOf(pieces []plain.Piece) (skeleton []rune) {
	last := rune(-1)
	for _, p := range pieces {
		if letter := t.skeletonLetter(p, last); letter >= 0 {
			skeleton, last = append(skeleton, letter), letter
		}
	}
	return skeleton
}

func (t *tables) makeSkeletons(folds bool) {
	t.CopiesASCII, t.Width = !t.Stretches, 3*utf8.UTFMax // a syllable has three jamo
	for letter := range rune(utf8.RuneSelf) {
		kept, _ := keptPieces(t.reader.Char(letter))
		t.ASCII[letter] = byte(append(t.skeletonOf(kept), noSkeleton)[0])
		own := byte(letter)
		if folds && 'A' <= own && own <= 'Z' {
			own += 'a' - 'A'
		}
		t.CopiesASCII = t.CopiesASCII && t.ASCII[letter] == own
	}
	t.PlainASCII = t.CopiesASCII && !slices.ContainsFunc(t.reader.Typed(), func(typed rune) bool { return typed < utf8.RuneSelf })
	longest := slices.MaxFunc(t.Classes, func(a, b charClass) int { return cmp.Compare(len(a.Pieces), len(b.Pieces)) })
	t.Width = max(t.Width, utf8.UTFMax*len(longest.Pieces))

	var words []string
	for _, k := range t.Keys {
		if word := string(t.skeletonOf(k.pieces)); word != "" {
			words = append(words, word[:min(len(word), literalBytes)])
		}
	}
	slices.Sort(words)
	for _, word := range words {
		if last := len(t.Literals) - 1; last < 0 || !strings.HasPrefix(word, t.Literals[last]) {
			t.Literals = append(t.Literals, word)
		}
	}
	if t.Literals == nil { // the keys are marks alone, which only the first cluster of a text can be
		t.Literals = []string{"\xff"}
	}
	if all := strings.Join(t.Literals, ""); !t.MarksSpell && 2*len(all) > 3*utf8.RuneCountInString(all) {
		t.skeletonPairs()
	}
}

func (t *tables) skeletonPairs() {
	pairs := make([]rune, 0x800)
	for letter := rune(utf8.RuneSelf); int(letter) < len(pairs); letter++ {
		kept, _ := keptPieces(t.reader.Char(letter))
		if skeleton := t.skeletonOf(kept); len(skeleton) == 1 && utf8.RuneLen(skeleton[0]) == 2 && t.reaches(kept) {
			pairs[letter], t.Pairs = skeleton[0], pairs
		}
	}
}
