// Package dafsa searches with a minimal acyclic automaton (DAFSA). It gives occurrences in order of their starts.
package dafsa

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// Settings are those of this package.
type Settings struct {
	machine.Classes
	HasPairs          bool // the patterns have letters of two bytes
	YesOrNo, Numbered bool // it has no ranks and stops at any occurrence, or its ranks name patterns
	Shortest, Longest int  // the bytes of an occurrence

	// Cells holds the edges of the automaton.
	Cells []uint64
	// A cell has, from its lowest bit: the class, whether it accepts, the ranks that it skips, and the next state.
	ClassMask, AcceptBit, RankMask uint64
	RankShift, StateShift          int
	// Ranked gives the pattern that has each rank, from 1.
	Ranked []int

	HasTails   bool // a path stops where one pattern is left, and the text is compared with that
	TailsFold  bool // there the cases of an ASCII letter are equal
	HasOwnList bool // it finds literals for another engine, and not the listed patterns
	// Literals gives the literals that the automaton finds.
	Literals []string

	WholeWords bool // it serves the search by words, and gives nothing that cuts one
	// RunBytes is 1 for the word characters of ASCII, and for the bytes that are not ASCII.
	RunBytes []int
}

// Plan has their values.
var Plan Settings

// dafsaSearch starts the minimal acyclic automaton afresh at each candidate.
type dafsaSearch[T input.Text] struct {
	text T
}

// New returns a search of text. If the automaton only says yes or no, it stops at an occurrence without giving it.
//
//dictgen:inline
func New[T input.Text](text T) occurrence.Engine[T] {
	return &dafsaSearch[T]{text: text}
}

//dictgen:inline
func (s *dafsaSearch[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	if prefilter.Plan.Active {
		return visitCandidates(s.text, sink)
	}
	return visitAll(s.text, sink)
}

//dictgen:inline
func visitCandidates[T input.Text](text T, sink occurrence.Sink[T]) bool {
	var blocks [16]prefilter.Block
	for from, chunk := 0, prefilter.FirstChunk; from <= len(text)-Plan.Shortest; chunk = min(2*chunk, prefilter.LastChunk) {
		n, next := prefilter.Candidates(text, from, chunk, blocks[:])
		for _, block := range blocks[:n] {
			for starts := block.Starts; starts != 0; starts &= starts - 1 {
				if start := block.At + bits.TrailingZeros64(starts); !sink.Skips(start) && !Visit(text, start, sink) {
					return false
				}
			}
		}
		if from = next; sink.StopsAt(from) {
			return false
		}
	}
	return sink.Settle(len(text))
}

//dictgen:inline
func visitAll[T input.Text](text T, sink occurrence.Sink[T]) bool {
	for start := 0; start < len(text); start = max(start+1, sink.From()) {
		if start&15 == 0 && sink.StopsAt(start) || !Visit(text, start, sink) {
			return false
		}
	}
	return sink.Settle(len(text))
}

// AtStart gives the occurrences that start the text.
func (s *dafsaSearch[T]) AtStart(sink occurrence.Sink[T]) bool { return Visit(s.text, 0, sink) }

// AtEnd gives the occurrences that end the text, and others near its end.
func (s *dafsaSearch[T]) AtEnd(sink occurrence.Sink[T]) bool { return VisitLast(s.text, sink) }

// VisitLast visits the starts from which a pattern can reach the end of text.
//
//dictgen:inline
func VisitLast[T input.Text](text T, sink occurrence.Sink[T]) bool {
	for start := max(0, len(text)-Plan.Longest); start < len(text) && !sink.Covers(len(text)); start++ {
		if !Visit(text, start, sink) {
			return false
		}
	}
	return true
}
