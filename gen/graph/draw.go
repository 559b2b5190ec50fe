package graph

import (
	"fmt"
	"maps"
	"slices"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/machine"
)

// draw makes the picture of an automaton whose edges hold its dictionary's terms.
func draw(a *machine.Automaton, patterns []string, caption string) (*Graph, error) {
	if states := a.Len() - int(a.Start); states > MaxStates {
		return nil, fmt.Errorf("the automaton has %d states, and a picture may have %d; draw a part of the list", states, MaxStates)
	}
	g := &Graph{caption: caption}
	for state := a.Start; int(state) < a.Len(); state++ {
		from := state - a.Start // a trie's state 0 is dead, and is left out
		g.nodes = append(g.nodes, node{from, fmt.Sprint(from) + outputLines(a, state, patterns), a.Output[state] != 0})
		if isNeverLeft(a.Machine, state) {
			g.edges = append(g.edges, edge{from, from, anyLetter})
			continue
		}
		symbolsTo := map[fsm.State][]fsm.Symbol{}
		terms, targets := a.Edges(state)
		for i, target := range targets {
			symbolsTo[target] = append(symbolsTo[target], a.Dict.Symbols(terms[i])...)
		}
		for _, target := range slices.Sorted(maps.Keys(symbolsTo)) {
			g.edges = append(g.edges, edge{from, target - a.Start, lettersLabel(a.Dict.Alphabet, symbolsTo[target])})
		}
		if fallback := a.Fallback[state]; fallback != 0 {
			g.edges = append(g.edges, edge{from: from, to: fallback})
		}
	}
	if len(g.edges) > MaxEdges {
		return nil, fmt.Errorf("the automaton has %d edges, and a picture may have %d; draw a part of the list", len(g.edges), MaxEdges)
	}
	return g, nil
}

// isNeverLeft finds the last state of a yes-or-no automaton, which its failure link would obscure.
func isNeverLeft(m *fsm.Machine, state fsm.State) bool {
	for symbol := range fsm.Symbol(m.Symbols) {
		if m.Step(state, symbol) != state {
			return false
		}
	}
	return true
}
