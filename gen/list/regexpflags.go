package list

import (
	"regexp"
	"slices"
	"strings"
)

var (
	// goFlags is what may stand between (? and ).
	goFlags = regexp.MustCompile(`^[imsU]*(-[imsU]+)?$`)
	// The name and value of a field that holds flags, for Go or another dialect.
	flagsName  = regexp.MustCompile(`(?i)flag|modifier|^opt(ion)?s$`)
	flagsValue = regexp.MustCompile(`^[guxy]*[imsU][gimsuxyU]*$`)
)

// applyFlags puts flags before the expression of an entry.
func (p *parser) applyFlags(e *Entry, flags string) error {
	if flags = strings.TrimSpace(flags); flags == "" {
		return nil
	}
	if !goFlags.MatchString(flags) {
		return p.errorf(e.Line, "%s has the flags %s, and Go knows only i, m, s and U; remove the others, or correct {-flags-column}", excerpt(e.Pattern), excerpt(flags))
	}
	p.anyFlags = true
	if e.Pattern = "(?" + flags + ")" + e.Pattern; len(e.Pattern) > MaxPatternBytes {
		return p.tooLong("pattern", e.Pattern, e.Line)
	}
	return nil
}

// addWithFlags is add for a row or line that may have a field of flags.
func (p *parser) addWithFlags(e Entry, written, flags string) error {
	if err := p.add(e, written); err != nil {
		return err
	}
	return p.applyFlags(&p.entries[len(p.entries)-1], flags)
}

// warnOfNoFlags does not fail, since the option may be meant for another list.
func (p *parser) warnOfNoFlags() {
	if column := p.options.FlagsColumn; column != "" && !p.anyFlags {
		p.warnf(noLine, "{-flags-column} %s gives no expression any flags; correct it, or remove it unless another list needs it", excerpt(column))
	}
}

// readFlagsAt gives the entries their flags. These are found as labels are, so it walks the tree again with them for the labels.
func (p *parser) readFlagsAt(root *node, pattern, flags path) error {
	again := &parser{report: report{name: p.name}, options: p.options, format: p.format, calls: p.calls}
	if _, err := again.walk(root, pattern, flags); err != nil {
		return err
	}
	for i, e := range again.entries {
		if err := p.applyFlags(&p.entries[i], e.Label+strings.Join(again.moreLabels[i], "")); err != nil {
			return err
		}
	}
	return nil
}

// missesFlags reports whether a field that is not read holds an expression's flags.
func (p *parser) missesFlags(name, value string) bool {
	return p.options.Regexp && p.options.FlagsColumn == "" && flagsName.MatchString(name) && flagsValue.MatchString(value)
}

// warnOfFlags warns once.
func (p *parser) warnOfFlags(line int, column, value string) {
	if !p.warnedOfFlags {
		p.warnedOfFlags = true
		p.warnf(line, "%s looks like the flags of an expression but is not read; {give -flags-column %s}", excerpt(value), excerpt(column))
	}
}

// checkFlagsAt looks for flags beside the expressions, or where those are keys, in their values.
func (p *parser) checkFlagsAt(root *node, pattern, label path) {
	places := []path{slices.Concat(pattern, path{eachMember})}
	if len(pattern) > 0 {
		places = append(places, pattern[:len(pattern)-1])
	}
	for _, rules := range places {
		rules.visit(root, func(rule *node) {
			for key, value := range rule.members {
				path{}.visit(value, func(n *node) {
					if !p.missesFlags(key.text, n.text) {
						return
					}
					if field := slices.Concat(rules, path{key.text}); !slices.Equal(field, pattern) && !slices.Equal(field, label) {
						p.warnOfFlags(int(n.line), strings.Join(field, "."), n.text)
					}
				})
			}
		})
	}
}

// checkFlagsIn looks for flags in the cells that are not read.
func (t *table) checkFlagsIn(r row) {
	for column := range t.header.cells {
		if heading := t.header.text(column); column != t.pattern && column != t.label && t.missesFlags(heading, r.text(column)) {
			t.warnOfFlags(r.line, heading, r.text(column))
		}
	}
}
