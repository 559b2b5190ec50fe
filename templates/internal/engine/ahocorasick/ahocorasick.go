// Package ahocorasick runs an Aho-Corasick automaton over a text. It gives occurrences in order of their ends.
package ahocorasick

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// Settings are those of this package.
type Settings struct {
	machine.Machine
	Streams bool // some method searches a stream

	InLanes       bool
	WideStates    bool   // a state has more than 15 bits
	AcceptingBias uint64 // added to an accepting state, it sets bit 15
	// A lane has this many bytes.
	Lane int `const:""`

	// What the prefilter pays for a start that its second stage judges, and for one that passes.
	SecondStageCost, FollowCost int
}

// Plan has their values.
var Plan Settings

// ahoCorasick is one pass over a text.
type ahoCorasick[T input.Text] struct {
	text     T
	pos      int  // of the automaton
	state    int  // after text[:pos]
	frontier int  // the prefilter has judged the starts before this
	debt     int  // what the prefilter has cost lately, less what it has saved
	partial  bool // more text may follow
}

// New returns a search of text. If the automaton only says yes or no, it stops at an occurrence without giving it.
//
//dictgen:inline
func New[T input.Text](text T) occurrence.Engine[T] {
	if Plan.Anchored {
		return &ahoCorasick[T]{text: text, state: Plan.Start}
	}
	return &ahoCorasick[T]{text: text}
}

//dictgen:inline
func (s *ahoCorasick[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	if prefilter.Plan.Active {
		return s.skip(limit, sink)
	}
	if Plan.InCells && !Plan.ByChars {
		return s.walkCells(limit, sink)
	}
	return s.walk(limit, sink)
}

// proceeds deals with an accepting state, and reports whether the pass goes on.
//
//dictgen:inline
func proceeds[T input.Text](text T, end, state int, sink occurrence.Sink[T]) bool {
	return !Plan.YesOrNo && giveOutputs(text, end, state, sink)
}

// giveOutputs gives what ends in an accepting state, the longest first.
func giveOutputs[T input.Text](text T, end, state int, sink occurrence.Sink[T]) bool {
	for node := machine.Output(&Plan.Machine, state); node != 0; node = machine.Link(&Plan.Machine, node) {
		if !sink.Take(matchOfNode(text, node, end)) {
			return false
		}
		if sink.Covers(end) {
			return true
		}
	}
	return true
}

//dictgen:inline
func matchOfNode[T input.Text](text T, node, end int) occurrence.Match {
	if Plan.Numbered {
		return occurrence.Match{Pattern: Plan.Numbers[node], Start: machine.LettersBack(&Plan.Machine, text, end, machine.Length(&Plan.Machine, node)), End: end}
	}
	return occurrence.Match{Start: machine.LettersBack(&Plan.Machine, text, end, machine.Length(&Plan.Machine, node)), End: end}
}

// Rewind makes the automaton start afresh at an offset.
func (s *ahoCorasick[T]) Rewind(to int) {
	s.pos, s.state = to, Plan.Start
	if prefilter.Plan.Active {
		s.frontier = to
	}
}
