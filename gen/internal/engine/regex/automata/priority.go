package automata

import (
	"math"

	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/wording"
)

// SpansMayDiffer reports whether an expression seems to have a start at which package regexp does not take the longest span.
func SpansMayDiffer(tree *expression.Node) bool {
	if checkSize(tree) != nil {
		return false
	}
	differ, _ := spansDiffer(newSymbols(tree), tree)
	return differ
}

// spansDiffer looks for a state in which a match stops a thread of lower priority, since only then
// can the two kinds of span differ. Sure reports whether the answer is exact, and not a guess.
func spansDiffer(s *symbols, tree *expression.Node) (differ, sure bool) {
	const transitions = 1 << 13
	if tree.Walk(func(n *expression.Node) { differ = differ || n.Lazy }); differ && size(tree) > 64 {
		return true, false // a long expression with a lazy repeat is costly to try, and nearly always differs
	}
	// With counts read as loops, the ends of most expressions are reached soon.
	looser, _ := relaxed(tree, 4)
	for _, trial := range []*expression.Node{looser, tree} {
		z := newDeterminizer(s, []*expression.Node{trial}, Rules{Ordered: true})
		if _, cut := z.run(Budget{Transitions: transitions, Depth: transitions}, false); z.dropped || !cut && trial == tree {
			return z.dropped, trial == tree
		}
	}
	return false, false
}

// A program is a Thompson automaton, as the template runs it in order of priority. The last instruction is the start.
type program struct {
	nexts, operations []int
}

// newProgram returns the program of a tree. An instruction that reads names a position of p, which
// gives its letters.
func newProgram(tree *expression.Node, p *positions) (*program, error) {
	n, places := newNFA([]*expression.Node{tree}), map[*expression.Node]int{}
	n.add(instruction{op: opSplit, next: n.starts[0], other: n.starts[0]})
	if len(n.code) > math.MaxUint16 {
		return nil, wording.Errorf("with {-spans regexp} the expression has over %d steps, which is the limit; split it, or lower its counts", math.MaxUint16)
	}
	for position, node := range p.letters {
		places[node] = position
	}
	out := &program{}
	for _, i := range n.code {
		operand := i.other
		if i.op == opRead {
			operand = places[i.node]
		}
		for _, context := range expression.Contexts {
			if i.op == opAssert && i.node.Nullable(context) {
				operand |= 1 << context
			}
		}
		out.nexts, out.operations = append(out.nexts, i.next), append(out.operations, operand<<2|int(i.op))
	}
	return out, nil
}
