// Package selection picks the matches from the occurrences, as -match says. It is written once for each order that they can come in.
package selection

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
	"github.com/dictgen/dictgen/templates/internal/rules"
)

// Settings are those of this package.
type Settings struct {
	Selects bool // some method picks matches, and they are not just the occurrences as they come
	Bare    bool // none does, and no other layer has work to do

	// With none of these, the kind is longest.
	First, Earliest, Merges, Overlaps bool

	Errors     bool // matches have them
	Ties       bool // two patterns may have one span, or a start's longer span may come first
	Classifies bool
	Skips      bool // the engine can skip the patterns that have been found

	Bounded   bool // an occurrence has a greatest length
	ByEnd     bool
	Queues    bool // a later occurrence can undo a match
	Overflows bool // more matches can be unsettled than the queue holds
	Nested    bool // the engine asks whether the shorter occurrences at an end are of use
	Queue     int
	Held      int
	Grows     bool // an edit can make more wait than that

	SetWords int
	Extends  bool // a set may get numbers past those

	Renumbers bool // the engine finds words that stand for the patterns
	// WordPatterns gives the pattern that each word is a match of.
	WordPatterns []int
}

// Plan has their values.
var Plan Settings

// Selector takes the occurrences in a text, and yields the matches.
type Selector[T input.Text] struct {
	text    T
	edits   *overlay.Edits
	goal    occurrence.Goal
	yield   occurrence.Yield
	found   *Set          // the patterns that need not be looked for again
	wanted  *patternRange // if not nil, the other patterns are of no use
	from    int           // no match to come starts before this
	queue   *queue
	reach   int                           // the end of the last in the queue
	pending occurrence.Match              // a match that a later occurrence may change, unless its End is 0
	held    [roomForHeld]occurrence.Match // occurrences that a later one may end before, in order
	grown   []occurrence.Match            // takes its place once it is full
	holding int
}

// Matches yields the matches in text.
//
//dictgen:inline
func Matches[T input.Text](text T, edits *overlay.Edits, yield occurrence.Yield) bool {
	return pick(text, edits, occurrence.EachMatch, yield, nil)
}

//dictgen:inline
func pick[T input.Text](text T, edits *overlay.Edits, goal occurrence.Goal, yield occurrence.Yield, wanted *patternRange) bool {
	if !Plan.Queues {
		return search(text, edits, goal, yield, nil, wanted)
	}
	if overlay.Hopeless(text, edits) {
		return true
	}
	compiled := overlay.Compiled(text, edits, goal)
	e := overlay.Over(compiled, text, edits, goal)
	s := Selector[T]{text: text, edits: edits, goal: goal, yield: yield, wanted: wanted, queue: &queue{}}
	for end, chunk := 0, prefilter.FirstChunk; end < len(text); chunk = min(2*chunk, prefilter.LastChunk) {
		end += min(chunk, len(text)-end)
		safe := end + 1 - overlay.Span(edits)
		if end == len(text) {
			safe = end
		}
		if !s.decide(e, end, safe) {
			return false
		}
	}
	return true
}

// Occurrences yields what a search of text is for.
//
//dictgen:inline
func Occurrences[T input.Text](text T, edits *overlay.Edits, goal occurrence.Goal, yield occurrence.Yield, found *Set) bool {
	return search(text, edits, goal, yield, found, nil)
}

// search yields what a search of text is for.
func search[T input.Text](text T, edits *overlay.Edits, goal occurrence.Goal, yield occurrence.Yield, found *Set, wanted *patternRange) bool {
	if overlay.Hopeless(text, edits) {
		return true
	}
	compiled := overlay.Compiled(text, edits, goal)
	e := overlay.Over(compiled, text, edits, goal)
	sink := newSink(text, edits, goal, yield, found, wanted)
	if !Plan.ByEnd || !Plan.Bounded {
		return e.Advance(len(text), sink)
	}
	for end, chunk := 0, prefilter.FirstChunk; end < len(text); chunk = min(2*chunk, prefilter.LastChunk) {
		if end += min(chunk, len(text)-end); !e.Advance(end, sink) {
			return false
		}
	}
	return true
}

//dictgen:inline
func newSink[T input.Text](text T, edits *overlay.Edits, goal occurrence.Goal, yield occurrence.Yield, found *Set, wanted *patternRange) occurrence.Sink[T] {
	if Plan.Bare {
		return yield
	}
	return &Selector[T]{text: text, edits: edits, goal: goal, yield: yield, found: found, wanted: wanted}
}

//dictgen:inline
func (s *Selector[T]) picks() bool { return Plan.Selects && s.goal.Picks() }

func (s *Selector[T]) Take(m occurrence.Match) bool {
	if Plan.Renumbers {
		m.Pattern = Plan.WordPatterns[m.Pattern]
	}
	if s.passesOver(m.Pattern) || s.Refuses(m) {
		return true
	}
	if !s.picks() {
		return s.yield(m)
	}
	if Plan.ByEnd {
		return s.takeByEnd(m)
	}
	return s.takeByStart(m)
}

//dictgen:inline
func (s *Selector[T]) From() int {
	if matchesExclude() {
		return s.from
	}
	return 0
}

//dictgen:inline
func (s *Selector[T]) Skips(start int) bool { return matchesExclude() && start < s.from }

// matchesExclude reports whether a match makes the occurrences that start inside it useless.
//
//dictgen:inline
func matchesExclude() bool { return Plan.Selects && !Plan.Merges && !Plan.Overlaps }

//dictgen:inline
func (s *Selector[T]) Rank(pattern int) int {
	if Plan.Skips && s.found != nil && s.found.Has(pattern) || s.passesOver(pattern) {
		return occurrence.Unwanted
	}
	return pattern
}

//dictgen:inline
func (s *Selector[T]) passesOver(pattern int) bool {
	return Plan.Classifies && s.wanted != nil && (pattern < s.wanted.first || pattern >= s.wanted.end)
}

//dictgen:inline
func (s *Selector[T]) Refuses(m occurrence.Match) bool { return rules.Refuse(s.text, s.edits, m) }

// beats reports whether m is preferred to an occurrence with the same start.
//
//dictgen:inline
func beats(m, old occurrence.Match) bool {
	if Plan.First {
		return m.Pattern < old.Pattern || Plan.Ties && m.Pattern == old.Pattern && (Plan.Errors && m.Errors < old.Errors || sameErrors(m, old) && m.End > old.End)
	}
	return m.End > old.End || Plan.Ties && m.End == old.End && (Plan.Errors && m.Errors < old.Errors || sameErrors(m, old) && m.Pattern < old.Pattern)
}

//dictgen:inline
func sameErrors(a, b occurrence.Match) bool { return !Plan.Errors || a.Errors == b.Errors }
