// Package machine runs a deterministic automaton, which is stored as a table, as records, as a double array or as code.
package machine

import "github.com/dictgen/dictgen/templates/internal/input"

// Settings are those of this package. They are the bits that are toggled in a packed number of one to four bytes.
type Settings struct {
	Flip1        byte
	Flip2, Flip3 int
	Flip4        uint32
}

// Plan has their values.
var Plan Settings

// A Machine is the settings of one automaton. What ends in an accepting state is a list of nodes, the longest first.
type Machine struct {
	Classes

	Anchored          bool // it reads from the start of a text only, and state 0 is dead
	YesOrNo, Numbered bool // it has no outputs, or they name patterns; otherwise they are lengths

	InCode, InRecords, InCells bool // its back end, if that is not a table

	Start       int
	LongestWord int // in letters

	// Numbers gives each node's pattern.
	Numbers []int
	// Lengths gives the letters in each node's match.
	Lengths []int
	// Links gives the node after each in its list, or 0.
	Links []int

	FirstAccepting int // in a table or in code, the accepting states come last
	// Transitions gives the next state.
	Transitions []int
	// Outputs gives the first node of each accepting state.
	Outputs []int
	// Opens gives, by state, the most letters that an unfinished pattern has used.
	Opens []int

	Cases input.Code
	// FirstEdges gives each state's place in the lists of edges, which do the job of the code in place.
	FirstEdges []int
	// EdgeClasses gives each edge's class.
	EdgeClasses []int
	// EdgeTargets gives the state that each edge leads to.
	EdgeTargets []int
	// Fallbacks gives the state that stands in where a state has no edge.
	Fallbacks []int

	Records                                         string
	OpenWidth, TargetWidth, ClassWidth, OutputWidth int // of the fields of a record, in bytes

	// Cells holds the states of a double array. Each has, from its lowest bit: the class
	// that leads to it, its row of edges, its fallback, and the first node of what ends in it.
	Cells                                []uint64
	ClassMask, PlaceMask                 uint64
	RowShift, FallbackShift, OutputShift int
	UnusedClass                          int // no pattern has it; or -1
	// Nodes gives the node after each in its list, or 0, and in its low bits the letters in its match.
	Nodes                 []int
	LinkShift, LengthMask int
}

// Read takes the automaton over the letter at an offset, and returns its next state and offset.
func Read[T input.Text](m *Machine, text T, state, at int) (int, int) {
	if m.ByChars {
		letter, width := input.Decode(text, at)
		return Step(m, state, letter), at + width
	}
	return Step(m, state, rune(text[at])), at + 1
}

// Holds reports whether the automaton accepts the whole of text.
func Holds[T input.Text](m *Machine, text T) bool {
	state := m.Start
	for at := 0; at < len(text) && state != 0; {
		state, at = Read(m, text, state, at)
	}
	return Accepts(m, state)
}

// Unfinished returns the start of the longest ending of text[from:] that more input could complete.
//
//dictgen:inline
func Unfinished[T input.Text](m *Machine, text T, from int) int {
	return LettersBack(m, text, len(text), Open(m, LastState(m, text, from)))
}

// LastState returns the state after text[from:].
func LastState[T input.Text](m *Machine, text T, from int) (state int) {
	for at := max(from, LettersBack(m, text, len(text), m.LongestWord)); at < len(text); {
		state, at = Read(m, text, state, at)
	}
	return state
}

// Step returns the state that follows state on a letter.
func Step(m *Machine, state int, letter rune) int {
	if m.InCode {
		// A state with no case for the letter leaves it to its fallback.
		return stepByEdges(m, m.Cases, state, letter)
	}
	if m.InRecords {
		return stepByRecords(m, state, letter)
	}
	if m.InCells {
		return stepByCells(m, state, letter)
	}
	return m.Transitions[classOf(m, letter)+state]
}

func stepByEdges(m *Machine, _ input.Code, state int, letter rune) int {
	for class := classOf(m, letter); ; state = m.Fallbacks[state] {
		for edge := m.FirstEdges[state]; edge < m.FirstEdges[state+1]; edge++ {
			if m.EdgeClasses[edge] == class {
				return m.EdgeTargets[edge]
			}
		}
		if state == 0 || m.Anchored {
			return 0
		}
	}
}

// Accepts reports whether state accepts.
func Accepts(m *Machine, state int) bool {
	if m.InRecords {
		return m.Records[state] < 'a'
	}
	if m.InCells {
		return OutputOfCell(m, m.Cells[state]) != 0
	}
	return state >= m.FirstAccepting
}

// Output returns the first node in the list of what ends in an accepting state, the longest first.
func Output(m *Machine, state int) int {
	if m.InRecords {
		return unpack(m.OutputWidth, m.Records, state-m.OutputWidth)
	}
	if m.InCells {
		return OutputOfCell(m, m.Cells[state])
	}
	return m.Outputs[state-m.FirstAccepting]
}

// Link returns the node after one in its list, or 0.
//
//dictgen:inline
func Link(m *Machine, node int) int {
	if m.InCells {
		return m.Nodes[node] >> m.LinkShift
	}
	return m.Links[node]
}

// Length returns the letters in a node's match.
//
//dictgen:inline
func Length(m *Machine, node int) int {
	if m.InCells {
		return m.Nodes[node] & m.LengthMask
	}
	return m.Lengths[node]
}

// Open returns the most letters that an unfinished pattern has used in state.
func Open(m *Machine, state int) int {
	if m.InRecords {
		return unpack(m.OpenWidth, m.Records, state+1)
	}
	return m.Opens[state]
}
