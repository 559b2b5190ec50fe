// Package regex is the engine for regular expressions. It goes by start.
//
// Where the goal picks, it gives only the matches, or else those of each expression as if it were alone.
// Otherwise Advance says just which expressions occur, and the spans that it gives need not be exact.
package regex

import (
	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings are those of this package.
type Settings struct {
	Locates       bool // some method needs exact spans
	Detects       bool // some method needs to know only what occurs
	Ruled         bool // the sink may refuse a span, so every span must be exact
	Separates     bool // some method needs the matches of each expression by itself
	KindSeparates bool // -match does
	Overlaid      bool // the sink may renumber the patterns, and picks among its own matches too
	Streams       bool
	MayBeEmpty    bool // some match may be
	Picks         bool // some method needs the matches
	Resumes       bool // some method needs more than the first
	OnlyPicks     bool // no method needs anything else
	Ranks         bool // the sink may have no use for a pattern
	PrefersFirst  bool

	HasWhole                       bool            // one automaton serves the whole list
	WholeLacks                     occurrence.Goal // the goals that it does not serve
	WholeServesStart, WholeLocates bool
	Whole                          int // its number

	FindsWords   bool // some expression is a literal, or requires one
	ByEnd        bool // the search for words gives them in order of their ends
	HasLiterals  bool // some expression is only literals
	HasSpellings bool
	HasAutomata  bool
	HasTriggers  bool // some word calls for an automaton
	HasGuards    bool
	HasScanners  bool // some automaton has no word that calls for it
	HasRuns      bool
	HasLongRuns  bool
	HasShortRuns bool // of one byte
	HasLeads     bool // some match has text before its required part
	HasFar       bool
	HasLong      bool

	LongCount    int // of the automata that remember their progress, which come first
	ScannerCount int
	PatternCount int
	WordBytes    int // the set of the bytes in words
	SeenWords    int
	Hits         int
	FirstWindow  int

	// The required part of a better match may be found this far past the start of a match.
	LookAhead int `const:""`

	// LiteralStarts gives where the patterns begin that each word is a match of.
	LiteralStarts []int
	// LiteralPatterns gives those patterns.
	LiteralPatterns []int
	// LiteralSpellings gives how the word must be written to be a match of each, if its case matters.
	LiteralSpellings []string
	// TriggerStarts gives where the automata begin that each word calls for.
	TriggerStarts []int
	// TriggerAutomata gives those automata.
	TriggerAutomata []int
	// GuardStarts gives where the guards of each automaton begin. A guard is some words, of which every match holds one.
	GuardStarts []int
	// GuardWords gives twice each word of a guard, plus one for its last.
	GuardWords []int
	// ScannerAutomata gives the automata that no word calls for.
	ScannerAutomata []int
	// RunLengths gives how many bytes in a row from a set the matches of each scanner hold, or 0.
	RunLengths []int
	// RunSets gives those sets. For a run of one byte it gives the other bytes.
	RunSets []int
	// FarAutomata gives the automata whose matches may start far before their words.
	FarAutomata []int
	// LeadLengths gives, for each automaton, the fewest bytes of a match that come before its required part.
	LeadLengths []int
	// LeadStarts gives where the segments of that text begin, from the nearest.
	LeadStarts []int
	// SegmentSets gives the set that the bytes of each segment are from.
	SegmentSets []int
	// SegmentLengths gives the most characters in each segment. 65535 stands for any number.
	SegmentLengths []int
}

// Plan has their values.
var Plan Settings

const roomForPatternCount = 64

// regexEngine finds the matches of regular expressions in a text.
type regexEngine[T input.Text] struct {
	text    T
	goal    occurrence.Goal
	from    int                      // no match to come starts before this
	partial bool                     // more text may follow
	ends    [roomForPatternCount]int // of the last match of each expression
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
	return Plan.FindsWords && !Plan.HasScanners && !Plan.HasWhole && literal.Hopeless(text)
}

func (e *regexEngine[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	if Plan.HasWhole && !e.goal.Is(Plan.WholeLacks) {
		return e.searchWhole(limit, sink)
	}
	if Plan.Picks && (!Plan.Detects || e.wantsSpans()) {
		return e.pickMatches(limit, sink)
	}
	return e.detect(sink)
}

//dictgen:inline
func (e *regexEngine[T]) wantsSpans() bool {
	return !e.goal.Is(occurrence.AnyPattern | occurrence.EachPattern)
}

// searchWhole uses the automaton of the whole list.
//
//dictgen:inline
func (e *regexEngine[T]) searchWhole(limit int, sink occurrence.Sink[T]) bool {
	if !Plan.WholeLocates || !e.wantsSpans() {
		m, _ := automata.Leftmost(Plan.Whole, e.text, 0, len(e.text), false, len(e.text)+1)
		return m.End == automata.NoEnd || sink.Take(m)
	}
	if !Plan.Streams {
		return automata.EveryMatch(Plan.Whole, e.text, 0, 0, func(m occurrence.Match) bool { return sink.Take(m) })
	}
	from, horizon, going := e.from, e.horizon(limit), true
	e.from = max(from, limit)
	automata.EveryMatch(Plan.Whole, e.text, from, horizon, func(m occurrence.Match) bool {
		if isOpen(m, horizon) {
			e.from = min(e.from, m.Start)
			return false
		}
		going = sink.Take(m)
		return going
	})
	return going
}

// pickMatches gives the matches, one after another.
//
//dictgen:inline
func (e *regexEngine[T]) pickMatches(limit int, sink occurrence.Sink[T]) bool {
	s := regexSearch[T]{text: e.text, sink: sink, locating: true, picking: true}
	if Plan.HasLong {
		var room [roomForLongCount]progress
		s.progress = room[:]
	}
	if Plan.Separates && (Plan.KindSeparates || e.goal.Is(occurrence.EachSpan)) {
		s.ends = e.ends[:]
	}
	if Plan.Streams {
		s.from, s.horizon = max(e.from, sink.From()), e.horizon(limit)
		s.findTail()
	}
	if !Plan.Resumes {
		return (!s.locate(limit) || sink.Take(s.best)) && sink.Settle(limit)
	}
	return e.giveAll(&s, limit, sink)
}

// giveAll goes on after each match.
//
//dictgen:inline
func (e *regexEngine[T]) giveAll(s *regexSearch[T], limit int, sink occurrence.Sink[T]) bool {
	for s.locate(limit) && !isOpen(s.best, s.horizon) {
		if !sink.Take(s.best) || Plan.Overlaid && !s.separates() && sink.StopsAt(s.best.Start+1) {
			return false
		}
		s.pass()
	}
	return e.finish(s, limit)
}

// finish says how far the matches have been given.
//
//dictgen:inline
func (e *regexEngine[T]) finish(s *regexSearch[T], limit int) bool {
	if Plan.Streams {
		if e.from = max(s.from, limit); s.best.End != 0 {
			e.from = s.best.Start
		}
		return s.sink.Settle(e.from)
	}
	return s.sink.Settle(limit)
}

// detect gives a match of each expression that has one, with a span that is not exact.
//
//dictgen:inline
func (e *regexEngine[T]) detect(sink occurrence.Sink[T]) bool {
	s := regexSearch[T]{text: e.text, sink: sink, limit: len(e.text)}
	if Plan.Streams {
		s.tail, s.horizon = len(e.text), len(e.text)+1
	}
	if Plan.HasLong && len(e.text) > Plan.FirstWindow { // in a short text, clearing it costs more than it saves
		var room [roomForLongCount]progress
		s.progress = room[:]
	}
	s.search()
	return s.limit >= 0
}

func (e *regexEngine[T]) AtStart(sink occurrence.Sink[T]) bool {
	if Plan.HasWhole && Plan.WholeServesStart {
		m, _ := automata.Leftmost(Plan.Whole, e.text, 0, 0, true, len(e.text)+1)
		return m.End == automata.NoEnd || sink.Take(m)
	}
	s := regexSearch[T]{text: e.text, sink: sink, locating: true}
	if Plan.HasLong {
		var room [roomForLongCount]progress
		s.progress = room[:]
	}
	if Plan.Streams {
		s.tail, s.horizon = len(e.text), len(e.text)+1
	}
	s.locate(0)
	return s.limit >= 0
}
