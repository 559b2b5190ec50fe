package graph

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// mermaidString writes all ASCII punctuation as entities, since Mermaid reads HTML and Markdown in a label.
func mermaidString(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '\n':
			b.WriteString("<br>")
		case r == ' ' || r >= utf8.RuneSelf || unicode.IsLetter(r) || unicode.IsDigit(r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return `"` + b.String() + `"`
}

// Mermaid returns the picture as a Mermaid flowchart.
func (g *Graph) Mermaid() string {
	var b strings.Builder
	fmt.Fprintf(&b, "---\ntitle: %s\n---\nflowchart LR\n", g.caption)
	for _, n := range g.nodes {
		if n.accepting {
			fmt.Fprintf(&b, "\ts%d(((%s)))\n", n.state, mermaidString(n.label))
		} else {
			fmt.Fprintf(&b, "\ts%d((%s))\n", n.state, mermaidString(n.label))
		}
	}
	for _, e := range g.edges {
		if e.label == "" {
			fmt.Fprintf(&b, "\ts%d -.-> s%d\n", e.from, e.to)
		} else {
			fmt.Fprintf(&b, "\ts%d -->|%s| s%d\n", e.from, mermaidString(e.label), e.to)
		}
	}
	return b.String()
}
