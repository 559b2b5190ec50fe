package list

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	toml "github.com/pelletier/go-toml/v2/unstable"
)

// A tomlReader builds tables from TOML's expressions. The library's own
// decoder keeps neither order nor lines, and is quadratic in a table's keys.
type tomlReader struct {
	*parser
	text         string
	offset, line int // of the last token
	members      map[tomlMember]tomlDefinition
	assigned     bool // some key has a value
}

func (p *parser) readTOML(text string) (*node, error) {
	if err := p.holdTOMLSyntax(text); err != nil {
		return nil, err
	}
	t := tomlReader{parser: p, text: text, line: 1, members: map[tomlMember]tomlDefinition{}}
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
		return nil, p.syntaxError(lineAt(text, offset), nameCharacter(err.Error(), text[offset:]))
	}
	if len(root.items) > 0 && !t.assigned && p.options.Column+p.options.Format == "" {
		return nil, foreignError{p.errorf(1, "the file has toml headings but no values; {give -column .} if the headings are the patterns")}
	}
	return root, nil
}

// strayByte finds where the library words the first byte of a character as if it were the whole.
var strayByte = regexp.MustCompile(`U\+00[C-F][0-9A-F] '.'`)

// nameCharacter makes a complaint name the character at fault, which rest starts with.
func nameCharacter(complaint, rest string) string {
	r, _ := utf8.DecodeRuneInString(strings.TrimPrefix(rest, `\`))
	name := fmt.Sprintf("%#U", r)
	if r >= utf8.RuneSelf && unicode.IsSpace(r) {
		name = fmt.Sprintf("%U, a no-break or other special space", r)
		if !strayByte.MatchString(complaint) {
			return complaint + ", but found " + name
		}
	}
	return strayByte.ReplaceAllLiteralString(complaint, name)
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

// follow follows a dotted key to its last name, and makes the tables on the way.
func (t *tomlReader) follow(table *node, e *toml.Node, depth int) (parent, key *node, keyDepth int, err error) {
	way := onTheWay
	if e.Kind == toml.KeyValue {
		way = byDottedKey
	}
	for names := e.Key(); names.Next(); {
		if key != nil {
			if table, err = t.enter(table, key, way); err != nil {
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

func (t *tomlReader) assign(table *node, e *toml.Node, depth int) error {
	table, key, depth, err := t.follow(table, e, depth)
	if err != nil {
		return err
	}
	if t.members[tomlMember{table, key.text}].node != nil {
		return t.definedTwice(key)
	}
	value, err := t.value(e.Value(), depth)
	t.define(table, key, value, byValue)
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
