package regex

import (
	"slices"

	"github.com/dictgen/dictgen/automaton/expression"
)

// trimmed returns a tree that matches in the same texts as n, but has nothing optional at either end.
func trimmed(n *expression.Node) *expression.Node { return trimEnd(trimEnd(n, false), true) }

// trimEnd removes what is optional at the end of a node or, if end is false, at its start.
func trimEnd(n *expression.Node, end bool) *expression.Node {
	shorter := *n
	switch {
	case n.Optional():
		return &expression.Node{Op: expression.Sequence}
	case n.Op == expression.Repeat && n.Min == 1:
		return trimEnd(n.Parts[0], end)
	case n.Op == expression.Repeat:
		shorter.Max = n.Min
	case n.Op == expression.Choice:
		shorter.Parts = nil
		for _, part := range n.Parts {
			shorter.Parts = append(shorter.Parts, trimEnd(part, end))
		}
	case n.Op == expression.Sequence:
		parts := slices.Clone(n.Parts)
		if end {
			slices.Reverse(parts)
		}
		parts = parts[slices.IndexFunc(parts, func(part *expression.Node) bool { return !part.Optional() }):]
		if parts[0] = trimEnd(parts[0], end); end {
			slices.Reverse(parts)
		}
		return expression.SequenceOf(parts)
	}
	return &shorter
}
