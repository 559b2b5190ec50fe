package list

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"go.yaml.in/yaml/v4"
)

// What all the aliases of a file may stand for.
const (
	maxAliasValues = 1_000_000
	maxAliasBytes  = 16 << 20
)

// An extent measures a value with its aliases expanded.
type extent struct{ values, bytes, height int }

type anchor struct {
	*node
	extent
}

// A yamlReader converts the nodes of a YAML stream. An alias shares its anchor's node.
type yamlReader struct {
	*parser
	anchors map[*yaml.Node]anchor
	aliased extent
	source  yamlCursor
	literal map[rune]bool // the characters that the file spells out, if it has escapes
	short   map[rune]bool // the characters that follow a backslash
}

func (p *parser) readYAML(text string) (*node, error) {
	text, declared := p.adaptDirectives(text)
	p.certain = declared
	if err := p.holdYAMLSyntax(text); err != nil {
		return nil, err
	}
	y := yamlReader{parser: p, anchors: map[*yaml.Node]anchor{}, source: yamlCursor{text, 1, 1}}
	y.noteSpellings(text)
	var documents []*node
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var document yaml.Node
		if err := decoder.Decode(&document); err == io.EOF {
			break
		} else if err != nil {
			return nil, p.yamlError(text, err)
		}
		for _, content := range document.Content {
			n, _, err := y.convert(content, 0)
			switch {
			case err != nil:
				return nil, err
			case n.kind == stringNode:
				return nil, foreignError{p.errorf(int(n.line), `this is plain text, not a yaml sequence or mapping; start each line with "- "`)}
			case n.kind != nullNode:
				documents = append(documents, n)
			}
		}
	}
	if len(documents) == 1 {
		return documents[0], nil
	}
	root := &node{kind: arrayNode, line: 1}
	for _, document := range documents {
		if document.kind == arrayNode {
			root.items = append(root.items, document.items...)
		} else {
			root.items = append(root.items, document)
		}
	}
	return root, nil
}

func (p *parser) yamlError(text string, err error) error {
	load, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return p.syntaxError(noLine, err.Error())
	}
	line := load.Mark.Line
	if line == noLine {
		line = lineAt(text, min(load.Mark.Index, len(text)))
	}
	if at := specialSpaceLine(text, line); at != noLine {
		return p.syntaxError(at, "a no-break space (U+00A0) stands where a plain space should be")
	}
	if start := load.ContextMark.Line; start != noLine && start != line {
		return p.syntaxError(line, fmt.Sprintf("%s, %s from line %d", load.Message, load.ContextMsg, start))
	}
	return p.syntaxError(line, load.Message)
}

// specialSpaceLine returns the line of a fault, or the one before, if a no-break space
// there indents it or follows a dash or colon. The library blames what comes after.
func specialSpaceLine(text string, fault int) int {
	number := 0
	for line := range strings.Lines(text) {
		if number++; number > fault {
			break
		}
		if number >= fault-1 && (strings.HasPrefix(strings.TrimLeft(line, " -"), "\u00a0") || strings.Contains(line, ":\u00a0")) {
			return number
		}
	}
	return noLine
}

func (y *yamlReader) convert(from *yaml.Node, depth int) (*node, extent, error) {
	if err := y.admitValue(depth, from.Line); err != nil {
		return nil, extent{}, err
	}
	if from.Kind == yaml.AliasNode {
		return y.expand(from, depth)
	}
	n, size := &node{line: int32(from.Line)}, extent{values: 1, bytes: len(from.Value)}
	switch {
	case from.Kind == yaml.SequenceNode:
		n.kind = arrayNode
	case from.Kind == yaml.MappingNode:
		n.kind = objectNode
	case from.Style&yaml.DoubleQuotedStyle != 0 && y.literal != nil:
		n = newQuoted(from.Value, y.spelling(from.Value), from.Line)
	case from.Value != "" || from.Style&^yaml.TaggedStyle != 0:
		n.kind, n.text, n.written = stringNode, from.Value, from.Value
	}
	y.checkMarks(from, n)
	n.items = make([]*node, len(from.Content))
	for i, child := range from.Content {
		item, part, err := y.convert(child, depth+1)
		if err != nil {
			return nil, size, err
		}
		n.items[i] = item
		size = extent{size.values + part.values, size.bytes + part.bytes, max(size.height, part.height+1)}
	}
	if n.kind == objectNode {
		n.items = mergedMembers(from, n)
	}
	if from.Anchor != "" {
		y.anchors[from] = anchor{n, size}
	}
	return n, size, nil
}

func (y *yamlReader) expand(alias *yaml.Node, depth int) (*node, extent, error) {
	a, complete := y.anchors[alias.Alias]
	y.aliased.values += a.values
	y.aliased.bytes += a.bytes
	switch {
	case !complete:
		return nil, extent{}, limitError{y.errorf(alias.Line, "alias %s is inside its own anchor and would never end; remove it", excerpt(alias.Value))}
	case depth+a.height > maxDepth:
		return nil, extent{}, y.tooDeep(alias.Line)
	case y.aliased.values > maxAliasValues || y.aliased.bytes > maxAliasBytes:
		return nil, extent{}, limitError{y.errorf(alias.Line, "aliases stand for more than %d values or %s of text, which is the limit; write the list out", maxAliasValues, mebibytes(maxAliasBytes))}
	}
	y.noteAliased(a.node)
	return a.node, a.extent, nil
}

// mergedMembers returns the items of object, with each << replaced by the members that it adds.
func mergedMembers(from *yaml.Node, object *node) []*node {
	isMerge := func(i int) bool {
		key := from.Content[i]
		return key.Value == "<<" && (key.Style == 0 || key.Tag == "!!merge") && object.items[i+1].kind >= arrayNode
	}
	var taken map[string]bool
	for i := 0; i < len(object.items) && taken == nil; i += 2 {
		if isMerge(i) {
			taken = map[string]bool{}
		}
	}
	if taken == nil {
		return object.items
	}
	for key := range object.members {
		taken[key.text] = true
	}
	var items []*node
	for i := 0; i < len(object.items); i += 2 {
		if !isMerge(i) {
			items = append(items, object.items[i:i+2]...)
			continue
		}
		path{}.visit(object.items[i+1], func(source *node) {
			for key, value := range source.members {
				if !taken[key.text] {
					taken[key.text] = true
					items = append(items, key, value)
				}
			}
		})
	}
	return items
}

func (y *yamlReader) noteSpellings(text string) {
	if !strings.Contains(text, `\`) {
		return
	}
	y.literal, y.short = map[rune]bool{}, map[rune]bool{}
	var previous rune
	for _, r := range text {
		if needsSpelling(r) && r != '\n' {
			y.literal[r] = true
		}
		if previous == '\\' {
			y.short[r] = true
		}
		previous = r
	}
}

func needsSpelling(r rune) bool { return r < ' ' || r > '~' }

// spelling infers how a double-quoted string was written, which the library
// does not keep: a character that is nowhere in the file was an escape.
func (y *yamlReader) spelling(value string) string {
	const controls, letters = "\a\b\f\n\r\t\v", "abfnrtv"
	var b strings.Builder
	for _, r := range value {
		switch i := strings.IndexRune(controls, r); {
		case r == '\\':
			b.WriteString(`\\`)
		case !needsSpelling(r) || y.literal[r]:
			b.WriteRune(r)
		case i >= 0 && y.short[rune(letters[i])]:
			b.WriteString(`\` + letters[i:i+1])
		default:
			fmt.Fprintf(&b, `\u%04x`, r)
		}
	}
	return b.String()
}
