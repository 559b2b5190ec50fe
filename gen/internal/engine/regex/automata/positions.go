package automata

import (
	"fmt"
	"regexp/syntax"
	"slices"

	"github.com/dictgen/dictgen/automaton/expression"
)

// maxPositions keeps a set of positions to 1 KB, and all the edges of one context to 8 MB.
const maxPositions = 8191

// positions is a Glushkov automaton. It has a position for each character of an expression whose
// repeats are written out, and position 0, which is both where a match starts and where it ends.
// An assertion is no position: the edges that pass over it exist only in the contexts where it holds.
type positions struct {
	letters []*expression.Node // of each position
	layers  []layer
}

// A layer is the edges of the contexts that an expression cannot tell apart.
type layer struct {
	contexts uint16 // a bit for each
	follow   []bitset
}

const everyContext = 1<<16 - 1

// size returns the number of positions in n, or some number over the limit.
func size(n *expression.Node) int {
	total := 0
	for _, part := range n.Parts {
		total = min(total+size(part), maxPositions+1)
	}
	switch n.Op {
	case expression.Chars:
		return 1
	case expression.Repeat:
		return total * copies(n)
	}
	return total
}

// copies returns how often a repeat is written out. With no limit, the last copy is a loop.
func copies(n *expression.Node) int {
	if n.Max == expression.Unbounded {
		return max(n.Min, 1)
	}
	return n.Max
}

func checkSize(tree *expression.Node) error {
	if size(tree) > maxPositions {
		return fmt.Errorf("with its repeats written out the expression has over %d characters, which is the limit; split it, or lower its counts", maxPositions)
	}
	return nil
}

func newPositions(tree *expression.Node) *positions {
	count := size(tree)
	p := &positions{letters: make([]*expression.Node, 1+count)}
	used, layerOf := tree.Assertions(), map[syntax.EmptyOp]int{}
	for _, context := range expression.Contexts {
		holds := context.Holds() & used
		if _, known := layerOf[holds]; !known {
			l := linker{p, context, make([]bitset, 1+count)}
			l.follow[0] = l.link(tree, 1, p.none().with(0))
			layerOf[holds], p.layers = len(p.layers), append(p.layers, layer{follow: l.follow})
		}
		p.layers[layerOf[holds]].contexts |= 1 << context
	}
	return p
}

func (p *positions) words() int   { return (len(p.letters) + 63) / 64 }
func (p *positions) none() bitset { return make(bitset, p.words()) }

func (p *positions) follow(c expression.Context) []bitset {
	return p.layers[slices.IndexFunc(p.layers, func(l layer) bool { return l.contexts>>c&1 != 0 })].follow
}

// A linker makes the edges of one context, from the right.
type linker struct {
	*positions
	context expression.Context
	follow  []bitset
}

// link adds the edges of n, whose positions are numbered from first and are followed by next. It
// returns the positions that can come first.
func (l linker) link(n *expression.Node, first int, next bitset) bitset {
	switch n.Op {
	case expression.Chars:
		l.letters[first], l.follow[first] = n, next
		return l.none().with(first)
	case expression.Sequence:
		end := first + size(n)
		for _, part := range slices.Backward(n.Parts) {
			end -= size(part)
			next = l.link(part, end, next)
		}
		return next
	case expression.Choice:
		all := l.none()
		for _, part := range n.Parts {
			all = all.or(l.link(part, first, next))
			first += size(part)
		}
		return all
	case expression.Repeat:
		return l.linkRepeat(n, first, next)
	}
	if n.Nullable(l.context) {
		return next
	}
	return l.none()
}

func (l linker) linkRepeat(n *expression.Node, first int, exit bitset) bitset {
	part, next := n.Parts[0], exit
	width, optional := size(part), part.Optional()
	for i := copies(n) - 1; i >= 0; i-- {
		// Link the copy to position 0 as a placeholder, and then replace that with what really
		// follows it.
		from := first + i*width
		entry := l.link(part, from, l.none().with(0))
		onward := next
		if n.Max == expression.Unbounded && i == copies(n)-1 {
			onward = onward.or(entry.withoutEnd())
		}
		for position := from; position < from+width; position++ {
			if l.follow[position].has(0) {
				l.follow[position] = l.follow[position].withoutEnd().or(onward)
			}
		}
		switch {
		case optional || i >= n.Min: // empty copies may as well come last, which saves an edge to each later one
			next = entry.withoutEnd().or(exit)
		case entry.has(0):
			next = entry.withoutEnd().or(next)
		default:
			next = entry
		}
	}
	return next
}
