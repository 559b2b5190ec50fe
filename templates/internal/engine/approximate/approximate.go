// Package approximate is the engine for patterns with errors or wildcards. An automaton finds where
// a pattern may end, and the pattern is then aligned with the text. The automaton is that of the
// patterns if it is small. Otherwise it is a partition filter, which finds exact pieces of them.
//
// The engine follows the rule of words itself, since that decides which span is the occurrence.
package approximate

import (
	"github.com/dictgen/dictgen/templates/internal/engine/approximate/suffixes"
	"github.com/dictgen/dictgen/templates/internal/engine/batch"
	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings are those of this package.
type Settings struct {
	MinSpan      int  // no occurrence has fewer bytes
	Margin       int  // how much text must follow an occurrence before a stream can judge it
	ServesPrefix bool // if not, AtStart serves only Lookup, and gives only spans that are the whole text

	Distance int `const:""` // the most errors in an occurrence
	Band     int `const:""` // how far an alignment may stray from the diagonal

	CharsPerError int // if not 0, a pattern may have one error for each so many characters
	HasErrors     bool
	HasIndels     bool // a character may be extra or missing
	HasSwaps      bool
	HasWildcards  bool
	WholeWords    bool

	HasAutomaton bool
	FindsPieces  bool // the automaton finds pieces, not patterns
	HasUncut     bool

	ReadsBackward bool // the pieces serve only where the backward search gives up
	BackwardBatch int  // how many bytes it takes at a time

	Term        machine.Letters // gives a character's class among the terms
	TermClasses int

	// Terms gives the terms of the patterns, end to end.
	Terms []int
	// TermStarts gives the place of each pattern's first term.
	TermStarts []int
	// Wildcards has a bit for each wildcard and class, set if the one stands for the other.
	Wildcards []int
	// Uncut gives the patterns that have no pieces.
	Uncut []int
	// PieceOf gives the pattern of each piece.
	PieceOf []int
	// PieceFrom gives how many terms of its pattern come before each piece.
	PieceFrom []int
	// PieceTo gives how many terms of its pattern come before each piece's end.
	PieceTo []int
}

// Plan has their values.
var Plan Settings

type approximateSearch[T input.Text] struct {
	text  T
	batch batch.Batch
}

// New returns the engine for a text.
//
//dictgen:inline
func New[T input.Text](text T) occurrence.Engine[T] {
	return &approximateSearch[T]{text: text}
}

// Hopeless reports whether text is sure to hold no occurrence.
//
//dictgen:inline
func Hopeless[T input.Text](text T) bool {
	return len(text) < Plan.MinSpan || Plan.FindsPieces && !Plan.HasUncut && literal.Hopeless(text)
}

func (s *approximateSearch[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	for s.batch.Begin(limit) {
		if !Plan.ReadsBackward || !s.tryWindows() {
			if Plan.HasUncut {
				s.tryUncut()
			}
			if Plan.HasAutomaton {
				s.tryFound()
			}
		}
		if !batch.Deliver[T](&s.batch, sink) {
			return false
		}
	}
	return true
}

func (s *approximateSearch[T]) AtStart(sink occurrence.Sink[T]) bool {
	if s.batch.Anchored = true; !Plan.ServesPrefix {
		return len(s.text) > occurrence.Plan.MaxSpan || s.AtEnd(sink)
	}
	return s.Advance(min(len(s.text), occurrence.Plan.MaxSpan), sink)
}

func (s *approximateSearch[T]) AtEnd(sink occurrence.Sink[T]) bool {
	s.batch.Done = len(s.text) - 1
	return len(s.text) < Plan.MinSpan || s.Advance(len(s.text), sink)
}

//dictgen:inline
func (s *approximateSearch[T]) Rewind(to int) { s.batch.Done = to }

//dictgen:inline
func (s *approximateSearch[T]) MayEnd(T) bool { return true }

func (s *approximateSearch[T]) Feed(text T, decided int, last bool) int {
	if s.text = text; last {
		return decided
	}
	return max(0, min(decided, len(text)-Plan.Margin))
}

//dictgen:inline
func (s *approximateSearch[T]) Settled(limit int, from int) int {
	return limit - occurrence.Plan.MaxSpan
}

//dictgen:inline
func (s *approximateSearch[T]) Slide(n int) { s.batch.Done -= n }

// tryWindows tries the ends that each start from the backward search can reach. It returns false if that search gives up.
func (s *approximateSearch[T]) tryWindows() bool {
	s.batch.Limit = min(s.batch.Limit, s.batch.Done+Plan.BackwardBatch)
	from := max(0, s.batch.Done-occurrence.Plan.MaxSpan)
	return suffixes.SkipWindows(&Plan.Term, s.text, from, s.batch.Limit, func(pattern, start int) int {
		first, last := termsOf(pattern)
		align(s.text, start, 1, first, last-first, mostErrors(last-first), func(end, _ int) bool {
			s.try(pattern, end)
			return true
		})
		return s.batch.Limit
	})
}

// tryUncut tries the patterns that have no pieces at every end.
func (s *approximateSearch[T]) tryUncut() {
	s.batch.Shorten()
	for end := input.CharStart(s.text, s.batch.Done); end < s.batch.Limit; {
		_, width := input.Decode(s.text, end)
		end += width
		for i := range len(Plan.Uncut) {
			s.try(Plan.Uncut[i], end)
		}
	}
}

func (s *approximateSearch[T]) tryFound() {
	from := input.CharStart(s.text, s.batch.Done-occurrence.Plan.MaxSpan)
	literal.New(s.text[from:]).Advance(s.batch.Limit-from, occurrence.Yield(func(m occurrence.Match) bool {
		if from+m.End > s.batch.Limit {
			return false
		}
		if Plan.FindsPieces {
			s.tryPiece(m.Pattern, from+m.Start, from+m.End)
		} else {
			s.try(m.Pattern, from+m.End)
		}
		return true
	}))
}

// tryPiece tries each end that the rest of its pattern can reach with errors to spare.
func (s *approximateSearch[T]) tryPiece(piece, start, end int) {
	pattern, from, to := Plan.PieceOf[piece], Plan.PieceFrom[piece], Plan.PieceTo[piece]
	first, last := termsOf(pattern)
	spare := -1
	align(s.text, start, -1, first+from-1, from, mostErrors(last-first), func(_, errors int) bool {
		spare = max(spare, mostErrors(last-first)-errors)
		return errors > 0
	})
	if spare >= 0 {
		align(s.text, end, 1, first+to, last-first-to, spare, func(end, _ int) bool {
			s.try(pattern, end)
			return true
		})
	}
}

// findsParts reports whether the search finds only a part of a pattern. It then aligns the rest forwards, and may reach an end twice.
//
//dictgen:inline
func findsParts() bool { return Plan.FindsPieces || Plan.ReadsBackward }

// try adds the occurrence of a pattern at an end to the batch, unless it is there.
func (s *approximateSearch[T]) try(pattern, end int) {
	if s.batch.Spans(end) && (!findsParts() || !s.batch.Has(pattern, end)) {
		if m, ok := bestSpan(s.text, pattern, end, s.batch.Anchored); ok {
			s.batch.Add(m)
		}
	}
}
