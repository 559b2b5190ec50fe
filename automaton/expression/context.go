package expression

import (
	"regexp/syntax"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// A Side is what an assertion can see of one side of an offset.
type Side uint8

// The sides.
const (
	Other Side = iota
	Word
	Newline
	Edge // of the text
	Sides
)

// WordChars holds the characters that \b counts as part of a word.
var WordChars = ucd.Set{'0', '9' + 1, 'A', 'Z' + 1, '_', '_' + 1, 'a', 'z' + 1}

// SideOf returns the side that a letter makes.
func SideOf(letter rune) Side {
	switch {
	case syntax.IsWordChar(letter):
		return Word
	case letter == '\n':
		return Newline
	}
	return Other
}

// A Context is the pair of sides around an offset, encoded as before*Sides + after.
type Context uint8

// Contexts lists every context.
var Contexts = []Context{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}

// Between returns the context of two sides.
func Between(before, after Side) Context { return Context(before*Sides + after) }

// Holds returns the assertions that are true in a context.
func (c Context) Holds() syntax.EmptyOp {
	examples := [Sides]rune{' ', 'a', '\n', -1}
	return syntax.EmptyOpContext(examples[Side(c)/Sides], examples[Side(c)%Sides])
}
