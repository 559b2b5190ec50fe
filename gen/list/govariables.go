package list

import "slices"

// chooseVariables returns those of a Go file's variables that a path may start with.
// Plain lists come first, so that a table of names beside one does not make the file ambiguous.
func (p *parser) chooseVariables(all *node) *node {
	var start string
	if steps := parsePath(p.options.Column); len(steps) > 0 {
		start = steps[0]
	}
	// Strings outside calls come first too, since a slice of errors.New("...") is seldom the list.
	isString := func(n *node) bool { return n.kind == stringNode && p.calls[n] == "" }
	if start != "" && start != eachMember || !holdsListOf(all, isString) {
		isString = (*node).isString
	}
	plain := 0
	for _, value := range all.members {
		if isPlainList(value, isString) {
			plain++
		}
	}
	onlyPlain := p.options.Column == "" && plain == 1 || start == eachMember && plain > 0
	chosen := &node{kind: structNode, line: 1}
	for name, value := range all.members {
		nested := value.kind >= arrayNode && holds(value, isString)
		switch {
		case isPlainList(value, isString) || name.text == start || nested && !onlyPlain:
			chosen.items = append(chosen.items, name, value)
		case start == eachMember && (value.opaque || len(value.items) > 0) && p.admit("variables that * leaves out"):
			p.warnf(int(name.line), "* leaves out the variable %s, which is not a slice or map of string literals; if it holds patterns, write it as one", excerpt(name.text))
		}
	}
	return chosen
}

func holdsListOf(variables *node, isString func(*node) bool) bool {
	return slices.ContainsFunc(variables.items, func(n *node) bool { return n.kind >= arrayNode && holds(n, isString) })
}

// isPlainList reports whether n is a map with string keys, or a slice with a string somewhere in it.
func isPlainList(n *node, isString func(*node) bool) bool {
	if n.kind == arrayNode {
		return holds(n, func(n *node) bool { return isString(n) && !n.runeKey })
	}
	return hasKey(n, isString) && !n.items[0].runeKey
}

func hasKey(n *node, wanted func(*node) bool) bool {
	for key := range n.members {
		if n.kind == objectNode && wanted(key) {
			return true
		}
	}
	return false
}

func holdsString(n *node) bool { return holds(n, (*node).isString) }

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
