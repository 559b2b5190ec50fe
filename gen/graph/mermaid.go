package graph

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/wording"
)

// What Mermaid draws by default. Only the page that shows a picture can raise them.
const (
	mermaidMaxEdges    = 500
	mermaidMaxTextSize = 50_000 // in UTF-16 units
)

// Mermaid looks for these after it has decoded entities, so only an empty
// element between the two parts keeps them as text.
var mermaidMarkup = [][2]string{
	{"$", "$"},   // a formula
	{":", "fa-"}, // an icon
	{`\`, "n"},   // a line break
	{"ﬂ", "°"},   // its stand-in for the start of an entity
	{"¶", "ß"},   // and for the end
}

// mermaidString writes all ASCII punctuation as entities, since Mermaid reads HTML and Markdown in a label.
func mermaidString(text string) string {
	var b strings.Builder
	for i, r := range text {
		before, rest := text[:i], text[i:]
		if slices.ContainsFunc(mermaidMarkup, func(parts [2]string) bool {
			return strings.HasSuffix(before, parts[0]) && strings.HasPrefix(rest, parts[1])
		}) {
			b.WriteString("<span></span>")
		}
		switch {
		case r == '\n':
			b.WriteString("<br>")
		case r == ' ' && strings.HasSuffix(before, " "): // HTML would show one space
			b.WriteString("#160;")
		case r == ' ' && strings.HasSuffix(before, "direction"): // a statement, even inside quotes
			b.WriteString("#32;")
		case r == ' ' || r >= utf8.RuneSelf || unicode.IsLetter(r) || unicode.IsDigit(r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return `"` + b.String() + `"`
}

// MermaidWarnings names each default limit of Mermaid that the picture is over.
func (g *Graph) MermaidWarnings() []string { return wording.Strings(g.MermaidMessages()) }

// MermaidMessages returns the same warnings as errors, which the dictgen command prints with the names of its flags.
func (g *Graph) MermaidMessages() []error {
	var warnings []error
	check := func(count, limit int, unit, setting string) {
		if count > limit {
			warnings = append(warnings, wording.Errorf(
				"the picture has %d %s, and Mermaid refuses over %d by default; draw a part of the list, use {-syntax dot|DOT}, or raise %s in Mermaid's configuration",
				count, unit, limit, setting))
		}
	}
	check(len(g.edges), mermaidMaxEdges, "edges", "maxEdges")
	check(len(utf16.Encode([]rune(g.Mermaid()))), mermaidMaxTextSize, "characters", "maxTextSize")
	return warnings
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
