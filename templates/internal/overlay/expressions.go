package overlay

import (
	"github.com/dictgen/dictgen/templates/internal/engine/interpreted"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// expressionSearch finds the occurrences of an edited list of expressions, in order of their starts.
type expressionSearch[T input.Text] struct {
	compiled occurrence.Engine[T]
	edits    *Edits
	text     T
	goal     occurrence.Goal

	added   []addedSearch[T]
	merging bool // the occurrences must be in order
	from    int  // those that start before this have been given
	taken   int  // and some that start just before this
	partial bool // more text may follow
	horizon int  // an occurrence that ends past this is open
	stopped bool // at one that is
}

// addedSearch is the search for one added expression.
type addedSearch[T input.Text] struct {
	// What package regexp is given escapes to the heap, with all else that lies as few pointers
	// from the search. So the text is kept this far off, and the compiled search allocates nothing.
	text *T

	next  occurrence.Match // unless its End is 0
	floor int              // it may not start before this
}

func addedSearches[T input.Text](text T, e *Edits) []addedSearch[T] {
	if e == nil || !e.adds {
		return nil
	}
	shared, searches := text, make([]addedSearch[T], len(e.expressions))
	for i := range searches {
		searches[i].text = &shared
	}
	return searches
}

func (s *expressionSearch[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	r := expressionRelay[T]{search: s, sink: sink}
	if s.goal.Is(occurrence.AnyPattern | occurrence.EachPattern) {
		return (usesNone(s.edits) || s.compiled.Advance(limit, &r)) && s.detect(sink)
	}
	s.merging = true
	if interpreted.Plan.Streams {
		s.restart(limit)
	}
	if usesNone(s.edits) {
		return r.Settle(limit) || s.isWaiting()
	}
	return s.compiled.Advance(limit, &r) || s.isWaiting()
}

// isWaiting reports whether it was an open occurrence, and not the sink, that stopped the search.
//
//dictgen:inline
func (s *expressionSearch[T]) isWaiting() bool {
	return interpreted.Plan.Streams && s.stopped
}

// restart forgets what was found before the window grew.
func (s *expressionSearch[T]) restart(limit int) {
	if s.horizon, s.taken, s.stopped = limit, 0, false; !s.partial {
		s.horizon = len(s.text) + 1
	}
	for i := range s.added {
		s.added[i].next.End = 0
	}
}

// detect gives an occurrence of each added expression that has one.
func (s *expressionSearch[T]) detect(sink occurrence.Sink[T]) bool {
	for i := range s.added {
		if x := s.edits.expressions[i]; sink.Rank(x.Number) != occurrence.Unwanted {
			if m, ok := interpreted.AnyOccurrence(x, *s.added[i].text, sink); ok && !sink.Take(m) {
				return false
			}
		}
	}
	return true
}

func (s *expressionSearch[T]) AtStart(sink occurrence.Sink[T]) bool {
	for i := range s.added {
		if m := interpreted.NextOccurrence(s.edits.expressions[i], *s.added[i].text, 0, len(s.text)+1, sink); m.Start == 0 {
			sink.Take(m)
		}
	}
	return s.compiled.AtStart(&expressionRelay[T]{search: s, sink: sink})
}

// expressionRelay takes the occurrences of the compiled expressions, and passes on those of the edited list.
type expressionRelay[T input.Text] struct {
	search *expressionSearch[T]
	sink   occurrence.Sink[T]
}

func (r *expressionRelay[T]) Take(m occurrence.Match) bool {
	if m.Pattern = r.search.edits.number(m.Pattern); m.Pattern == occurrence.Unwanted {
		return true
	}
	if !r.search.merging {
		return r.sink.Take(m)
	}
	return r.Settle(m.Start) && (r.Skips(m.Start) || r.takeAdded(m.Start) && r.sink.Take(m))
}

// Settle gives the occurrences of the added expressions that start before an offset.
func (r *expressionRelay[T]) Settle(at int) bool {
	s := r.search
	for {
		if r.sink.StopsAt(min(s.taken, at)) {
			return false
		}
		first := r.firstAdded()
		if first >= at {
			s.from = max(s.from, at)
			return r.sink.Settle(at)
		}
		if !r.takeAdded(first) {
			return false
		}
	}
}

// firstAdded finds the next occurrence of each added expression, and returns the first start.
func (r *expressionRelay[T]) firstAdded() int {
	s := r.search
	first := len(s.text) + 1
	for i := range s.added {
		a, x := &s.added[i], s.edits.expressions[i]
		if from := max(a.floor, r.From()); (a.next.End == 0 || a.next.Start < from) && r.sink.Rank(x.Number) != occurrence.Unwanted {
			a.next = interpreted.NextOccurrence(x, *a.text, from, s.horizon, r.sink)
		}
		if a.next.End != 0 {
			first = min(first, a.next.Start)
		}
	}
	return first
}

// takeAdded gives the occurrences of the added expressions at a start, unless one is open.
func (r *expressionRelay[T]) takeAdded(start int) bool {
	s := r.search
	if interpreted.Plan.Streams {
		for _, a := range s.added {
			if a.next.Start == start && a.next.End > s.horizon {
				s.from, s.stopped = max(s.from, start), true
				return false
			}
		}
	}
	s.taken = start + 1
	for i := range s.added {
		if a := &s.added[i]; a.next.Start == start && a.next.End != 0 {
			if a.floor = start + 1; Plan.Separates || s.goal.Is(occurrence.EachSpan) {
				a.floor = a.next.End
			}
			if !r.sink.Take(a.next) {
				return false
			}
		}
	}
	return true
}

func (r *expressionRelay[T]) Rank(pattern int) int {
	if pattern = r.search.edits.number(pattern); pattern == occurrence.Unwanted {
		return pattern
	}
	return r.sink.Rank(pattern)
}

//dictgen:inline
func (r *expressionRelay[T]) StopsAt(at int) bool { return !r.Settle(at) }

//dictgen:inline
func (r *expressionRelay[T]) From() int { return max(r.search.from, r.sink.From()) }

//dictgen:inline
func (r *expressionRelay[T]) Skips(start int) bool {
	return start < r.search.from || r.sink.Skips(start)
}

//dictgen:inline
func (r *expressionRelay[T]) Refuses(m occurrence.Match) bool { return r.sink.Refuses(m) }

//dictgen:inline
func (r *expressionRelay[T]) Covers(int) bool { return false }
