package regex

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
)

const roomForMostWords = 128

//dictgen:inline
func runAutomaton[T input.Text](a int, text T, at, last int, longest bool) (end, read int) {
	if !Plan.HasBitSets {
		return runTable(a, text, at, last, longest)
	} else if !Plan.HasTables {
		return runBits(a, text, at, last, longest)
	}
	return runEither(a, text, at, last, longest)
}

func runEither[T input.Text](a int, text T, at, last int, longest bool) (end, read int) {
	if Plan.SetSizes[a] == 0 {
		return runTable(a, text, at, last, longest)
	}
	return runBits(a, text, at, last, longest)
}

// runTable looks for the matches of an automaton that start from at to last. It returns the
// first end of any, or with longest the last, or else 0; and the offset at which it stopped.
//
// The table has four starts, by what comes before, and a row for each state. Its entries are for the symbols, for taking
// no more starts, and for the end of the text. Each is twice the next state, plus one if a match ends before the symbol.
func runTable[T input.Text](a int, text T, at, last int, longest bool) (end, read int) {
	rows, width, ascii := Plan.AutomatonBases[a]+4, Plan.SymbolCounts[a]+2, Plan.SymbolBases[a]
	state := Plan.TableCells[rows-4+sideAt(text, at-1)]
	for state != 0 {
		symbol, next := width-1, at+1
		if at < len(text) && text[at] < utf8.RuneSelf {
			symbol = Plan.AlphabetSymbols[ascii+int(text[at])]
		} else if at < len(text) {
			symbol, next = wideSymbol(a, text, at)
		}
		if at <= last && last < next {
			state = Plan.TableCells[rows+state*width+width-2] >> 1
		}
		cell := Plan.TableCells[rows+state*width+symbol]
		if cell&1 != 0 {
			if end = at; !longest {
				break
			}
		}
		state, at = cell>>1, next
	}
	return end, at
}

// runBits looks for the matches of an automaton that start from at to last. It returns the
// first end of any, or with longest the last, or else 0; and the offset at which it stopped.
//
// Its state is a set of positions in the expression, where 0 is both the start and the end. Its sets
// are the positions that lead to the next, those that lead to themselves, and those that take each symbol.
func runBits[T input.Text](a int, text T, at, last int, longest bool) (end, read int) {
	var live, reached [roomForMostWords + 1]uint64
	base, size, ascii, jumps := Plan.AutomatonBases[a], Plan.SetSizes[a], Plan.SymbolBases[a], Plan.JumpBases[a]
	context := sideAt(text, at-1)
	for alive := uint64(0); alive != 0 || at <= last; {
		live[0] |= uint64(input.OneIf(at <= last))
		context = context&3<<2 | sideAt(text, at)
		for i, from := range live[:size] {
			if from == 0 {
				continue
			}
			moving := from & Plan.PositionSets[base+i]
			reached[i] |= moving<<1 | from&Plan.PositionSets[base+size+i]
			reached[i+1] |= moving >> 63
			for j, stop := Plan.JumpStarts[jumps+i], Plan.JumpStarts[jumps+i+1]; j < stop; j++ {
				if from&Plan.JumpSources[j] != 0 && Plan.JumpContexts[j]>>context&1 != 0 {
					reached[Plan.JumpWords[j]] |= Plan.JumpTargets[j]
				}
			}
		}
		if reached[0]&1 != 0 {
			if end = at; !longest {
				break
			}
		}
		if at == len(text) {
			break
		}
		var symbol int
		if text[at] < utf8.RuneSelf {
			symbol, at = Plan.AlphabetSymbols[ascii+int(text[at])], at+1
		} else {
			symbol, at = wideSymbol(a, text, at)
		}
		alive = 0
		for i := range size {
			takers := base + (2+symbol)*size + i
			live[i], reached[i] = reached[i]&Plan.PositionSets[takers], 0
			alive |= live[i]
		}
	}
	return end, at
}

// wideSymbol returns an automaton's symbol for a character outside ASCII, and its end.
func wideSymbol[T input.Text](a int, text T, at int) (symbol, end int) {
	letter, width := input.Decode(text, at)
	first := Plan.RangeBases[a]
	for count := Plan.RangeCounts[a]; count > 1; count -= count / 2 {
		if middle := first + count&^1; Plan.AlphabetRanges[middle] <= int(letter) {
			first = middle
		}
	}
	return Plan.AlphabetSymbols[Plan.SymbolBases[a]+Plan.AlphabetRanges[first+1]], at + width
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
