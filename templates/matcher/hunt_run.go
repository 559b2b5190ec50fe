package matcher

import "unicode/utf8"

func run[T dictText](a int, text T, at, last int, longest bool) (end, read int) {
	if !onBitSets {
		return dictRunTable(a, text, at, last, longest)
	} else if !determinized {
		return dictRunBits(a, text, at, last, longest)
	}
	return dictRun(a, text, at, last, longest)
}

func dictRun[T dictText](a int, text T, at, last int, longest bool) (end, read int) {
	if setSizes[a] == 0 {
		return dictRunTable(a, text, at, last, longest)
	}
	return dictRunBits(a, text, at, last, longest)
}

// dictRunTable looks for the matches of an automaton that start from at to last. It returns the
// first end of any, or with longest the last, or else 0; and the offset at which it stopped.
//
// The table has four starts, by what comes before, and a row for each state. Its entries are for the symbols, for taking
// no more starts, and for the end of the text. Each is twice the next state, plus one if a match ends before the symbol.
func dictRunTable[T dictText](a int, text T, at, last int, longest bool) (end, read int) {
	rows, width, ascii := bases[a]+4, symbolCounts[a]+2, symbolBases[a]
	state := tableCells[rows-4+sideAt(text, at-1)]
	for state != 0 {
		symbol, next := width-1, at+1
		if at < len(text) && text[at] < utf8.RuneSelf {
			symbol = symbols[ascii+int(text[at])]
		} else if at < len(text) {
			symbol, next = dictWideSymbol(a, text, at)
		}
		if at <= last && last < next {
			state = tableCells[rows+state*width+width-2] >> 1
		}
		cell := tableCells[rows+state*width+symbol]
		if cell&1 != 0 {
			if end = at; !longest {
				break
			}
		}
		state, at = cell>>1, next
	}
	return end, at
}

// dictRunBits looks for the matches of an automaton that start from at to last. It returns the
// first end of any, or with longest the last, or else 0; and the offset at which it stopped.
//
// Its state is a set of positions in the expression, where 0 is both the start and the end. Its sets
// are the positions that lead to the next, those that lead to themselves, and those that take each symbol.
func dictRunBits[T dictText](a int, text T, at, last int, longest bool) (end, read int) {
	var live, reached [mostWords + 1]uint64
	base, size, ascii, jumps := bases[a], setSizes[a], symbolBases[a], jumpBases[a]
	context := sideAt(text, at-1)
	for alive := uint64(0); alive != 0 || at <= last; {
		live[0] |= uint64(dictOneIf(at <= last))
		context = context&3<<2 | sideAt(text, at)
		for i, from := range live[:size] {
			if from == 0 {
				continue
			}
			moving := from & positionSets[base+i]
			reached[i] |= moving<<1 | from&positionSets[base+size+i]
			reached[i+1] |= moving >> 63
			for j, stop := jumpStarts[jumps+i], jumpStarts[jumps+i+1]; j < stop; j++ {
				if from&jumpSources[j] != 0 && jumpContexts[j]>>context&1 != 0 {
					reached[jumpWords[j]] |= jumpTargets[j]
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
			symbol, at = symbols[ascii+int(text[at])], at+1
		} else {
			symbol, at = dictWideSymbol(a, text, at)
		}
		alive = 0
		for i := range size {
			takers := base + (2+symbol)*size + i
			live[i], reached[i] = reached[i]&positionSets[takers], 0
			alive |= live[i]
		}
	}
	return end, at
}

// dictWideSymbol returns an automaton's symbol for a character outside ASCII, and its end.
func dictWideSymbol[T dictText](a int, text T, at int) (symbol, end int) {
	letter, width := dictDecode(text, at)
	first := rangeBases[a]
	for count := rangeCounts[a]; count > 1; count -= count / 2 {
		if middle := first + count&^1; ranges[middle] <= int(letter) {
			first = middle
		}
	}
	return symbols[symbolBases[a]+ranges[first+1]], at + width
}

func sideAt[T dictText](text T, at int) int {
	if asserts {
		return dictSideAt(text, at)
	}
	return 0
}

// dictSideAt returns what an assertion sees at an offset: 1 for a word character, 2 for a line end, 3 outside the text, else 0.
func dictSideAt[T dictText](text T, at int) int {
	if at < 0 || at >= len(text) {
		return 3
	}
	return byteSides[int(text[at])]
}
