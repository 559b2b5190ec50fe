package list

import (
	"errors"
	"strings"

	toml "github.com/pelletier/go-toml/v2/unstable"
)

// A tomlReader builds tables from TOML's expressions. The library's own
// decoder keeps neither order nor lines, and is quadratic in a table's keys.
type tomlReader struct {
	*parser
	text         string
	offset, line int // of the last token
	members      map[tomlMember]*node
	assigned     bool // some key has a value
}

type tomlMember struct {
	table *node
	name  string
}

func (p *parser) readTOML(text string) (*node, error) {
	t := tomlReader{parser: p, text: text, line: 1, members: map[tomlMember]*node{}}
	root := &node{kind: objectNode, line: 1}
	table, depth := root, 0
	var syntax toml.Parser
	data := []byte(text)
	for syntax.Reset(data); syntax.NextExpression(); {
		var err error
		if e := syntax.Expression(); e.Kind == toml.KeyValue {
			err = t.assign(table, e, depth)
		} else {
			table, depth, err = t.open(root, e)
		}
		if err != nil {
			return nil, err
		}
	}
	if err := syntax.Error(); err != nil {
		offset := len(text)
		if at, ok := errors.AsType[*toml.ParserError](err); ok {
			offset = min(offset, max(0, cap(data)-cap(at.Highlight))) // the highlight is a slice of data
		}
		return nil, p.syntaxError(lineAt(text, offset), err.Error())
	}
	if len(root.items) > 0 && !t.assigned {
		return nil, foreignError{p.errorf(1, "the file has toml headings but no values; add some")}
	}
	return root, nil
}

// token converts a key or a scalar, and moves on to its line.
func (t *tomlReader) token(from *toml.Node) *node {
	start := int(from.Raw.Offset)
	if start > t.offset {
		t.line += strings.Count(t.text[t.offset:start], "\n")
		t.offset = start
	}
	if raw := t.text[start : start+int(from.Raw.Length)]; strings.HasPrefix(raw, `"`) {
		return newQuoted(string(from.Data), strings.Trim(raw, "\"\n"), t.line)
	}
	return newString(string(from.Data), t.line)
}

func (t *tomlReader) addMember(table, key, value *node) *node {
	table.items = append(table.items, key, value)
	t.members[tomlMember{table, key.text}] = value
	return value
}

// follow follows a dotted key to its last name, and makes the tables on the way.
func (t *tomlReader) follow(table *node, e *toml.Node, depth int) (parent, key *node, keyDepth int, err error) {
	for names := e.Key(); names.Next(); {
		if key != nil {
			if table, err = t.enter(table, key); err != nil {
				return nil, nil, 0, err
			}
		}
		key = t.token(names.Node())
		depth++
		if err := t.admitValue(depth, t.line); err != nil {
			return nil, nil, 0, err
		}
	}
	return table, key, depth, nil
}

// enter returns the table called key, or the last of an array of them.
func (t *tomlReader) enter(table, key *node) (*node, error) {
	n := t.members[tomlMember{table, key.text}]
	if n == nil {
		return t.addMember(table, key, &node{kind: objectNode, line: key.line}), nil
	}
	if n.kind == arrayNode && len(n.items) > 0 {
		n = n.items[len(n.items)-1]
	}
	if n.kind != objectNode {
		return nil, t.definedTwice(key)
	}
	return n, nil
}

func (t *tomlReader) definedTwice(key *node) error {
	return t.errorf(int(key.line), "key %s is defined twice, which toml forbids; remove one", excerpt(key.text))
}

// open returns the table that a [heading] or [[heading]] starts.
func (t *tomlReader) open(root *node, heading *toml.Node) (*node, int, error) {
	parent, key, depth, err := t.follow(root, heading, 0)
	if err != nil {
		return nil, 0, err
	}
	if heading.Kind == toml.ArrayTable {
		array := t.members[tomlMember{parent, key.text}]
		if array == nil {
			array = t.addMember(parent, key, &node{kind: arrayNode, line: key.line})
		}
		if array.kind != arrayNode {
			return nil, 0, t.definedTwice(key)
		}
		array.items = append(array.items, &node{kind: objectNode, line: key.line})
	}
	table, err := t.enter(parent, key)
	return table, depth, err
}

func (t *tomlReader) assign(table *node, e *toml.Node, depth int) error {
	table, key, depth, err := t.follow(table, e, depth)
	if err != nil {
		return err
	}
	if t.members[tomlMember{table, key.text}] != nil {
		return t.definedTwice(key)
	}
	value, err := t.value(e.Value(), depth)
	t.addMember(table, key, value)
	t.assigned = true
	return err
}

func (t *tomlReader) value(from *toml.Node, depth int) (*node, error) {
	if from.Kind != toml.Array && from.Kind != toml.InlineTable {
		n := t.token(from)
		if from.Kind != toml.String {
			n.kind, n.written = scalarNode, ""
		}
		return n, nil
	}
	n := &node{kind: arrayNode, line: int32(t.line)}
	if from.Kind == toml.InlineTable {
		n.kind = objectNode
	}
	for children := from.Children(); children.Next(); {
		if n.kind == objectNode {
			if err := t.assign(n, children.Node(), depth); err != nil {
				return nil, err
			}
			continue
		}
		if err := t.admitValue(depth+1, t.line); err != nil {
			return nil, err
		}
		item, err := t.value(children.Node(), depth+1)
		if err != nil {
			return nil, err
		}
		n.items = append(n.items, item)
	}
	return n, nil
}
