package graph

import (
	"strings"
	"testing"
)

func TestMermaidLabelsStayText(t *testing.T) {
	for text, want := range map[string]string{
		"direction LR": "direction#32;LR",
		"fab:fa-x":     "fab#58;<span></span>fa#45;x",
		"$$x$$":        "#36;<span></span>#36;x#36;<span></span>#36;",
		`a\nb`:         "a#92;<span></span>nb",
		"ﬂ°lt¶ß":       "ﬂ<span></span>°lt¶<span></span>ß",
		"a b  c":       "a b #160;c",
	} {
		if got := mermaidString(text); got != `"`+want+`"` {
			t.Errorf("%s: got %s, want %q", text, got, want)
		}
	}
}

func TestMermaidLimits(t *testing.T) {
	labelled := func(label string) *Graph { return &Graph{nodes: []node{{label: label}}} }
	room := 50_000 - len(labelled("").Mermaid())
	for name, c := range map[string]struct {
		graph *Graph
		want  string
	}{
		"most edges":     {&Graph{edges: make([]edge, 500)}, ""},
		"too many edges": {&Graph{edges: make([]edge, 501)}, "501 edges"},
		"most text":      {labelled(strings.Repeat("é", room)), ""},
		"too much text":  {labelled(strings.Repeat("é", room-1) + "😀"), "50001 characters"},
	} {
		got := strings.Join(c.graph.MermaidWarnings(), "\n")
		if (got == "") != (c.want == "") || !strings.Contains(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
