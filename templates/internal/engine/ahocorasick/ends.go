package ahocorasick

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// AtStart gives the occurrences that start the text.
func (s *ahoCorasick[T]) AtStart(sink occurrence.Sink[T]) bool {
	return EachPrefix(s.text, func(m occurrence.Match) bool { return sink.Take(m) })
}

// AtEnd gives the occurrences that end the text.
func (s *ahoCorasick[T]) AtEnd(sink occurrence.Sink[T]) bool {
	state := machine.LastState(&Plan.Machine, s.text, 0)
	return !machine.Accepts(&Plan.Machine, state) || proceeds(s.text, len(s.text), state, sink)
}

// EachPrefix yields each span from the start of text that spells a listed pattern, in order of end and pattern.
func EachPrefix[T input.Text](text T, yield func(occurrence.Match) bool) bool {
	for state, end, letters := Plan.Start, 0, 0; end < len(text) && onPath(state, letters); letters++ {
		if state, end = machine.Read(&Plan.Machine, text, state, end); machine.Accepts(&Plan.Machine, state) {
			node := machine.Output(&Plan.Machine, state)
			for node != 0 && machine.Length(&Plan.Machine, node) > letters {
				if !yield(occurrence.Match{Pattern: Plan.Numbers[node], End: end}) {
					return false
				}
				node = machine.Link(&Plan.Machine, node)
			}
		}
	}
	return true
}

// onPath reports whether a pattern may go on from all the letters that led to state.
//
//dictgen:inline
func onPath(state, letters int) bool {
	if Plan.Anchored {
		return state != 0
	}
	return machine.Open(&Plan.Machine, state) >= letters
}
