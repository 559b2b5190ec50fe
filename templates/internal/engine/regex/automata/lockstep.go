package automata

import (
	"slices"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

const roomForMostStates = 1 << 12

func firstOfLockstep[T input.Text](a int, text T, first, last int, exact bool, horizon int) (m occurrence.Match, read int) {
	m.End = NoEnd
	_, read = lockstep(a, text, first, last, exact, horizon, func(found occurrence.Match) bool {
		m = found
		return false
	})
	return m, read
}

// lockstep yields the matches of an exact table that start from first to last. It returns
// the next start to try, or [NoEnd] if it was stopped, and how far it read.
//
// It takes linear time. A run that read far in vain is doomed: it is followed again
// beside each later run, which stops as soon as the two are in the same state.
func lockstep[T input.Text](a int, text T, first, last int, exact bool, horizon int, yield occurrence.Yield) (next, read int) {
	var doomedRoom, besideRoom [roomForMostStates]uint16
	doomed, doomedAt := doomedRoom[:0], first
	for next = nextStart(a, text, first, last); next <= last; next = nextStart(a, text, next, last) {
		for len(doomed) > 0 && doomedAt < next {
			doomed, doomedAt = stepAll(a, text, doomed, doomedAt)
		}
		start, at, state, end := next, next, startState(a, text, next), NoEnd
		winner := 0
		for beside := append(besideRoom[:0], doomed...); state != 0 && !slices.Contains(beside, uint16(state)); {
			symbol, _ := symbolAt(a, text, at)
			cell := Plan.TableCells[Plan.TableBases[a]+symbol*Plan.StateCounts[a]+state]
			if cell&1 != 0 && mayEnd(text, at) {
				if end = at; Plan.HasGroups {
					winner = state
				}
			}
			if state = cell >> 1; end != NoEnd && !isExact(exact) {
				break
			}
			beside, at = stepAll(a, text, beside, at)
		}
		if Plan.Streams && at > horizon {
			end = horizon + 1
		}
		next, read, doomedAt = max(start+1, end), max(read, min(at, len(text))), start
		if end != NoEnd && !yield(matchOf(a, text, start, end, winner)) {
			return NoEnd, read
		}
		if at-next > Plan.Depth {
			doomed = append(doomed, uint16(startState(a, text, start)))
		}
	}
	return next, read
}

// stepAll moves some states over one character. It keeps those that live, once each, and returns the next offset.
func stepAll[T input.Text](a int, text T, states []uint16, at int) (live []uint16, next int) {
	symbol, next := symbolAt(a, text, at)
	live = states[:0]
	for _, state := range states {
		state = uint16(Plan.TableCells[Plan.TableBases[a]+symbol*Plan.StateCounts[a]+int(state)] >> 1)
		if state != 0 && !slices.Contains(live, state) {
			live = append(live, state)
		}
	}
	return live, next
}
