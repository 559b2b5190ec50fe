package graph

import (
	"fmt"
	"strings"
)

// Graphviz reads both backslash escapes and HTML entities in a label.
var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", `\n`)

func dotString(text string) string { return `"` + dotEscaper.Replace(text) + `"` }

// DOT returns the picture in the language of Graphviz.
func (g *Graph) DOT() string {
	var b strings.Builder
	fmt.Fprintf(&b, "digraph {\n\tgraph [label=%s, rankdir=LR, fontname=Helvetica]\n", dotString(g.caption))
	b.WriteString("\tnode [shape=circle, fontname=Helvetica]\n\tedge [fontname=Helvetica]\n")
	b.WriteString("\tstart [shape=point]\n\tstart -> 0\n")
	for _, n := range g.nodes {
		if n.accepting {
			fmt.Fprintf(&b, "\t%d [label=%s, shape=box, style=rounded, peripheries=2]\n", n.state, dotString(n.label))
		}
	}
	for _, e := range g.edges {
		if e.label == "" {
			fmt.Fprintf(&b, "\t%d -> %d [style=dashed, color=gray50, constraint=false]\n", e.from, e.to)
		} else {
			fmt.Fprintf(&b, "\t%d -> %d [label=%s]\n", e.from, e.to, dotString(e.label))
		}
	}
	return b.String() + "}\n"
}
