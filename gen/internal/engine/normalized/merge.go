package normalized

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// letterBits is the width of a letter in a piece. A difference wraps round in it.
const letterBits = 21

// relative returns the class of a letter with its one piece as a difference from that letter.
func (c Class) relative(letter rune) Class {
	if len(c.Pieces) == 1 && c.Pieces[0]&isItself == 0 {
		c.Pieces = []int{(c.Pieces[0]-int(letter)<<letterShift)&(1<<(letterShift+letterBits)-1) | isItself}
	}
	return c
}

// mergedClasses returns the class of the characters from each edge to the next. An alphabet
// that maps to another in order, as capitals do, is given as a difference and so has one class.
func (t *tables) mergedClasses(edges []rune) []Class {
	classes, names := make([]Class, len(edges)-1), make([]string, len(edges)-1)
	for i := range classes {
		classes[i] = t.classOf(edges[i])
		if c := classes[i]; edges[i+1] == edges[i]+1 && len(c.Pieces) == 1 && c.Pieces[0]&isItself == 0 {
			names[i] = fmt.Sprint(c.relative(edges[i]))
		}
	}
	for i, name := range names {
		// Capitals often alternate with their small letters.
		near := slices.Concat(names[max(0, i-2):i], names[i+1:min(len(names), i+3)])
		if name != "" && slices.Contains(near, name) {
			classes[i] = classes[i].relative(edges[i])
		}
	}
	return classes
}

// sortClasses puts the look-alikes last, and those of no kind first, so that the tables of both start with zeros that take no source.
func (t *tables) sortClasses() {
	order := make([]int, len(t.Classes))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		a, b := t.Classes[i], t.Classes[j]
		return cmp.Or(cmp.Compare(min(a.Standard, 1), min(b.Standard, 1)), cmp.Compare(a.Kind, b.Kind))
	})
	sorted, numbers := make([]Class, len(order)), make([]alphabet.Symbol, len(order))
	for number, old := range order {
		sorted[number], numbers[old] = t.Classes[old], alphabet.Symbol(number)
	}
	t.Classes = sorted
	for i := range t.Runs {
		t.Runs[i].Symbol = numbers[t.Runs[i].Symbol]
	}
}
