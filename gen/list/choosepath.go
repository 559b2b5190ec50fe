package list

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/wording"
)

// applyPaths reads the entries at the paths that the flags give, or that the tree's shape implies.
func (p *parser) applyPaths(root *node) error {
	column, labelColumn := p.options.Column, p.options.LabelColumn
	p.hasColumns = true
	if p.format == formatJSON && firstNonString(root) == nil && column+labelColumn != "" {
		// Beside a table, a flat list leaves the flags to it.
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

const (
	maxOffers       = 12
	maxNamedMembers = 30 // the members of a larger object are offered as *
)

// An offer is a path that leads to strings.
type offer struct {
	path, noun, example string
	count               int
}

// A survey finds the offers of a tree.
type survey struct {
	offers []offer
	places map[[2]string]int // by path and noun
}

// offerPaths words the remedy for a missing or wrong path.
func (p *parser) offerPaths(flag string, root *node) error {
	s := survey{places: map[[2]string]int{}}
	s.scan(root, "", false)
	if len(s.offers) == 0 {
		return wording.Errorf("no path for %v leads to strings, so add some", wording.Setting(flag))
	}
	// Strings are likelier to be the list than keys are.
	slices.SortStableFunc(s.offers, func(a, b offer) int { return cmp.Or(cmp.Compare(b.noun, a.noun), b.count-a.count) })
	var parts []string
	for _, o := range s.offers[:min(len(s.offers), maxOffers)] {
		if o.count > 1 {
			o.noun += "s"
		}
		parts = append(parts, fmt.Sprintf("%q (%d %s, such as %s)", cmp.Or(strings.TrimPrefix(o.path, "."), "."), o.count, o.noun, excerpt(o.example)))
	}
	if more := len(s.offers) - maxOffers; more > 0 {
		parts = append(parts, fmt.Sprintf("and %d more", more))
	}
	return wording.Errorf("%v {with|to} one of these paths: %s", wording.Setting("give "+flag), strings.Join(parts, ", "))
}

func (s *survey) scan(n *node, at string, inArray bool) {
	switch n.kind {
	case stringNode:
		s.count(at, "string", n.text)
	case arrayNode:
		for _, item := range n.items {
			s.scan(item, at, true)
		}
	}
	for key, value := range n.members {
		if n.kind == objectNode && !inArray && key.kind == stringNode {
			s.count(at, "key", key.text)
		}
		step := key.text
		many := n.kind == objectNode && len(n.items) > 2*maxNamedMembers
		if many || step == "" || len(step) > maxExcerptRunes || strings.Contains(step, ".") {
			step = eachMember
		}
		s.scan(value, at+"."+step, inArray)
	}
}

func (s *survey) count(at, noun, example string) {
	i, ok := s.places[[2]string{at, noun}]
	if !ok {
		i = len(s.offers)
		s.places[[2]string{at, noun}] = i
		s.offers = append(s.offers, offer{path: at, noun: noun, example: example})
	}
	s.offers[i].count++
}
