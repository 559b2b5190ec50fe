package main

import (
	"flag"
	"fmt"

	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/memory"
	"github.com/dictgen/dictgen/gen/graph"
	"github.com/dictgen/dictgen/gen/spec"
)

const graphDetails = "Graph writes to standard output, as in: dictgen graph words.txt | dot -Tsvg >words.svg"

var graphFlags = flagGroup{"Picture", func(f *flag.FlagSet, s *settings) {
	f.StringVar(&s.show, "show", "minimized", fmt.Sprintf(
		"draw the view `V`: minimized (default), trie, links; up to %d states and %d edges", graph.MaxStates, graph.MaxEdges))
	f.StringVar(&s.syntax, "syntax", "dot", "write the language `L`: dot (default), mermaid")
}}

var (
	views    = map[string]func(*spec.Spec) (*graph.Graph, error){"minimized": graph.Minimized, "trie": graph.Trie, "links": graph.Links}
	syntaxes = map[string]func(*graph.Graph) string{"dot": (*graph.Graph).DOT, "mermaid": (*graph.Graph).Mermaid}
)

func drawGraph(j *job) error {
	view, write := views[j.show], syntaxes[j.syntax]
	if view == nil {
		return usagef("-show %q is unknown; use minimized, trie or links", j.show)
	}
	if write == nil {
		return usagef("-syntax %q is unknown; use dot or mermaid", j.syntax)
	}
	if err := graph.CheckMinimized(j.spec.Rules); j.show == "minimized" && err != nil {
		return usageError{err}
	}
	in, err := j.load(j.operands, memory.Engine, nil)
	if err != nil {
		return err
	}
	j.console.begin("building the automaton")
	g, err := view(&j.spec)
	if err != nil {
		return in.Locate(err)
	}
	j.console.endProgress()
	if j.syntax == "mermaid" {
		for _, warning := range g.MermaidMessages() {
			j.console.warn("dictgen: " + wording.ForCommand(warning))
		}
	}
	_, err = fmt.Print(write(g))
	return err
}
