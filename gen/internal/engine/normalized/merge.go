package normalized

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// letterBits is the width of a letter in a piece. Differences between letters are taken modulo this
// width.
const letterBits = 21

// relative returns c with its single piece stored as an offset from letter. Characters with the
// same offset can then share a class.
func (c charClass) relative(letter rune) charClass {
	if len(c.Pieces) == 1 && c.Pieces[0]&isItself == 0 {
		c.Pieces = []int{(c.Pieces[0]-int(letter)<<letterShift)&(1<<(letterShift+letterBits)-1) | isItself}
	}
	return c
}

// mergedClasses returns the class of the characters from each edge to the next. Where neighbours
// map to other letters by the same offset, as capitals do, it stores the offset, so that they share
// one class.
func (t *tables) mergedClasses(edges []rune) []charClass {
	classes, names := make([]charClass, len(edges)-1), make([]string, len(edges)-1)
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

// sortClasses puts the classes of look-alikes last, and those whose Kind is 0 first. The tables of
// both then start with zeros, which take no source.
func (t *tables) sortClasses() {
	order := make([]int, len(t.Classes))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		a, b := t.Classes[i], t.Classes[j]
		return cmp.Or(cmp.Compare(min(a.Standard, 1), min(b.Standard, 1)), cmp.Compare(a.Kind, b.Kind))
	})
	sorted, numbers := make([]charClass, len(order)), make([]alphabet.Symbol, len(order))
	for number, old := range order {
		sorted[number], numbers[old] = t.Classes[old], alphabet.Symbol(number)
	}
	t.Classes = sorted
	for i := range t.Runs {
		t.Runs[i].Symbol = numbers[t.Runs[i].Symbol]
	}
}
