package graph

import (
	"errors"
	"html"
	"os/exec"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
)

func TestLabels(t *testing.T) {
	for _, c := range []struct {
		pattern string
		rules   automaton.Options
		want    string
	}{
		{"a \"\\\xff\n", automaton.Options{}, `a ␣ " \\ \xff \n`},
		{"é", automaton.Options{}, `\xc3 \xa9`},
		{"éж\xff", automaton.Options{Fold: automaton.FoldUnicode}, `[Éé] [Жж] \xff`},
		{`?[a-z][^0-9][\]-]`, automaton.Options{Wildcards: true}, `any [a-z] [^0-9] [\-\]]`},
	} {
		g, err := Trie(&spec.Spec{Patterns: []string{c.pattern}, Rules: c.rules})
		if err != nil {
			t.Fatal(err)
		}
		var labels []string
		for _, e := range g.edges {
			labels = append(labels, e.label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("%q: got %s, want %s", c.pattern, got, c.want)
		}
	}
}

func TestMinimizedFollowsTheMethods(t *testing.T) {
	for methods, want := range map[spec.Methods]int{spec.Find: 7, spec.Count: 4, spec.Contains: 3} {
		g, err := Minimized(&spec.Spec{Patterns: []string{"ax", "bx", "axy", "bxy"}, Methods: methods})
		if err != nil {
			t.Fatal(err)
		}
		if len(g.nodes) != want {
			t.Errorf("-methods %v: %d states, want %d", methods, len(g.nodes), want)
		}
	}
}

func TestLimits(t *testing.T) {
	if _, err := Links(&spec.Spec{Patterns: []string{strings.Repeat("a", MaxStates-1)}}); err != nil {
		t.Errorf("at the limit: %v", err)
	}
	if _, err := Links(&spec.Spec{Patterns: []string{strings.Repeat("a", MaxStates)}}); err == nil {
		t.Error("past the limit: no error")
	}
	_, err := Minimized(&spec.Spec{Patterns: []string{"b", "a" + strings.Repeat("?", 30)}, Rules: automaton.Options{Wildcards: true}})
	if bad, ok := errors.AsType[*automaton.PatternError](err); !ok || bad.Pattern != 1 {
		t.Errorf("got %v, want an error about pattern 1", err)
	}
}

func TestGraphvizShowsPatternsAsQuoted(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("Graphviz is not installed")
	}
	g, err := Links(&spec.Spec{Patterns: []string{`a"b`, `\N\`, "\xff\x00", "&lt;é"}})
	if err != nil {
		t.Fatal(err)
	}
	dot := exec.Command("dot", "-Tsvg")
	dot.Stdin = strings.NewReader(g.DOT())
	svg, err := dot.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, svg)
	}
	for _, want := range []string{`"a\"b"`, `"\\N\\"`, `"\xff\x00"`, `"&lt;é"`} {
		if !strings.Contains(html.UnescapeString(string(svg)), ">"+want+"<") {
			t.Errorf("the picture lacks %s", want)
		}
	}
}
