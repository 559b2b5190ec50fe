package automata

import (
	"slices"

	"github.com/dictgen/dictgen/automaton/expression"
)

// An nfa is a Thompson automaton of some expressions, which are its members.
type nfa struct {
	code   []instruction // those of each member follow those of the one before
	starts []int         // of each member
}

type opcode uint8

const (
	opRead opcode = iota
	opSplit
	opAssert
	opAccept
)

// An instruction leads to next. A split also leads to other, with less priority.
type instruction struct {
	op          opcode
	next, other int
	node        *expression.Node // what is read or asserted
	member      int
}

func newNFA(trees []*expression.Node) *nfa {
	n := &nfa{}
	for _, tree := range trees {
		n.starts = append(n.starts, n.compile(tree, n.add(instruction{op: opAccept})))
	}
	return n
}

func (n *nfa) add(i instruction) int {
	i.member = len(n.starts)
	n.code = append(n.code, i)
	return len(n.code) - 1
}

// compile adds the instructions of a node, which continue at next, and returns the first of them.
func (n *nfa) compile(node *expression.Node, next int) int {
	switch node.Op {
	case expression.Chars:
		return n.add(instruction{op: opRead, node: node, next: next})
	case expression.Assert:
		return n.add(instruction{op: opAssert, node: node, next: next})
	case expression.Repeat:
		return n.compileRepeat(node, next)
	case expression.Choice:
		rest := n.compile(node.Parts[len(node.Parts)-1], next)
		for _, part := range slices.Backward(node.Parts[:len(node.Parts)-1]) {
			rest = n.add(instruction{op: opSplit, next: n.compile(part, next), other: rest})
		}
		return rest
	}
	for _, part := range slices.Backward(node.Parts) {
		next = n.compile(part, next)
	}
	return next
}

// compileRepeat writes a repeat out in the shape that package regexp gives it, so that the priorities are the same.
func (n *nfa) compileRepeat(node *expression.Node, exit int) int {
	part, entry, required := node.Parts[0], exit, node.Min
	choose := func(split, more int) int {
		if n.code[split].next, n.code[split].other = more, exit; node.Lazy {
			n.code[split].next, n.code[split].other = exit, more
		}
		return split
	}
	if node.Max == expression.Unbounded {
		loop := n.add(instruction{op: opSplit})
		entry = n.compile(part, loop)
		choose(loop, entry)
		switch {
		case required > 0:
			required--
		case mayBeEmpty(part):
			entry = choose(n.add(instruction{op: opSplit}), entry)
		default:
			entry = loop
		}
	}
	for range node.Max - node.Min {
		more := n.compile(part, entry)
		entry = choose(n.add(instruction{op: opSplit}), more)
	}
	for range required {
		entry = n.compile(part, entry)
	}
	return entry
}

// mayBeEmpty reports whether some way through a node reads nothing, whatever it asserts.
func mayBeEmpty(n *expression.Node) bool {
	switch n.Op {
	case expression.Sequence:
		return !slices.ContainsFunc(n.Parts, func(part *expression.Node) bool { return !mayBeEmpty(part) })
	case expression.Choice:
		return slices.ContainsFunc(n.Parts, mayBeEmpty)
	case expression.Repeat:
		return n.Min == 0 || mayBeEmpty(n.Parts[0])
	}
	return n.Op == expression.Assert
}
