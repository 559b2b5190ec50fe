// Package automata runs the automata of regular expressions, which are numbered.
//
// Each has a table that finds the match at one start. Where that is not exact, bit sets settle its doubts.
package automata

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings are those of this package.
type Settings struct {
	Locates, Detects bool // some search needs exact spans, or does not

	Count                  int
	Streams                bool
	MayBeEmpty             bool // some match may be
	WholeWords, ChecksEnds bool // a match may not start inside a word, or end in one
	Ordered                bool // some automaton on bit sets has a program, for the spans of package regexp
	MostSteps              int  // in a program

	Ranges      bool // some search has several starts to try
	Anchors     bool // some automaton matches only at the start of the text
	Asserts     bool
	Wasteful    bool // some exact table has a cycle in which no match ends
	HasGroups   bool // some automaton serves several patterns
	HasLoops    bool
	HasRelaxed  bool
	HasBitSets  bool
	HasRanges   bool // some alphabet has several symbols outside ASCII
	HasTwoBytes bool

	MostStates int // of a wasteful table
	MostWords  int // in a set of positions
	Depth      int // a run of a wasteful table that takes more steps has gone round a cycle
	Slack      int // the steps that failed runs may take, beyond four for each byte

	// AutomatonPatterns gives the pattern of each automaton, or the number of patterns if it has several.
	AutomatonPatterns []int
	// TableCells holds the tables. Each has a column for each symbol and for the end of the text, with a cell for each state.
	// A cell is twice the next state, plus one if a match ends before the symbol. State 0 has failed, and state 1 is in doubt.
	// Before the columns stand the sets that the states from 2 on can skip, the last first, and then four start states.
	// A table of several patterns has four more columns, which say whose match ends in each state.
	TableCells []int
	// TableBases gives where the columns of each table begin.
	TableBases []int
	// StateCounts gives the states of each table.
	StateCounts []int
	// LoopCounts gives how many states of each table can skip bytes.
	LoopCounts []int
	// SureLengths gives the bytes up to which a table's matches are sure, if it reads large counts as having no limit.
	SureLengths []int
	// WastefulTables is 1 for each exact table that has a cycle in which no match ends.
	WastefulTables []int
	// StartKinds says whether many bytes can start each automaton's matches (0), or few (1), or only the text's start (2).
	StartKinds []int
	// NonStartSets gives the set of bytes that start no match of each automaton.
	NonStartSets []int
	// ByteSides gives what an assertion sees in each byte.
	ByteSides []int
	// SymbolCounts gives the size of each automaton's alphabet.
	SymbolCounts []int
	// SymbolBases gives where the symbols of each automaton begin.
	SymbolBases []int
	// AlphabetSymbols gives, for each alphabet, the symbols of ASCII and then those of its slots.
	AlphabetSymbols []int
	// RangeBases gives where the ranges of each automaton begin.
	RangeBases []int
	// RangeCounts gives how many ranges each automaton has.
	RangeCounts []int
	// AlphabetRanges gives, in pairs, the first letter of each range outside ASCII and its slot.
	AlphabetRanges []int
	// TwoByteBases gives one more than where each automaton's slots for letters of two bytes begin, or 0.
	TwoByteBases []int
	// TwoByteSlots gives the slots of those letters, for alphabets that tell many apart.
	TwoByteSlots []int
	// SetBases gives where the sets of each automaton begin.
	SetBases []int
	// SetSizes gives the words in each automaton's sets of positions, or 0 if its table is exact.
	SetSizes []int
	// PositionSets holds the sets of the automata that run on bit sets.
	PositionSets []uint64
	// JumpBases gives the place of each automaton's first word of positions among all such words.
	JumpBases []int
	// JumpStarts gives where the jumps from each word of positions begin.
	JumpStarts []int
	// JumpSources gives the positions that each jump leads from.
	JumpSources []uint64
	// JumpWords gives the word that each jump leads to.
	JumpWords []int
	// JumpTargets gives the positions in that word.
	JumpTargets []uint64
	// ProgramStarts gives where the instructions of each automaton begin. Its last is its start.
	ProgramStarts []int
	// StepOperations says what each instruction does, in its low two bits. The rest is its operand.
	// It reads at a position (0), has a second choice (1), holds in some contexts (2), or matches (3).
	StepOperations []int
	// NextSteps gives the instruction that each leads to.
	NextSteps []int
	// JumpContexts has a bit for each pair of sides between which a jump is taken.
	JumpContexts []int
}

// Plan has their values.
var Plan Settings

// NoEnd is the end of a match that was not found.
const NoEnd = -1

// unknownEnd is the end of a match that a table is in doubt about.
const unknownEnd = -2

//dictgen:inline
func isExact(exact bool) bool { return Plan.Locates && (!Plan.Detects || exact) }

//dictgen:inline
func isGroup(a int) bool { return Plan.HasGroups && Plan.AutomatonPatterns[a] == list.Plan.Count }

//dictgen:inline
func hasBitSets(a int) bool { return Plan.HasBitSets && Plan.SetSizes[a] != 0 }

// Two parameters recur below, and are dropped where they are constant. Unless exact is set, a result only shows that
// there is a match, and its span may be wrong. In a stream, a run that reads past horizon gives a match that ends past it.

// Leftmost returns the first match of automaton a that starts between first and last, and how far it read.
//
//dictgen:inline
func Leftmost[T input.Text](a int, text T, first, last int, exact bool, horizon int) (m occurrence.Match, read int) {
	if Plan.Anchors && Plan.StartKinds[a] == 2 {
		last = min(last, 0)
	}
	if Plan.Ranges {
		return tryStarts(a, text, first, last, exact, horizon)
	}
	if first > last {
		return occurrence.Match{End: NoEnd}, first
	}
	if !Plan.HasBitSets && !Plan.Streams {
		return runTable(a, text, first, exact)
	}
	if m, read = runTable(a, text, first, exact); Plan.HasBitSets && m.End == unknownEnd {
		m, read = searchBitSets(a, text, first, first, exact)
	}
	return opened(m, first, read, horizon), read
}

// opened returns the result of runs from a start, or an open match if they read past the horizon.
//
//dictgen:inline
func opened(m occurrence.Match, start int, read int, horizon int) occurrence.Match {
	if Plan.Streams && read > horizon {
		return occurrence.Match{Pattern: m.Pattern, Start: start, End: horizon + 1}
	}
	return m
}

// tryStarts runs automaton a from each viable start between first and last. It returns the first match, and how far it read.
func tryStarts[T input.Text](a int, text T, first, last int, exact bool, horizon int) (m occurrence.Match, read int) {
	spent := 0
	for start := nextStart(a, text, first, last); start <= last; start = nextStart(a, text, start+1, last) {
		m, reach := runTable(a, text, start, exact)
		if mayWaste() {
			spent += reach - start
		}
		if Plan.Streams && m.End != unknownEnd && reach > horizon {
			return opened(m, start, reach, horizon), reach
		}
		if mayWaste() && m.End < 0 && spent > 4*(max(read, reach)-first)+Plan.Slack && canTakeCare(a) {
			// The starts in what was read before are tried at once, so that failed runs take linear time.
			to := max(start, min(last, read))
			m, reach = searchCarefully(a, text, start, to, exact, horizon)
			start = to
		} else if Plan.HasBitSets && m.End == unknownEnd {
			m, reach = searchOpenBitSets(a, text, start, start, exact, horizon)
			spent += reach - start
		}
		if read = max(read, reach); m.End != NoEnd {
			return m, read
		}
	}
	return occurrence.Match{End: NoEnd}, read
}

// mayWaste reports whether a run of some automaton can read far and then fail.
//
//dictgen:inline
func mayWaste() bool { return Plan.Wasteful || Plan.HasBitSets }

//dictgen:inline
func canTakeCare(a int) bool {
	return hasBitSets(a) || Plan.Wasteful && Plan.WastefulTables[a] != 0
}

//dictgen:inline
func searchCarefully[T input.Text](a int, text T, first, last int, exact bool, horizon int) (occurrence.Match, int) {
	if !Plan.Wasteful || hasBitSets(a) {
		return searchOpenBitSets(a, text, first, last, exact, horizon)
	}
	return firstOfLockstep(a, text, first, last, exact, horizon)
}

//dictgen:inline
func searchOpenBitSets[T input.Text](a int, text T, first, last int, exact bool, horizon int) (m occurrence.Match, read int) {
	if Plan.Streams {
		m, read = searchBitSets(a, text, first, last, exact)
		return opened(m, first, read, horizon), read
	}
	return searchBitSets(a, text, first, last, exact)
}

// EveryMatch yields the matches of an automaton with an exact table, from an offset on, and reports whether it gave them all.
func EveryMatch[T input.Text](a int, text T, at int, horizon int, yield occurrence.Yield) bool {
	for spent := 0; ; {
		m, read := Leftmost(a, text, at, len(text), true, horizon)
		if m.End == NoEnd {
			return true
		}
		if at = m.End; !yield(m) {
			return false
		}
		if spent += read - at; Plan.Wasteful && spent > 4*read+Plan.Slack && canTakeCare(a) {
			if at, _ = lockstep(a, text, at, min(read, len(text)), true, horizon, yield); at == NoEnd {
				return false
			}
		}
	}
}
