package automata

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/byteset"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// runTable returns the match that a table finds at a start, and how far it read.
func runTable[T input.Text](a int, text T, start int, exact bool) (m occurrence.Match, read int) {
	base, states, ascii := Plan.TableBases[a], Plan.StateCounts[a], Plan.SymbolBases[a]
	view := relaxedView(a, text, start)
	at, state, end := start, startState(a, text, start), NoEnd
	winner := 0
	for at < len(readable(text, view)) {
		symbol, next := 0, at+1
		if b := readable(text, view)[at]; b < utf8.RuneSelf {
			symbol = Plan.AlphabetSymbols[ascii+int(b)]
		} else {
			symbol, next = wideSymbol(a, text, at)
		}
		cell := Plan.TableCells[base+symbol*states+state]
		if cell&1 != 0 && mayEnd(text, at) {
			if end = at; Plan.HasGroups {
				winner = state
			}
			if !isExact(exact) {
				return matchOf(a, text, start, end, winner), next
			}
		}
		if state, at = cell>>1, next; state <= lastSpecial(a) {
			if !Plan.HasLoops || state <= 1 {
				break
			}
			at = skipLoop(Plan.TableCells[base-3-state], readable(text, view), at)
		}
	}
	if Plan.HasBitSets && state != 0 && (state == 1 || at < len(text)) {
		end = unknownEnd
	} else if state != 0 && Plan.TableCells[base+Plan.SymbolCounts[a]*states+state] != 0 {
		if end = at; Plan.HasGroups {
			winner = state
		}
	}
	return matchOf(a, text, start, end, winner), readTo(at, state)
}

// readTo returns how far a run has read. In a stream, one that is alive at the end of the text reads past it.
//
//dictgen:inline
func readTo(at int, state int) int {
	if Plan.Streams {
		return at + input.OneIf(state > 1)
	}
	return at
}

//dictgen:inline
func mayEnd[T input.Text](text T, at int) bool {
	return !Plan.ChecksEnds || !wordchar.CutsWord(text, at)
}

//dictgen:inline
func mayStart[T input.Text](text T, at int) bool {
	return !Plan.WholeWords || !wordchar.CutsWord(text, at)
}

//dictgen:inline
func nextStart[T input.Text](a int, text T, at, last int) int {
	if Plan.WholeWords {
		return nextWordStart(a, text, at, last)
	}
	return nextViableStart(a, text, at, last)
}

func nextWordStart[T input.Text](a int, text T, at, last int) int {
	for at = nextViableStart(a, text, at, last); at <= last && !mayStart(text, at); {
		at = nextViableStart(a, text, at+1, last)
	}
	return at
}

//dictgen:inline
func lastSpecial(a int) int {
	if Plan.HasLoops {
		return 1 + Plan.LoopCounts[a]
	}
	return 1
}

//dictgen:inline
func startState[T input.Text](a int, text T, start int) int {
	return Plan.TableCells[Plan.TableBases[a]-4+sideAt(text, start-1)]
}

// readable returns the text that a table may read. If no table is relaxed, the view is then unused, and is dropped.
//
//dictgen:inline
func readable[T input.Text](text, view T) T {
	if Plan.HasRelaxed {
		return view
	}
	return text
}

// relaxedView ends the text for a relaxed table, which could otherwise read on without limit.
//
//dictgen:inline
func relaxedView[T input.Text](a int, text T, start int) T {
	if Plan.HasRelaxed && Plan.SureLengths[a] != 0 {
		return text[:min(len(text), start+Plan.SureLengths[a]+128)]
	}
	return text
}

// matchOf returns the match that a run found. It was in the state winner at its end.
//
//dictgen:inline
func matchOf[T input.Text](a int, text T, start, end int, winner int) occurrence.Match {
	if Plan.HasRelaxed && Plan.SureLengths[a] != 0 && end-start > Plan.SureLengths[a] {
		end = unknownEnd
	}
	if isGroup(a) {
		column := Plan.SymbolCounts[a] + 1 + sideAt(text, end)
		return occurrence.Match{Pattern: Plan.TableCells[Plan.TableBases[a]+column*Plan.StateCounts[a]+winner], Start: start, End: end}
	}
	return occurrence.Match{Pattern: Plan.AutomatonPatterns[a], Start: start, End: end}
}

// skipLoop skips the bytes of a set, all but the last character. That alone decides the state after them.
func skipLoop[T input.Text](set int, text T, at int) int {
	end := byteset.SkipSet(set, text, at)
	if end > at+1 && text[end-1] >= utf8.RuneSelf {
		return max(at, input.CharStart(text, end-utf8.UTFMax))
	}
	return max(at, end-1)
}

// nextViableStart returns the first start of a character, from at on, at which a table may survive two steps. If it passes last, there is none.
func nextViableStart[T input.Text](a int, text T, at, last int) int {
	base, states, ascii := Plan.TableBases[a], Plan.StateCounts[a], Plan.SymbolBases[a]
	skips := Plan.StartKinds[a] == 1 && at < last
	for ; at <= last && at < len(text); at++ {
		if skips || text[at] >= utf8.RuneSelf && at < last {
			if at = byteset.SkipSet(Plan.NonStartSets[a], text[:min(last+1, len(text))], at); at > last || at == len(text) {
				break
			}
		}
		if at+1 == len(text) || text[at]|text[at+1] >= utf8.RuneSelf {
			return nextWideStart(a, text, nextCharStart(text, at), last)
		}
		cell := Plan.TableCells[base+Plan.AlphabetSymbols[ascii+int(text[at])]*states+startState(a, text, at)]
		if Plan.MayBeEmpty && cell&1 != 0 || Plan.TableCells[base+Plan.AlphabetSymbols[ascii+int(text[at+1])]*states+cell>>1] != 0 {
			break
		}
	}
	return at
}

// nextWideStart is like [nextViableStart], for text outside ASCII. It looks at one step.
func nextWideStart[T input.Text](a int, text T, at, last int) int {
	base, states := Plan.TableBases[a], Plan.StateCounts[a]
	for stop := min(last+1, len(text), at+64); at < stop; {
		symbol, next := Plan.AlphabetSymbols[Plan.SymbolBases[a]+int(text[at]&0x7F)], at+1
		if hasTwoByteSlot(a, text, at) {
			symbol, next = twoByteSymbol(a, text, at), at+2
		} else if text[at] >= utf8.RuneSelf {
			symbol, next = wideSymbol(a, text, at)
		}
		if Plan.TableCells[base+symbol*states+startState(a, text, at)] != 0 {
			break
		}
		at = next
	}
	return at
}

// nextCharStart returns the first offset, from at on, that is not inside a character.
func nextCharStart[T input.Text](text T, at int) int {
	for at < len(text) && !utf8.RuneStart(text[at]) && input.CharStart(text, at) < at {
		at++
	}
	return at
}
