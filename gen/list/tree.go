package list

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/dictgen/dictgen/automaton/wording"
)

// The limits of a format that has paths.
const (
	maxDepth  = 100
	maxValues = 16_000_000 // bounds the nodes of a tree, and the labels of all its entries
)

type nodeKind uint8

const (
	nullNode   nodeKind = iota // no value
	stringNode                 // may be a pattern or a label
	scalarNode                 // a number, a date, a Go expression: may be a label
	arrayNode
	objectNode
	structNode // an object whose keys are no patterns
)

// A node is a value of any format that has paths.
type node struct {
	kind    nodeKind
	escapes bool // a backslash in written starts an escape
	opaque  bool // a Go expression that may have members, which only the compiler could tell
	runeKey bool // a Go map's key that is written as a rune
	line    int32
	text    string  // as a pattern or label; of Go's composite literals, the source
	written string  // a string as the file spells it
	items   []*node // elements, or keys and values in turn
}

func newString(text string, line int) *node {
	return &node{kind: stringNode, line: int32(line), text: text, written: text}
}

func newQuoted(text, written string, line int) *node {
	return &node{kind: stringNode, escapes: true, line: int32(line), text: text, written: written}
}

func (n *node) isString() bool { return n.kind == stringNode }

func (n *node) hasMembers() bool { return n.kind == objectNode || n.kind == structNode }

// isRunOfStrings reports whether an array holds strings itself, and not only in its elements.
func isRunOfStrings(array *node) bool {
	return slices.ContainsFunc(array.items, (*node).isString)
}

// members yields the keys and values of an object, and nothing for other nodes.
func (n *node) members(yield func(key, value *node) bool) {
	for i := 0; n.hasMembers() && i < len(n.items); i += 2 {
		if !yield(n.items[i], n.items[i+1]) {
			return
		}
	}
}

// A limitError refuses a file that is too large or deep. Such a file is not read again as lines.
type limitError struct{ error }

func (e limitError) Unwrap() error { return e.error }

// admitValue counts one more value of the tree.
func (p *parser) admitValue(depth, line int) error {
	if depth > maxDepth {
		return p.tooDeep(line)
	}
	if p.values++; p.values > maxValues {
		return limitError{p.errorf(line, "the file has more than %d values, which is the limit; keep the list in a file of its own", maxValues)}
	}
	return p.hold(nodePrice)
}

func (p *parser) tooDeep(line int) error {
	return limitError{p.errorf(line, "values are nested more than %d deep, which is the limit; flatten the list", maxDepth)}
}

// A foreignError says that a file shows no sign of the format that its name promises.
type foreignError struct{ error }

func (e foreignError) Unwrap() error { return e.error }

// syntaxError words a library's complaint, which may quote the user's text.
func (p *parser) syntaxError(line int, complaint string) error {
	// The libraries have limits of their own, far above maxDepth.
	for _, sign := range []string{"exceeded max depth", "exceeded max nesting depth", "nested more than the maximum"} {
		if strings.Contains(complaint, sign) {
			return p.tooDeep(line)
		}
	}
	return p.errorf(line, "this is not valid %s: %.200s; correct it", p.format, strings.Map(spaceForControl, complaint))
}

func spaceForControl(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

// parseTree reads a format that has paths.
func (p *parser) parseTree(text string) error {
	root, err := p.readTree(text)
	switch {
	case err != nil && p.mayBeLines(err):
		p.warnings = append(p.warnings, wording.Errorf("%v, or {give -format lines} if each line is a pattern, as it is read now", err))
		p.format = formatLines
		return p.parse(text)
	case err != nil || root == nil:
		return err
	}
	return p.applyPaths(root)
}

func (p *parser) readTree(text string) (*node, error) {
	switch p.format {
	case formatJSON:
		return p.readJSON(text)
	case formatJSONL:
		return p.readJSONLines(text)
	}
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	switch p.format {
	case formatYAML:
		return p.readYAML(text)
	case formatTOML:
		return p.readTOML(text)
	}
	return p.readGo(text)
}

// mayBeLines reports whether a file that failed with err may be plain lines under a misleading name.
func (p *parser) mayBeLines(err error) bool {
	switch {
	case p.options.Format != "" || p.certain || errors.As(err, new(limitError)):
		return false
	case errors.As(err, new(foreignError)):
		return true
	}
	// Nothing tells faulty YAML or TOML from a list of lines, unless the caller gave a path.
	return (p.format == formatYAML || p.format == formatTOML) && p.options.Column == ""
}
