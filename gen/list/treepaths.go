package list

import (
	"slices"
	"strings"
)

// A path leads from a node to the values below it. It has a step for each object on the way, and
// passes through arrays without one.
type path []string

const eachMember = "*"

func parsePath(column string) path {
	if column = strings.TrimPrefix(column, "."); column == "" {
		return path{}
	}
	return strings.Split(column, ".")
}

func stepFits(step string, key *node) bool { return step == eachMember || step == key.text }

// visit calls f with each value that the path ends at, in file order.
func (steps path) visit(n *node, f func(*node)) {
	switch {
	case n.kind == arrayNode:
		for _, item := range n.items {
			steps.visit(item, f)
		}
	case len(steps) == 0:
		f(n)
	default:
		for key, value := range n.members {
			if stepFits(steps[0], key) {
				steps[1:].visit(value, f)
			}
		}
	}
}

func (steps path) reaches(n *node) (found bool) {
	steps.visit(n, func(*node) { found = true })
	return found
}

func (steps path) endsAtKeys(n *node) (found bool) {
	steps.visit(n, func(end *node) { found = found || end.kind == objectNode })
	return found
}

// applyPaths reads the entries at the paths that the options give, or that the tree's shape implies.
func (p *parser) applyPaths(root *node) error {
	column, labelColumn := p.options.Column, p.options.LabelColumn
	p.hasColumns = true
	if p.format == formatJSON && firstNonString(root) == nil && column+labelColumn != "" {
		// A flat list ignores columns that it lacks, since they may be meant for a table that is read with it.
		if column == "" && labelColumn != eachMember || !parsePath(column).reaches(root) {
			column, labelColumn, p.hasColumns = "", "", false
		}
	}
	pattern, label := parsePath(column), path(nil)
	if column == "" {
		var err error
		if pattern, label, err = p.impliedPaths(root); err != nil {
			return err
		}
	}
	if labelColumn != "" {
		label = parsePath(labelColumn)
	}
	labelled, err := p.walk(root, pattern, label)
	switch {
	case err != nil:
		return err
	case len(p.entries) == 0 && column != "":
		return p.errorf(noLine, "{-column} %s leads to no strings; %s", excerpt(column), p.offerPaths("-column", root))
	case len(p.entries) > 0 && labelColumn != "" && !labelled:
		return p.errorf(noLine, "{-label-column} %s gives no pattern a label; %s", excerpt(labelColumn), p.offerPaths("-label-column", root))
	}
	if !labelled && !pattern.endsAtKeys(root) {
		p.warnOfPairs()
	}
	if p.options.FlagsColumn != "" {
		return p.readFlagsAt(root, pattern, parsePath(p.options.FlagsColumn))
	}
	if p.options.Regexp {
		p.checkFlagsAt(root, pattern, label)
	}
	return nil
}

// impliedPaths returns the paths of a tree that has only one likely reading, such as an array of
// strings.
func (p *parser) impliedPaths(root *node) (pattern, label path, err error) {
	const unclear = "the list has more than one reading; %s"
	list, start := root, path{}
	if p.format == formatGo {
		if len(root.items) == 0 && p.replacer != noLine {
			return nil, nil, p.errorf(p.replacer, "the file's only list is the arguments of NewReplacer; {give -pairs} to read them")
		}
		if len(root.items) != 2 {
			return nil, nil, p.errorf(noLine, "the file has %d variables that hold a list; %s", len(root.items)/2, p.offerPaths("-column", root))
		}
		list, start = root.items[1], path{root.items[0].text}
		if list.kind != arrayNode && !hasKey(list, (*node).isString) {
			return nil, nil, p.errorf(int(list.line), unclear, p.offerPaths("-column", root))
		}
	}
	stray := firstNonString(list)
	if stray == nil || p.options.Pairs && list.kind == arrayNode && !slices.ContainsFunc(list.items, (*node).hasMembers) || list.kind == objectNode && (p.format == formatGo || p.format == formatYAML && !hasNested(list)) {
		return start, nil, nil
	}
	if !hasNested(list) {
		if list.kind == objectNode {
			return nil, nil, p.notAString(stray, "a label")
		}
		return nil, nil, p.notAString(stray, "a pattern")
	}
	names := headingsIn(list, patternHeadings)
	if len(names) != 1 {
		return nil, nil, p.errorf(int(stray.line), unclear, p.offerPaths("-column", root))
	}
	if labels := headingsIn(list, labelHeadings); len(labels) > 0 {
		label = slices.Concat(start, labels[:1])
	}
	return slices.Concat(start, names), label, nil
}

// firstNonString returns the first element or value of n that is not a string, or nil.
func firstNonString(n *node) *node {
	if i := slices.IndexFunc(n.items, func(item *node) bool { return item.kind != stringNode }); i >= 0 {
		return n.items[i]
	}
	return nil
}

func hasNested(n *node) bool {
	return slices.ContainsFunc(n.items, func(item *node) bool { return item.kind >= arrayNode })
}

// headingsIn returns the headings that an array of objects uses, as it spells them.
func headingsIn(array *node, headings []string) (names []string) {
	if array.kind != arrayNode || slices.ContainsFunc(array.items, func(item *node) bool { return !item.hasMembers() }) {
		return nil
	}
	for _, heading := range headings {
		for _, item := range array.items {
			for key := range item.members {
				if strings.EqualFold(key.text, heading) && !slices.Contains(names, key.text) {
					names = append(names, key.text)
				}
			}
		}
	}
	return names
}
