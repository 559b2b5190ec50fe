package list

import toml "github.com/pelletier/go-toml/v2/unstable"

type tomlMember struct {
	table *node
	name  string
}

// A tomlOrigin says how a member was defined, which decides what may add to it later.
type tomlOrigin uint8

const (
	onTheWay       tomlOrigin = iota // a in [a.b], which may still get a heading of its own
	byHeading                        // [a]
	byArrayHeading                   // [[a]]
	byDottedKey                      // a in a.b = 1
	byValue                          // a = 1, a = [] or a = {}, which nothing may add to
)

type tomlDefinition struct {
	*node
	origin tomlOrigin
}

func (t *tomlReader) define(table, key, value *node, origin tomlOrigin) *node {
	t.memory.held += tomlMemberPrice // admitValue checks the budget at the next value
	table.items = append(table.items, key, value)
	t.members[tomlMember{table, key.text}] = tomlDefinition{value, origin}
	return value
}

// enter returns the table called key, or the last of an array of them. It makes a table that is missing.
func (t *tomlReader) enter(table, key *node, way tomlOrigin) (*node, error) {
	member := tomlMember{table, key.text}
	switch old := t.members[member]; {
	case old.node == nil:
		return t.define(table, key, &node{kind: objectNode, line: key.line}, way), nil
	case old.origin == onTheWay:
		t.members[member] = tomlDefinition{old.node, way}
		return old.node, nil
	case way == onTheWay && old.origin == byArrayHeading:
		return old.items[len(old.items)-1], nil
	case way == onTheWay && old.origin != byValue, way == byDottedKey && old.origin == byDottedKey:
		return old.node, nil
	}
	return nil, t.definedTwice(key)
}

// open returns the table that a [heading] or [[heading]] starts.
func (t *tomlReader) open(root *node, heading *toml.Node) (*node, int, error) {
	parent, key, depth, err := t.follow(root, heading, 0)
	if err != nil {
		return nil, 0, err
	}
	if heading.Kind != toml.ArrayTable {
		table, err := t.enter(parent, key, byHeading)
		return table, depth, err
	}
	array := t.members[tomlMember{parent, key.text}]
	if array.node == nil {
		array.node = t.define(parent, key, &node{kind: arrayNode, line: key.line}, byArrayHeading)
	} else if array.origin != byArrayHeading {
		return nil, 0, t.definedTwice(key)
	}
	table := &node{kind: objectNode, line: key.line}
	array.items = append(array.items, table)
	return table, depth, nil
}

func (t *tomlReader) definedTwice(key *node) error {
	t.certain = t.assigned
	return t.errorf(int(key.line), "key %s is defined twice, which toml forbids; remove one or join the two, or head each table of an array with [[ ]]", excerpt(key.text))
}
