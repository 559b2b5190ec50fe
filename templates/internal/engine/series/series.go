// Package series is the engine for series of numbers, each of which may be off by some amount.
package series

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/engine/batch"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings are those of this package.
type Settings struct {
	MinSpan      int  // no occurrence has fewer bytes
	Margin       int  // how much text must follow an occurrence before a stream can judge it
	ServesPrefix bool // if not, AtStart serves only Lookup, and gives only spans that are the whole text

	Tolerance int `const:""` // the most errors in an occurrence

	SumsErrors bool // a deviation is the sum of the differences, not the greatest
	HasShort   bool // some pattern has fewer than four numbers
	Groups     int  // of 64 patterns
	Levels     int  // into which the numbers are divided
	Shift      int  // takes a number to its level
	Gap        int  // between the four places

	// LevelSets gives, for each 64 patterns, each of four places and each level of a number, the patterns that allow it there.
	LevelSets []uint64
}

// Plan has their values.
var Plan Settings

// seriesSearch is one pass over a series of numbers.
type seriesSearch[T input.Text] struct {
	text  T
	batch batch.Batch
}

// New returns the engine for a text.
//
//dictgen:inline
func New[T input.Text](text T) occurrence.Engine[T] {
	return &seriesSearch[T]{text: text}
}

// Hopeless reports whether text is sure to hold no occurrence.
//
//dictgen:inline
func Hopeless[T input.Text](text T) bool { return len(text) < Plan.MinSpan }

func (s *seriesSearch[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	for s.batch.Begin(limit) {
		if s.measure(); !batch.Deliver[T](&s.batch, sink) {
			return false
		}
	}
	return true
}

func (s *seriesSearch[T]) AtStart(sink occurrence.Sink[T]) bool {
	if s.batch.Anchored = true; !Plan.ServesPrefix {
		return len(s.text) > occurrence.Plan.MaxSpan || s.AtEnd(sink)
	}
	return s.Advance(min(len(s.text), occurrence.Plan.MaxSpan), sink)
}

func (s *seriesSearch[T]) AtEnd(sink occurrence.Sink[T]) bool {
	s.batch.Done = len(s.text) - 1
	return len(s.text) < Plan.MinSpan || s.Advance(len(s.text), sink)
}

//dictgen:inline
func (s *seriesSearch[T]) Rewind(to int) { s.batch.Done = to }

//dictgen:inline
func (s *seriesSearch[T]) MayEnd(T) bool { return true }

func (s *seriesSearch[T]) Feed(text T, decided int, last bool) int {
	if s.text = text; last {
		return decided
	}
	return max(0, min(decided, len(text)-Plan.Margin))
}

//dictgen:inline
func (s *seriesSearch[T]) Settled(limit int, from int) int { return limit - occurrence.Plan.MaxSpan }

//dictgen:inline
func (s *seriesSearch[T]) Slide(n int) { s.batch.Done -= n }

// measure adds to the batch the spans whose numbers are close to those of a pattern.
func (s *seriesSearch[T]) measure() {
	b := &s.batch
	for end := max(b.Done+1, Plan.MinSpan); end <= b.Limit; end++ {
		if Plan.Groups == 1 {
			end = nextPossibleEnd(s.text[:b.Limit], end)
		}
		for group := range Plan.Groups {
			for possible := possibleAt(s.text, end, group); possible != 0; possible &= possible - 1 {
				pattern := 64*group + bits.TrailingZeros64(possible)
				numbers := list.Plan.Patterns[pattern]
				if start := end - len(numbers); start >= 0 && (!batch.MayAnchor() || start == 0 || !b.Anchored) {
					if errors := deviation(s.text[start:end], numbers); errors <= Plan.Tolerance {
						b.Add(occurrence.Match{Pattern: pattern, Start: start, End: end, Errors: errors})
					}
				}
			}
		}
	}
}

// nextPossibleEnd skips the ends at which every pattern is ruled out, but for the last.
func nextPossibleEnd[T input.Text](text T, end int) int {
	for end < len(text) && possibleAt(text, end, 0) == 0 {
		end++
	}
	return end
}

// possibleAt returns those of 64 patterns that none of four numbers before an end rules out.
func possibleAt[T input.Text](text T, end, group int) uint64 {
	return Plan.LevelSets[groupBase(group)+levelAt(text, end-1)] &
		Plan.LevelSets[groupBase(group)+Plan.Levels+levelAt(text, end-(1+Plan.Gap))] &
		Plan.LevelSets[groupBase(group)+2*Plan.Levels+levelAt(text, end-(1+2*Plan.Gap))] &
		Plan.LevelSets[groupBase(group)+3*Plan.Levels+levelAt(text, end-(1+3*Plan.Gap))]
}

//dictgen:inline
func groupBase(group int) int {
	if Plan.Groups == 1 {
		return 0
	}
	return group * (4 * Plan.Levels)
}

//dictgen:inline
func levelAt[T input.Text](text T, at int) int {
	if Plan.HasShort { // a short pattern allows any number before its start
		return int(text[max(at, 0)] >> Plan.Shift)
	}
	return int(text[at] >> Plan.Shift)
}

// deviation returns how far a span is from a pattern of its length, or some figure that is too high.
func deviation[T input.Text](span T, numbers string) (errors int) {
	for i := 0; i < len(numbers) && errors <= Plan.Tolerance; i++ {
		difference := int(span[i]) - int(numbers[i])
		if Plan.SumsErrors {
			errors += max(difference, -difference)
		} else {
			errors = max(errors, max(difference, -difference))
		}
	}
	return errors
}
