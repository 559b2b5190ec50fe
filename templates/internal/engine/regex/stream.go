package regex

import (
	"github.com/dictgen/dictgen/templates/internal/byteset"
	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// In a stream, a run that reads past the horizon is an open match. It ends past the
// horizon, and so is preferred to any other at its start. The search stops there.

//dictgen:inline
func (e *regexEngine[T]) MayEnd(text T) bool { return wordchar.EndsInWord(text, len(text)) }

func (e *regexEngine[T]) Feed(text T, decided int, last bool) int {
	e.text, e.partial = text, !last
	return decided
}

//dictgen:inline
func (e *regexEngine[T]) Settled(limit, from int) int { return e.from }

func (e *regexEngine[T]) Slide(n int) {
	if e.from -= n; Plan.Separates {
		for i, end := range &e.ends {
			e.ends[i] = max(0, end-n)
		}
	}
}

// horizon returns the offset past which more input may change what a run finds.
func (e *regexEngine[T]) horizon(limit int) int {
	if Plan.Streams && e.partial {
		return limit
	}
	return len(e.text) + 1
}

// isOpen reports whether more input may change a match.
//
//dictgen:inline
func isOpen(m occurrence.Match, horizon int) bool { return Plan.Streams && m.End > horizon }

// findTail sets the offset from which a word may have been cut off by the horizon.
func (s *regexSearch[T]) findTail() {
	if s.tail = min(s.horizon, len(s.text)); Plan.FindsWords && s.horizon <= len(s.text) {
		for s.tail > max(s.from, s.horizon-literal.Plan.MaxBytes) && byteset.InSet(Plan.WordBytes, s.text[s.tail-1]) {
			s.tail--
		}
	}
}

// tryTail tries every automaton for the matches whose required parts may be still to come.
func (s *regexSearch[T]) tryTail() {
	if Plan.HasLiterals && s.tail < s.horizon {
		s.offer(occurrence.Match{Start: max(s.from, s.tail), End: s.horizon + 1})
	}
	if Plan.HasAutomata {
		for a := range automata.Plan.Count {
			if (!Plan.HasWhole || a != Plan.Whole) && s.wantsPattern(automata.Plan.AutomatonPatterns[a]) {
				s.try(a, min(s.tail, s.limit), s.limit)
			}
		}
	}
}
