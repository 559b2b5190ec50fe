package automata

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

const roomForMostWords = 128

// searchBitSets is like [Leftmost], but does not use the table.
func searchBitSets[T input.Text](a int, text T, first, last int, exact bool) (m occurrence.Match, read int) {
	end, read := runBits(a, text, first, last, isExact(exact) && first == last)
	if isExact(exact) && first < last && end != NoEnd {
		first, end = leftmostSpan(a, text, first, min(last, end))
	}
	return occurrence.Match{Pattern: Plan.AutomatonPatterns[a], Start: first, End: end}, read
}

// leftmostSpan returns the first, and then longest, of the matches that are known to start from first to last.
func leftmostSpan[T input.Text](a int, text T, first, last int) (start, end int) {
	for step := 0; ; {
		middle := first + min(step, (last-first)/2)
		if end, _ = runBits(a, text, first, middle, middle == first); end == NoEnd {
			first, step = nextCharStart(text, middle+1), 2*step+1
		} else if middle == first {
			return first, end
		} else {
			last = middle
		}
	}
}

// runBits looks for the matches of an automaton that start from at to last. It returns the
// first end of any, or with longest the last, or else [NoEnd]; and the offset at which it stopped.
//
// Its state is a set of positions in the expression, where 0 is both the start and the end. Its sets
// are the positions that lead to the next, those that lead to themselves, and those that take each symbol.
func runBits[T input.Text](a int, text T, at, last int, longest bool) (end, read int) {
	var live, reached [roomForMostWords + 1]uint64
	base, size, ascii, jumps := Plan.SetBases[a], Plan.SetSizes[a], Plan.SymbolBases[a], Plan.JumpBases[a]
	context, end := sideAt(text, at-1), NoEnd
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
