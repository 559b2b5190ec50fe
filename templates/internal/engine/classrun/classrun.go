// Package classrun is the engine for one expression that repeats one class, as \b\w{3,}\b does.
// It goes by start, and gives only the matches.
package classrun

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/byteset"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings are those of this package.
type Settings struct {
	MinRepeat int `const:""` // a match has at least so many characters
	MaxRepeat int `const:""` // and at most so many

	Bounded bool // MaxRepeat applies
	Leaps   bool // matches are so long that text with few bytes of the class need not all be read

	// A match starts, or ends, at a \b.
	BoundaryBefore, BoundaryAfter bool

	Walks       bool // a run of bytes must be read a character at a time
	WholeWords  bool // the class is \w, so each run starts and ends at a \b
	Wide        bool // the class has characters outside ASCII
	CountsChars bool // a continuation byte never starts a character of the class, and counting the others rules out more runs

	// ClassPages gives where the bits for each 256 characters begin. The last stands for all the rest.
	ClassPages []int
	// ClassBits has a bit for each character of the class, as of Unicode 15.0.0.
	ClassBits []uint64
}

// Plan has their values.
var Plan Settings

// classBytes is the number of the set of bytes that the characters of the class are made of.
const classBytes = 0

// runSearch finds the runs of a class in a text.
type runSearch[T input.Text] struct {
	text T
	goal occurrence.Goal
}

// New returns a search of text.
//
//dictgen:inline
func New[T input.Text](text T, goal occurrence.Goal) occurrence.Engine[T] {
	return &runSearch[T]{text: text, goal: goal}
}

// Hopeless reports whether text is too short for a match.
//
//dictgen:inline
func Hopeless[T input.Text](text T) bool { return len(text) < Plan.MinRepeat }

// AtStart is not called, since the methods that need it get the engine for any expression.
func (s *runSearch[T]) AtStart(occurrence.Sink[T]) bool { return true }

// Advance finds the runs in a mask of 64 bytes at a time. No mask starts inside a run.
func (s *runSearch[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	text := s.text
	for at := 0; at < len(text); {
		mask := byteset.Mask(classBytes, text, at)
		open := bits.LeadingZeros64(^mask) // the bytes of a run that may go on, which is left to the next mask
		if open == 64 {
			if at = s.longRun(at, sink); at < 0 {
				return false
			}
			continue
		}
		mask &= ^uint64(0) >> (open & 63)
		if Plan.Walks {
			for marks := markLongEnough(text[at:], mask); marks != 0; {
				mark := bits.TrailingZeros64(marks)
				end := s.walk(at+mark-bits.LeadingZeros64(^(mask<<(64-mark))), sink)
				if end < 0 {
					return false
				}
				marks &= ^uint64(0) << (end - at)
			}
		} else {
			// Each run that is long enough leaves a shorter run of the same start.
			long := longEnough(mask)
			for starts, lasts := long&^(long<<1), long&^(long>>1); starts != 0; starts, lasts = starts&(starts-1), lasts&(lasts-1) {
				start := at + bits.TrailingZeros64(starts)
				end := at + bits.TrailingZeros64(lasts) + Plan.MinRepeat
				if !s.cut(start, end, sink) {
					return false
				}
			}
		}
		at += 64 - open
		if Plan.Leaps && bits.OnesCount64(mask) < 8 {
			at = byteset.NextRun(classBytes, Plan.MinRepeat, text, at)
		}
	}
	return true
}

// longEnough keeps the bits of a mask at which as many ones start as a match has characters at least.
//
//dictgen:inline
func longEnough(mask uint64) uint64 {
	return byteset.RunStarts(mask, min(Plan.MinRepeat, 64))
}

// longRun gives the matches in a run that fills a mask. It returns the end of the run, or -1 to stop.
func (s *runSearch[T]) longRun(start int, sink occurrence.Sink[T]) int {
	if Plan.Walks || Plan.Bounded { // the first match need not wait for the end of the run
		return s.walk(start, sink)
	}
	end := byteset.SkipSet(classBytes, s.text, start+64)
	if end-start >= Plan.MinRepeat && !s.cut(start, end, sink) {
		return -1
	}
	return end
}

// cut gives the matches in a run that is long enough, in which each byte counts as a character and no \b lies.
//
//dictgen:inline
func (s *runSearch[T]) cut(start, end int, sink occurrence.Sink[T]) bool {
	if !Plan.Bounded {
		return s.insideWord(start, end) || s.take(start, end, sink)
	}
	if Plan.BoundaryBefore && Plan.BoundaryAfter {
		return end-start > Plan.MaxRepeat || s.insideWord(start, end) || s.take(start, end, sink)
	}
	if Plan.BoundaryBefore {
		return s.insideWord(start, end) || s.take(start, min(end, start+Plan.MaxRepeat), sink)
	}
	if Plan.BoundaryAfter {
		return s.insideWord(start, end) || s.take(max(start, end-Plan.MaxRepeat), end, sink)
	}
	return s.cutPieces(start, end, sink)
}

// cutPieces gives the longest matches that fit in a run, one after another.
func (s *runSearch[T]) cutPieces(start, end int, sink occurrence.Sink[T]) bool {
	for ; end-start >= Plan.MinRepeat; start += Plan.MaxRepeat {
		if !s.take(start, min(end, start+Plan.MaxRepeat), sink) {
			return false
		}
	}
	return true
}

// insideWord reports whether an end of a run lacks the \b that it needs.
//
//dictgen:inline
func (s *runSearch[T]) insideWord(start, end int) bool {
	return !Plan.WholeWords && (Plan.BoundaryBefore && !atBoundary(s.text, start) || Plan.BoundaryAfter && !atBoundary(s.text, end))
}

// take gives a match, and reports whether to go on. One match is enough to say which expressions occur.
//
//dictgen:inline
func (s *runSearch[T]) take(start, end int, sink occurrence.Sink[T]) bool {
	if s.goal.Is(occurrence.EachPattern) {
		sink.Take(occurrence.Match{Start: start, End: end})
		return false
	}
	return sink.Take(occurrence.Match{Start: start, End: end}) && sink.Settle(end)
}
