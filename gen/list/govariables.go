package list

import "slices"

// chooseVariables returns those of a Go file's variables that a path may start with.
// Plain lists come first, so that a table of names beside one does not make the file ambiguous.
func (p *parser) chooseVariables(all *node) *node {
	var start string
	if steps := parsePath(p.options.Column); len(steps) > 0 {
		start = steps[0]
	}
	plain := 0
	for _, value := range all.members {
		if isPlainList(value) {
			plain++
		}
	}
	onlyPlain := p.options.Column == "" && plain == 1 || start == eachMember && plain > 0
	chosen := &node{kind: structNode, line: 1}
	for name, value := range all.members {
		nested := value.kind >= arrayNode && holdsString(value)
		switch {
		case isPlainList(value) || name.text == start || nested && !onlyPlain:
			chosen.items = append(chosen.items, name, value)
		case start == eachMember && (value.opaque || len(value.items) > 0) && p.admit("variables that * leaves out"):
			p.warnf(int(name.line), "* leaves out the variable %s, which is not a slice or map of string literals; if it holds patterns, write it as one", excerpt(name.text))
		}
	}
	return chosen
}

// isPlainList reports whether n is a map with string keys, or a slice with a string somewhere in it.
func isPlainList(n *node) bool {
	if n.kind == arrayNode {
		return holds(n, func(n *node) bool { return n.kind == stringNode && !n.runeKey })
	}
	return hasStringKey(n) && !n.items[0].runeKey
}

func hasStringKey(n *node) bool {
	for key := range n.members {
		if n.kind == objectNode && key.kind == stringNode {
			return true
		}
	}
	return false
}

func holdsString(n *node) bool { return holds(n, func(n *node) bool { return n.kind == stringNode }) }

// holds reports whether n or anything in it is wanted. The names of fields do not count.
func holds(n *node, wanted func(*node) bool) bool {
	if n.kind != structNode {
		return wanted(n) || slices.ContainsFunc(n.items, func(item *node) bool { return holds(item, wanted) })
	}
	for _, value := range n.members {
		if holds(value, wanted) {
			return true
		}
	}
	return false
}
