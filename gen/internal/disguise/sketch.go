package disguise

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/plain"
)

// screenBytes is how much of a key's sketch the screen looks for. More would seldom refuse more.
const screenBytes = 16

// A Sketch is a coarser form than the plain one, in which an occurrence is literal text.
type Sketch struct {
	Screen      []string            // one of these starts the sketch of each occurrence
	ASCII       [utf8.RuneSelf]byte // the sketch of each character of ASCII, or NoSketch
	Pairs       []rune              // if the list is mostly letters of two bytes, the sketch of each character that is one of those
	CopiesASCII bool                // each is its own, but for its case
	Skims       bool                // and stands for nothing else
	Width       int                 // the most bytes that a character's sketch has

	standards map[rune]rune // one letter for all that are linked as look-alikes
}

// NoSketch is that of a character which is dropped.
const NoSketch = 0xFF

func (t *Tables) linkAlikes() {
	t.standards = map[rune]rune{}
	standard := func(letter rune) rune {
		if other, linked := t.standards[letter]; linked {
			return other
		}
		return letter
	}
	// A filter's model of text knows the small letters best.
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

// sketchLetter returns what a piece adds to a sketch that ends in last, or -1.
func (t *Tables) sketchLetter(p plain.Piece, last rune) rune {
	letter, linked := t.standards[p.Letter]
	if !linked {
		letter = p.Letter
	}
	if !utf8.ValidRune(letter) {
		letter = utf8.RuneError
	}
	if p.Mark || t.Loops && letter == last {
		return -1
	}
	return letter
}

func (t *Tables) sketchOf(pieces []plain.Piece) (sketch []rune) {
	last := rune(-1)
	for _, p := range pieces {
		if letter := t.sketchLetter(p, last); letter >= 0 {
			sketch, last = append(sketch, letter), letter
		}
	}
	return sketch
}

func (t *Tables) sketch(folds bool) {
	t.CopiesASCII, t.Width = !t.Loops, 3*utf8.UTFMax // a syllable has three jamo
	for letter := range rune(utf8.RuneSelf) {
		kept, _ := keptPieces(t.reader.Char(letter))
		t.ASCII[letter] = byte(append(t.sketchOf(kept), NoSketch)[0])
		own := byte(letter)
		if folds && 'A' <= own && own <= 'Z' {
			own += 'a' - 'A'
		}
		t.CopiesASCII = t.CopiesASCII && t.ASCII[letter] == own
	}
	t.Skims = t.CopiesASCII && !slices.ContainsFunc(t.reader.Typed(), func(typed rune) bool { return typed < utf8.RuneSelf })
	longest := slices.MaxFunc(t.Classes, func(a, b Class) int { return cmp.Compare(len(a.Pieces), len(b.Pieces)) })
	t.Width = max(t.Width, utf8.UTFMax*len(longest.Pieces))

	var words []string
	for _, k := range t.Keys {
		if word := string(t.sketchOf(k.pieces)); word != "" {
			words = append(words, word[:min(len(word), screenBytes)])
		}
	}
	slices.Sort(words)
	for _, word := range words {
		if last := len(t.Screen) - 1; last < 0 || !strings.HasPrefix(word, t.Screen[last]) {
			t.Screen = append(t.Screen, word)
		}
	}
	if t.Screen == nil { // the keys are marks alone, which only the first cluster of a text can be
		t.Screen = []string{"\xff"}
	}
	if all := strings.Join(t.Screen, ""); !t.MarksSpell && 2*len(all) > 3*utf8.RuneCountInString(all) {
		t.sketchPairs()
	}
}

func (t *Tables) sketchPairs() {
	pairs := make([]rune, 0x800)
	for letter := rune(utf8.RuneSelf); int(letter) < len(pairs); letter++ {
		kept, _ := keptPieces(t.reader.Char(letter))
		if sketch := t.sketchOf(kept); len(sketch) == 1 && utf8.RuneLen(sketch[0]) == 2 && t.reaches(kept) {
			pairs[letter], t.Pairs = sketch[0], pairs
		}
	}
}
