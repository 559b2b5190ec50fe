package list

import (
	"cmp"
)

// A walker turns a tree into entries.
type walker struct {
	*parser
	pattern, label path // label is nil if there is none
	shared         int  // how many steps the two agree in
	labelCount     int
	unpaired       *node // under Options.Pairs, the pattern whose label comes next
}

func (p *parser) walk(root *node, pattern, label path) (labelled bool, err error) {
	w := walker{parser: p, pattern: pattern, label: label}
	for w.shared < min(len(pattern), len(label)) && pattern[w.shared] == label[w.shared] {
		w.shared++
	}
	if p.options.Pairs {
		w.label = nil // a heading may have implied one
	}
	if err = w.descend(root, nil, 0, nil); err == nil {
		err = w.checkPaired()
	}
	return w.labelCount > 0, err
}

// descend reads n, which is the member called name, after the given number of steps.
func (w *walker) descend(n, name *node, step int, labels []string) error {
	if n.kind == arrayNode {
		for _, item := range n.items {
			if err := w.descend(item, name, step, labels); err != nil {
				return err
			}
		}
		if w.unpaired != nil && step == len(w.pattern) && isRunOfStrings(n) { // check each array, or two odd ones would make an even count
			return w.checkPaired()
		}
		return nil
	}
	if n.opaque && step < len(w.pattern) {
		return w.cannotLookInside(n, w.pattern[step])
	}
	w.warnOfDropped(n)
	if w.format == formatYAML && step < len(w.pattern) {
		w.warnOfJoinedKey(n, w.pattern[step])
	}
	atKeys := step == len(w.pattern) && n.kind == objectNode
	if step == w.shared && w.label != nil {
		switch rest := w.label[step:]; {
		case len(rest) == 0 && step > 0 && w.label[step-1] == eachMember:
			labels = w.appendLabel(nil, name)
		case atKeys && len(rest) > 0 && rest[0] == eachMember:
			return w.addKeys(n, func(value *node) ([]string, error) { return w.labelsAt(value, rest[1:]) })
		default:
			var err error
			if labels, err = w.labelsAt(n, rest); err != nil {
				return err
			}
		}
	}
	switch {
	case atKeys && w.label == nil:
		return w.addKeys(n, w.labelsOfValue)
	case atKeys:
		return w.addKeys(n, func(*node) ([]string, error) { return labels, nil })
	case step == len(w.pattern) && w.options.Pairs:
		return w.addHalf(n)
	case step == len(w.pattern) && n.isString() && n.text == "" && w.label == nil && len(w.entries)%2 == 1:
		return w.errorf(int(n.line), "the pattern is empty and would match everywhere; remove it, or {give -pairs} if every second string is a label")
	case step == len(w.pattern) && n.kind != nullNode:
		return w.addPattern(n, labels)
	}
	for key, value := range n.members {
		if stepFits(w.pattern[step], key) {
			if err := w.descend(value, key, step+1, labels); err != nil {
				return err
			}
		}
	}
	return nil
}

func (w *walker) addKeys(object *node, labelsOf func(value *node) ([]string, error)) error {
	for key, value := range object.members {
		if w.format == formatGo && key.kind != stringNode && holdsString(value) {
			return w.errorf(int(key.line), "the key %s is not a string literal; write one, or end {-column} with .* to take the map's values", excerpt(key.text+key.written))
		}
		labels, err := labelsOf(value)
		if err != nil {
			return err
		}
		if err := w.addPattern(key, labels); err != nil {
			return err
		}
	}
	return nil
}

// labelsOfValue returns the labels that a key's value gives where no path is named. In Go, a slice of strings is several.
func (w *walker) labelsOfValue(value *node) ([]string, error) {
	if w.format == formatGo && value.kind == arrayNode && (len(value.items) == 0 || isRunOfStrings(value)) {
		return w.labelsAt(value, nil)
	}
	return w.appendLabel(nil, value), nil
}

func (w *walker) labelsAt(n *node, steps path) (labels []string, err error) {
	for i := 0; w.format == formatGo && i < len(steps); i++ {
		steps[:i].visit(n, func(on *node) {
			if on.opaque && err == nil {
				err = w.cannotLookInside(on, steps[i])
			}
		})
	}
	steps.visit(n, func(end *node) {
		if end.kind != objectNode || end.text != "" {
			labels = w.appendLabel(labels, end)
			return
		}
		for key := range end.members {
			labels = w.appendLabel(labels, key)
		}
	})
	return labels, err
}

func (w *walker) appendLabel(labels []string, n *node) []string {
	w.warnOfDropped(n)
	if n.text == "" {
		return labels
	}
	w.checkEscapes(n)
	return append(labels, n.text)
}

func (w *walker) checkEscapes(n *node) {
	if n.escapes {
		w.checkPathEscapes(n.written, int(n.line))
		n.escapes = false // a member's name may label many elements
	}
}

func (w *walker) addPattern(n *node, labels []string) error {
	if n.kind != stringNode {
		return w.notAString(n, "a pattern")
	}
	w.warnOfDropped(n)
	w.checkEscapes(n)
	e := Entry{Pattern: n.text, Line: int(n.line)}
	if w.labelCount += len(labels); w.labelCount > maxValues {
		return w.errorf(e.Line, "the patterns have more than %d labels in all, which is the limit; give a {-label-column} that starts as {-column} does", maxValues)
	}
	for _, label := range labels {
		if len(label) > MaxPatternBytes {
			return w.tooLong("label", label, e.Line)
		}
	}
	if len(labels) > 0 {
		e.Label = labels[0]
	}
	if len(labels) > 1 {
		if w.moreLabels == nil {
			w.moreLabels = map[int][]string{}
		}
		w.moreLabels[len(w.entries)] = labels[1:len(labels):len(labels)]
	}
	return w.add(e, n.written)
}

func (p *parser) cannotLookInside(n *node, step string) error {
	return p.errorf(int(n.line), "%s cannot be read from %s, since the file is not built; write the value out as a literal with its field names", excerpt(step), excerpt(cmp.Or(p.calls[n], n.text)))
}

func (p *parser) notAString(n *node, role string) error {
	found, remedy := "nothing", "put it in quotes, or remove it"
	if text := n.text + n.written; text != "" {
		found = excerpt(text)
	}
	switch {
	case n.kind == structNode:
		remedy = "add the name of a field to {-column}"
	case p.format == formatGo:
		remedy = "write a string literal, since the file is not built"
	case role == "a label":
		remedy = "put it in quotes, or {give -column .} to take the keys whatever their values"
	}
	return p.errorf(int(n.line), "found %s where %s in quotes should be; "+remedy, found, role)
}
