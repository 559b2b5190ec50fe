// Package plain gives text its plain form: what is left when its disguises are taken off.
//
// [Leet] and [Homoglyphs] are tables for automaton.Options.Alike. The rest serves
// dictgen's other packages, and is not API.
package plain

import "github.com/dictgen/dictgen/automaton/alphabet"

// Ignore is a set of differences that do not count.
type Ignore uint8

// The differences.
const (
	Forms Ignore = 1 << iota
	Accents
	Invisible
	Punctuation
	Spaces
	Spacing
	Repeats
	Escapes
)

// The limits of the rules.
const (
	MaxGap     = 64      // dropped clusters in a row, inside an occurrence
	MaxCluster = 64      // pieces that a cluster may keep; one with more is in no occurrence
	MaxHeld    = 1 << 20 // bytes of a stream that may be undecided
)

// An Alike says that a character which is Typed in a text may stand for the one Meant in a pattern.
type Alike struct{ Typed, Meant rune }

// Rules decide plain forms.
type Rules struct {
	Fold   alphabet.Fold
	Ignore Ignore
	Chars  string // more characters to drop, as [ucd.Chars] reads them
	Alike  []Alike
	Kept   []rune // emoji that Punctuation does not drop

	CountsLetters bool // a rule asks how many letters an occurrence has
}

// A Piece is one character of a plain form.
type Piece struct {
	Letter rune  // for an invalid byte, as [alphabet.Decode] gives it
	Order  uint8 // the canonical combining class that it had before folding
	Mark   bool  // it belongs to the piece before it
}

// Dropped is the letter of a piece that is left out, and takes the rest of its character's marks with it.
const Dropped rune = -1

// A Char is what one character adds to the plain form of its cluster.
type Char struct {
	Joins     bool // it is a mark or the like, and so part of the cluster before it
	Invisible bool // it is dropped as invisible, and so does not separate words
	Pieces    []Piece
}
