package machine

//dictgen:inline
func stepByCells(m *Machine, state int, letter rune) int {
	// A state is a cell, which names a row. Its edge for a class is the cell that far into the row, if that names the class.
	class := classOf(m, letter)
	if m.UnusedClass >= 0 && class == m.UnusedClass {
		return 0
	}
	for {
		cell := m.Cells[state]
		next := Row(m, cell) + class
		if ClassOfCell(m, m.Cells[next]) == class {
			return next
		}
		state = Fallback(m, cell)
	}
}

// Row returns where the edges of a cell lie.
//
//dictgen:inline
func Row(m *Machine, cell uint64) int { return int(cell >> m.RowShift & m.PlaceMask) }

// Fallback returns the state that stands in where a cell has no edge.
//
//dictgen:inline
func Fallback(m *Machine, cell uint64) int { return int(cell >> m.FallbackShift & m.PlaceMask) }

// ClassOfCell returns the class that leads to a cell.
//
//dictgen:inline
func ClassOfCell(m *Machine, cell uint64) int { return int(cell & m.ClassMask) }

// OutputOfCell returns the first node of what ends in a state, or 0.
//
//dictgen:inline
func OutputOfCell(m *Machine, cell uint64) int { return int(cell >> m.OutputShift) }
