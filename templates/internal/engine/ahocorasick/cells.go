package ahocorasick

import (
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// walkCells runs a double array over the bytes up to limit, and gives what ends on the way.
// Matches are everywhere, so it calls nothing but the sink.
func (s *ahoCorasick[T]) walkCells(limit int, sink occurrence.Sink[T]) bool {
	text, state := s.text[:limit], s.state
	cell := Plan.Cells[state]
	for pos := s.pos; pos < len(text); {
		class := Plan.ByteClasses[int(text[pos])]
		if pos++; Plan.UnusedClass >= 0 && class == Plan.UnusedClass {
			state, cell = 0, Plan.Cells[0]
			continue
		}
		for {
			state = machine.Row(&Plan.Machine, cell) + class
			next := Plan.Cells[state]
			if machine.ClassOfCell(&Plan.Machine, next) == class {
				cell = next
				break
			}
			state = machine.Fallback(&Plan.Machine, cell)
			cell = Plan.Cells[state]
		}
		for node := machine.OutputOfCell(&Plan.Machine, cell); node != 0; {
			entry := Plan.Nodes[node]
			if !sink.Take(occurrence.Match{Pattern: Plan.Numbers[node], Start: pos - entry&Plan.LengthMask, End: pos}) {
				return false
			}
			node = entry >> Plan.LinkShift
		}
	}
	s.pos, s.state = limit, state
	return true
}
