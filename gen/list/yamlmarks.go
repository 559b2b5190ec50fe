package list

import (
	"slices"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"
)

// textTags are the standard tags that leave a scalar's text as it is meant.
var textTags = []string{"!!str", "!!int", "!!float", "!!bool", "!!null", "!!timestamp", "!!merge", "!!value"}

// A droppedText is the start of a value, which YAML takes for something else.
type droppedText struct{ text, takenFor string }

// checkMarks looks for text that !, & or # has taken from n. Anchors and comments are
// ordinary elsewhere in a file, so they draw a warning only once a path reaches n.
func (y *yamlReader) checkMarks(from *yaml.Node, n *node) {
	if tag := y.oddTag(from); tag != "" && y.admit("YAML tags") {
		y.warnf(from.Line, "%s is a YAML tag and is dropped; if it is text, put the value in quotes", excerpt(tag))
	}
	switch {
	case from.Anchor != "" && from.Kind == yaml.ScalarNode && from.Style == 0:
		y.noteDropped(n, droppedText{"&" + from.Anchor, "anchor"})
	case n.kind == nullNode:
		rest := strings.TrimLeft(y.source.seek(from), " \t")
		if !strings.HasPrefix(rest, "#") {
			break
		}
		// As in a list of lines, a comment that is meant has a space after the #.
		if comment, _ := cutLine(rest); !strings.HasPrefix(strings.TrimSpace(comment), "# ") {
			y.noteDropped(n, droppedText{comment, "comment"})
		}
	}
}

// oddTag returns the tag of n, if it has one that may be meant as text.
func (y *yamlReader) oddTag(n *yaml.Node) string {
	switch {
	case n.Style&yaml.TaggedStyle == 0:
		// The library keeps no trace of a lone !.
		if n.Kind == yaml.ScalarNode && n.Value != "" && strings.HasPrefix(y.source.seek(n), "!") {
			return "!"
		}
		return ""
	case n.Kind != yaml.ScalarNode && strings.HasPrefix(n.Tag, "!!"), slices.Contains(textTags, n.Tag):
		return ""
	}
	return n.Tag
}

func (y *yamlReader) noteDropped(n *node, d droppedText) {
	if y.dropped == nil {
		y.dropped = map[*node]droppedText{}
	}
	y.dropped[n] = d
}

// noteAliased records that the anchor of n is meant as one.
func (y *yamlReader) noteAliased(n *node) { delete(y.dropped, n) }

func (p *parser) warnOfDropped(n *node) {
	d, ok := p.dropped[n]
	if ok && p.admit("YAML "+d.takenFor+"s that may be text") {
		p.warnf(int(n.line), "%s is a YAML %s and is dropped; if it is text, put the value in quotes", excerpt(d.text), d.takenFor)
	}
	delete(p.dropped, n) // a path may reach it again
}

// warnOfJoinedKey catches "word:cat", which is one string that a path to word would skip.
func (p *parser) warnOfJoinedKey(n *node, key string) {
	rest, ok := strings.CutPrefix(n.text, key)
	if ok && strings.HasPrefix(rest, ":") && p.admit("YAML keys with no space after the colon") {
		p.warnf(int(n.line), "%s is one string, not a key and its value, and is skipped; put a plain space after the colon, and no quotes round both", escapedExcerpt(n.text))
	}
}

// A yamlCursor finds nodes in their source. It only moves forward, which keeps time linear.
type yamlCursor struct {
	rest         string
	line, column int // as the library counts them, from 1
}

// seek returns the text from the start of n on, or "" if the cursor has passed it.
func (c *yamlCursor) seek(n *yaml.Node) string {
	for c.rest != "" && (c.line < n.Line || c.line == n.Line && c.column < n.Column) {
		r, size := utf8.DecodeRuneInString(c.rest)
		c.rest, c.column = c.rest[size:], c.column+1
		if r == '\n' || r == '\u0085' || r == '\u2028' || r == '\u2029' {
			c.line, c.column = c.line+1, 1
		}
	}
	if c.line != n.Line || c.column != n.Column {
		return ""
	}
	return c.rest
}
