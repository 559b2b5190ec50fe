// Package backward is a prefilter that reads each window of text from its end, through a factor oracle.
// The oracle accepts every part of a pattern's first bytes, read backwards, and a few other strings.
package backward

import "github.com/dictgen/dictgen/templates/internal/input"

// Settings are those of this package.
type Settings struct {
	Window     int    // how many bytes of each pattern the oracle knows
	ClassMask  uint64 // selects the class in a cell
	StateShift int    // brings down the next state in a cell

	// OracleCells holds the edges of the factor oracle.
	OracleCells []uint64
	// OracleClasses gives the oracle's class of each byte.
	OracleClasses []int
}

// Plan has their values.
var Plan Settings

// ReadBack returns the first run of starts before limit that the factor oracle cannot refuse. It reads each
// window from its end, and gives up halfway, so it reads no more bytes than it skips.
func ReadBack[T input.Text](text T, from, limit int) (first, end int) {
	for from < limit {
		window, state, unread := text[from:][:Plan.Window], 1, Plan.Window
		for ; unread > Plan.Window/2; unread-- {
			class := Plan.OracleClasses[int(window[unread-1])]
			at := state + class
			cell := Plan.OracleCells[at]
			if int(cell&Plan.ClassMask) != class {
				break
			}
			state = int(cell >> Plan.StateShift)
		}
		if unread <= Plan.Window/2 {
			return from, min(from+unread+1, limit)
		}
		from += unread
	}
	return limit, limit
}
