// Package regex is the engine for regular expressions. It goes by start.
//
// Where the goal picks, it gives only the matches. Otherwise Advance says
// just which expressions occur, and the spans that it gives are not exact.
package regex

import (
	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings are those of this package.
type Settings struct {
	Locates      bool // some method needs exact spans
	Detects      bool // some method does not
	Picks        bool // some method needs the matches
	OnlyPicks    bool // and none needs anything else
	ServesWhich  bool
	PrefersFirst bool

	FindsWords   bool // some expression is a literal, or requires one
	HasLiterals  bool // some expression is only literals
	HasSpellings bool
	HasRuns      bool
	HasFar       bool
	HasPrefixes  bool // some match has text before its required part
	HasAutomata  bool
	HasTables    bool
	HasBitSets   bool
	HasLong      bool
	Asserts      bool

	LongCount int // of the automata that can read far, which come first
	MostWords int // in a set of positions

	// The required part of a better match may be found this far past the start of a match.
	LookAhead int `const:""`

	// TriggerStarts gives where the triggers of each literal begin.
	TriggerStarts []int
	// TriggerPatterns gives the pattern of each trigger.
	TriggerPatterns []int
	// TriggerAutomata gives one more than the automaton that each trigger calls for, or 0 if its word is a match.
	TriggerAutomata []int
	// RunAutomata gives the automata whose required part is a run of bytes.
	RunAutomata []int
	// RunSets gives the set that the bytes of each run are from.
	RunSets []int
	// RunLengths gives the fewest bytes in each run.
	RunLengths []int
	// FarAutomata gives the automata whose matches may start far before their required parts.
	FarAutomata []int
	// PrefixLengths gives, for each automaton, the most bytes of a match that come before its required part.
	PrefixLengths []int
	// TrimmedLengths gives the most bytes that come before each required part in a match without its optional start.
	TrimmedLengths []int
	// PrefixSets gives the set that the bytes before each required part are from.
	PrefixSets []int
	// ByteSides gives what an assertion sees in each byte.
	ByteSides []int
	// AutomatonPatterns gives the pattern of each automaton.
	AutomatonPatterns []int
	// SymbolCounts gives the size of each automaton's alphabet.
	SymbolCounts []int
	// SymbolBases gives where the symbols of each automaton begin.
	SymbolBases []int
	// AlphabetSymbols gives, for each alphabet, the symbols of ASCII and then those of its ranges.
	AlphabetSymbols []int
	// RangeBases gives where the ranges of each automaton begin.
	RangeBases []int
	// RangeCounts gives how many ranges each automaton has.
	RangeCounts []int
	// AlphabetRanges gives, in pairs, the first letter of each range outside ASCII and the place of its symbol.
	AlphabetRanges []int
	// AutomatonBases gives where the table or the sets of each automaton begin.
	AutomatonBases []int
	// TableCells holds the tables of the deterministic automata.
	TableCells []int
	// SetSizes gives the words in each automaton's sets of positions, or 0 if it has a table.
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
	// JumpContexts has a bit for each pair of sides between which a jump is taken.
	JumpContexts []int
	// TriggerSpellings gives how each trigger's word must be written to be a match, if its case matters.
	TriggerSpellings []string
}

// Plan has their values.
var Plan Settings

// regexEngine finds the matches of regular expressions in a text.
type regexEngine[T input.Text] struct {
	text T
	goal occurrence.Goal
}

// New returns the engine for a text.
//
//dictgen:inline
func New[T input.Text](text T, goal occurrence.Goal) occurrence.Engine[T] {
	return &regexEngine[T]{text: text, goal: goal}
}

// Hopeless reports whether text is sure to hold no occurrence.
//
//dictgen:inline
func Hopeless[T input.Text](text T) bool {
	return Plan.FindsWords && !Plan.HasRuns && literal.Hopeless(text)
}

func (e *regexEngine[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	if Plan.Picks && (!Plan.Detects || e.goal.Picks()) {
		s := regexSearch[T]{text: e.text, sink: sink, locating: true, picking: true}
		for ; s.locate(limit); s.from = s.best.End {
			if !sink.Take(s.best) || !sink.Settle(s.best.Start+1) {
				return false
			}
		}
		return true
	}
	s := regexSearch[T]{text: e.text, sink: sink, limit: limit}
	s.search(0, lastRegexChunk)
	return s.limit >= 0
}

func (e *regexEngine[T]) AtStart(sink occurrence.Sink[T]) bool {
	s := regexSearch[T]{text: e.text, sink: sink, locating: true}
	s.locate(0)
	return s.limit >= 0
}
