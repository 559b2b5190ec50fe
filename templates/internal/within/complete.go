package within

import "github.com/dictgen/dictgen/templates/internal/input"

// Complete yields the patterns that start with prefix, in the byte order of their folded forms.
func Complete[T input.Text](prefix T, yield func(int) bool) {
	for rank, last := prefixRanks(prefix); rank <= last; rank++ {
		if !yield(Plan.PathNumbers[rank]) {
			break
		}
	}
}

// prefixPath is where a prefix leads in the minimal automaton of the patterns.
// Each edge counts the patterns that it passes over or ends, so those that go on from there have the next ranks.
type prefixPath struct {
	state, rank int
	ends        int // 1 if the prefix is a pattern, which then has that rank
}

// prefixRanks returns the ranks of the first and the last pattern that start with prefix.
func prefixRanks[T input.Text](prefix T) (first, last int) {
	path := prefixPath{state: 1}
	if input.Plan.FoldsASCII {
		var piece [64]byte
		for at, n := 0, 0; at < len(prefix); {
			if n, at = foldPiece(&piece, prefix, at); !descend(&path, piece[:n]) {
				return 1, 0
			}
		}
	} else if !descend(&path, prefix) {
		return 1, 0
	}
	return path.rank + 1 - path.ends, path.rank + Plan.PathCounts[path.state]
}

// descend reports whether a path goes on with some text. A state's edge for a class is the cell that far on, if that names the class.
func descend[T input.Text](path *prefixPath, text T) bool {
	for i := range len(text) {
		class := Plan.PathClasses[int(text[i])]
		at := path.state + class
		cell := Plan.PathCells[at]
		if int(cell&Plan.ClassMask) != class {
			return false
		}
		*path = prefixPath{int(cell >> Plan.StateShift), path.rank + int(cell>>(Plan.ClassBits+1)&Plan.RankMask), int(cell >> Plan.ClassBits & 1)}
	}
	return true
}
