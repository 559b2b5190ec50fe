// Package within looks for a text within the patterns, where the engines look for the patterns within a text.
package within

import "github.com/dictgen/dictgen/templates/internal/machine"

// Settings are those of this package.
type Settings struct {
	IsPrefix, IsSuffix, IsFactor, IsSubsequence machine.Machine

	// A cell has, from its lowest bit: the class, whether it accepts, the ranks that it skips, and the next state.
	ClassBits, StateShift int
	ClassMask, RankMask   uint64

	// PathCells holds the edges of the patterns' minimal acyclic automaton.
	PathCells []uint64
	// PathClasses gives the class of each byte.
	PathClasses []int
	// PathNumbers gives the pattern that has each rank, from 1.
	PathNumbers []int
	// PathCounts gives how many patterns go on from each state.
	PathCounts []int

	OffsetBits int
	OffsetMask uint64
	HasForms   bool // some folded form is not its pattern

	// Suffixes gives the pattern, and in its low bits the offset, of each suffix, in order.
	Suffixes []uint64
	// Forms gives the folded form of each pattern that is no repeat.
	Forms []string

	FoldsWide bool // there are Capitals

	// Capitals lists the letters outside ASCII that fold to one of the patterns'.
	Capitals []int
	// Smalls gives the letter that each capital folds to.
	Smalls []int
}

// Plan has their values.
var Plan Settings
