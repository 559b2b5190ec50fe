package automata

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

const roomForMostWords = 128

// searchBitSets is like [Leftmost], but does not use the table.
func searchBitSets[T input.Text](a int, text T, first, last int, exact bool) (m occurrence.Match, read int) {
	if !isExact(exact) {
		end, read := runBits(a, text, first, last, false)
		return occurrence.Match{Pattern: Plan.AutomatonPatterns[a], Start: first, End: end}, read
	}
	if first < last {
		var end int
		if end, read = runBits(a, text, first, last, false); end == NoEnd {
			return occurrence.Match{End: NoEnd}, read
		}
		last = min(last, end)
	}
	// A match is known to start by last, unless there is only one start. The search gallops to the first.
	for step := 0; ; {
		middle, end, reach := first+min(step, (last-first)/2), 0, 0
		if middle == first {
			end, reach = spanAt(a, text, first)
		} else {
			end, reach = runBits(a, text, first, middle, false)
		}
		if read = max(read, reach); first >= last || middle == first && end != NoEnd {
			return occurrence.Match{Pattern: Plan.AutomatonPatterns[a], Start: first, End: end}, read
		}
		if end == NoEnd {
			first, step = nextCharStart(text, middle+1), 2*step+1
		} else {
			last = middle
		}
	}
}

// spanAt returns the end of the match at a start, or [NoEnd], and how far it read.
//
//dictgen:inline
func spanAt[T input.Text](a int, text T, start int) (end, read int) {
	if Plan.Ordered && Plan.ProgramStarts[a] < Plan.ProgramStarts[a+1] {
		return runThreads(a, text, start)
	}
	return runBits(a, text, start, start, true)
}

// runBits looks for the matches of an automaton that start from at to last. It returns the
// first end of any, or with longest the last, or else [NoEnd]; and the offset at which it stopped.
//
// Its state is a set of positions in the expression, where 0 is both the start and the end. Its sets
// are the positions that lead to the next, those that lead to themselves, and those that take each symbol.
func runBits[T input.Text](a int, text T, at, last int, longest bool) (end, read int) {
	var live, reached [roomForMostWords + 1]uint64
	base, size, jumps := Plan.SetBases[a], Plan.SetSizes[a], Plan.JumpBases[a]
	context, end := sideAt(text, at-1), NoEnd
	// A mark has a bit for each word that may have a position, so that a step of a large automaton looks at few.
	for marks := uint64(0); marks != 0 || at <= last; {
		live[0] |= uint64(input.OneIf(at <= last && mayStart(text, at)))
		context = context&3<<2 | sideAt(text, at)
		var reachedMarks uint64
		for marks |= 1; marks != 0; marks &= marks - 1 {
			for i := bits.TrailingZeros64(marks); i < size; i += 64 {
				from := live[i]
				moving := from & Plan.PositionSets[base+i]
				reached[i] |= moving<<1 | from&Plan.PositionSets[base+size+i]
				reached[i+1] |= moving >> 63
				live[i], reachedMarks = 0, reachedMarks|bits.RotateLeft64(1|moving>>63<<1, i)
				for j, stop := Plan.JumpStarts[jumps+i], Plan.JumpStarts[jumps+i+1]; j < stop && from != 0; j++ {
					if from&Plan.JumpSources[j] != 0 && Plan.JumpContexts[j]>>context&1 != 0 {
						reached[Plan.JumpWords[j]] |= Plan.JumpTargets[j]
						reachedMarks |= 1 << (Plan.JumpWords[j] & 63)
					}
				}
			}
		}
		if reached[0]&1 != 0 && mayEnd(text, at) {
			if end = at; !longest {
				break
			}
		}
		if at == len(text) {
			return end, at + 1
		}
		symbol, next := symbolAt(a, text, at)
		for at = next; reachedMarks != 0; reachedMarks &= reachedMarks - 1 {
			for i := bits.TrailingZeros64(reachedMarks); i < size; i += 64 {
				takers := base + (2+symbol)*size + i
				live[i], reached[i] = reached[i]&Plan.PositionSets[takers], 0
				marks |= uint64(input.OneIf(live[i] != 0)) << (i & 63)
			}
		}
	}
	return end, at
}
