package automata

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// symbolAt returns an automaton's symbol for a character or for the end of the text, and the next offset.
func symbolAt[T input.Text](a int, text T, at int) (symbol, next int) {
	if at == len(text) {
		return Plan.SymbolCounts[a], at + 1
	}
	if text[at] < utf8.RuneSelf {
		return Plan.AlphabetSymbols[Plan.SymbolBases[a]+int(text[at])], at + 1
	}
	return wideSymbol(a, text, at)
}

// wideSymbol returns an automaton's symbol for a character outside ASCII, and its end.
func wideSymbol[T input.Text](a int, text T, at int) (symbol, end int) {
	slots := Plan.SymbolBases[a] + utf8.RuneSelf
	if !Plan.HasRanges {
		_, width := input.Decode(text, at)
		return Plan.AlphabetSymbols[slots], at + width
	}
	if hasTwoByteSlot(a, text, at) {
		return twoByteSymbol(a, text, at), at + 2
	}
	letter, width := input.Decode(text, at)
	first := Plan.RangeBases[a]
	for count := Plan.RangeCounts[a]; count > 1; count -= count / 2 {
		if middle := first + count&^1; Plan.AlphabetRanges[middle] <= int(letter) {
			first = middle
		}
	}
	return Plan.AlphabetSymbols[slots+Plan.AlphabetRanges[first+1]], at + width
}

// hasTwoByteSlot reports whether a character has two bytes, and the alphabet a table for those.
//
//dictgen:inline
func hasTwoByteSlot[T input.Text](a int, text T, at int) bool {
	return Plan.HasTwoBytes && text[at]-0xC2 < 0xE0-0xC2 && at+1 < len(text) && !utf8.RuneStart(text[at+1]) && Plan.TwoByteBases[a] != 0
}

func twoByteSymbol[T input.Text](a int, text T, at int) int {
	slot := Plan.TwoByteSlots[Plan.TwoByteBases[a]-1+int(text[at]-0xC2)<<6+int(text[at+1]&0x3F)]
	return Plan.AlphabetSymbols[Plan.SymbolBases[a]+utf8.RuneSelf+slot]
}

//dictgen:inline
func sideAt[T input.Text](text T, at int) int {
	if Plan.Asserts {
		return sideOf(text, at)
	}
	return 0
}

// sideOf returns what an assertion sees at an offset: 1 for a word character, 2 for a line end, 3 outside the text, else 0.
func sideOf[T input.Text](text T, at int) int {
	if at < 0 || at >= len(text) {
		return 3
	}
	return Plan.ByteSides[int(text[at])]
}
