// Package alphabet spells a pattern list in the few symbols that an automaton
// needs. Letters that no pattern tells apart share a symbol: the cases of a
// folded letter, and all the letters that no pattern uses.
//
// A letter is a byte or, where the rules count characters, a rune. An invalid
// byte is then a letter of its own, which [Decode] places among the surrogates.
//
// It serves dictgen's other packages. Other callers need only package automaton.
package alphabet

import (
	"iter"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// A Symbol stands for a class of letters. Symbols are numbered from 0.
type Symbol = int32

// Invalid is the base of the letters that stand for invalid bytes: byte b is the letter Invalid+b.
const Invalid = 0xDC00

// An Alphabet maps letters to symbols.
type Alphabet struct {
	Chars bool  // letters are characters, not bytes
	Size  int   // number of symbols
	Runs  []Run // every letter, in order

	low [256]Symbol
}

// A Run is the letters from Lo to Hi inclusive, which share a symbol.
type Run struct {
	Lo, Hi rune
	Symbol Symbol
}

// Symbol returns the symbol of a letter.
func (a *Alphabet) Symbol(letter rune) Symbol {
	if letter < 256 {
		return a.low[letter]
	}
	return a.Runs[a.runOf(letter)].Symbol
}

func (a *Alphabet) runOf(letter rune) int {
	i, _ := slices.BinarySearchFunc(a.Runs, letter, func(r Run, letter rune) int { return int(r.Hi - letter) })
	return i
}

// runsIn yields the runs that make up a set. The set must be one that the alphabet was partitioned
// by.
func (a *Alphabet) runsIn(set ucd.Set) iter.Seq[*Run] {
	return func(yield func(*Run) bool) {
		for first, end := range set.Ranges() {
			for i := a.runOf(first); i < len(a.Runs) && a.Runs[i].Lo < end; i++ {
				if !yield(&a.Runs[i]) {
					return
				}
			}
		}
	}
}

// First returns the symbol and the width of the first letter of text.
func (a *Alphabet) First(text []byte) (Symbol, int) {
	if !a.Chars || text[0] < utf8.RuneSelf {
		return a.low[text[0]], 1
	}
	letter, width := Decode(text)
	return a.Symbol(letter), width
}

// Last returns the symbol and the width of the last letter of text.
func (a *Alphabet) Last(text []byte) (Symbol, int) {
	width := 1
	if a.Chars {
		_, width = utf8.DecodeLastRune(text)
	}
	return a.First(text[len(text)-width:])
}

// Append appends the bytes of a letter to text.
func (a *Alphabet) Append(text []byte, letter rune) []byte {
	if !a.Chars || letter&^0xFF == Invalid {
		return append(text, byte(letter))
	}
	return utf8.AppendRune(text, letter)
}

// Decode returns the first character of text as a letter, and its width.
func Decode(text []byte) (letter rune, width int) {
	letter, width = utf8.DecodeRune(text)
	if letter == utf8.RuneError && width == 1 {
		return Invalid + rune(text[0]), 1
	}
	return letter, width
}

// Partition returns the coarsest alphabet of characters in which each of the sets is a set of symbols.
func Partition(sets []ucd.Set) *Alphabet {
	return partition(true, nil, sets)
}

// partition returns the coarsest alphabet in which each of the disjoint
// literals is one symbol and each class is a set of symbols.
func partition(chars bool, literals, classes []ucd.Set) *Alphabet {
	a := &Alphabet{Chars: chars}
	cuts := []rune{0, 256}
	if chars {
		cuts[1] = unicode.MaxRune + 1
	}
	sets := slices.Concat(literals, classes)
	for _, set := range sets {
		cuts = append(cuts, set...)
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	for i, lo := range cuts[:len(cuts)-1] {
		a.Runs = append(a.Runs, Run{Lo: lo, Hi: cuts[i+1] - 1})
	}

	// Refine the partition: for each set, the runs inside it get new symbols, one for each old
	// symbol.
	fresh := Symbol(1)
	for _, set := range sets {
		moved := map[Symbol]Symbol{}
		for run := range a.runsIn(set) {
			if _, ok := moved[run.Symbol]; !ok {
				moved[run.Symbol] = fresh
				fresh++
			}
			run.Symbol = moved[run.Symbol]
		}
	}

	numbers := map[Symbol]Symbol{}
	for i := range a.Runs {
		run := &a.Runs[i]
		if _, ok := numbers[run.Symbol]; !ok {
			numbers[run.Symbol] = Symbol(len(numbers))
		}
		run.Symbol = numbers[run.Symbol]
		for letter := run.Lo; letter <= min(run.Hi, 255); letter++ {
			a.low[letter] = run.Symbol
		}
	}
	a.Size = len(numbers)
	return a
}
