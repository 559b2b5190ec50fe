package graph

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/engine/regex"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/gen/spec"
)

func parse(s *spec.Spec) ([]*expression.Expression, error) {
	if err := s.Rules.Validate(); err != nil {
		return nil, err
	}
	return expression.ParseList(s.Patterns, alphabet.Fold(s.Rules.Fold), s.Options().EmptySpans)
}

// drawLiterals draws a view of the literals that lead a matcher to its expressions.
func drawLiterals(s *spec.Spec, view func(*spec.Spec) (*Graph, error)) (*Graph, error) {
	list, err := parse(s)
	if err != nil {
		return nil, err
	}
	program, err := regex.New(list, regex.Options{Locates: !s.Options().EmptySpans})
	if err != nil {
		return nil, err
	}
	if len(program.Words) == 0 {
		return nil, wording.Errorf("no expression has a useful literal, so there is no trie; use {-show minimized|Minimized}")
	}
	return view(&spec.Spec{Patterns: program.Words, Rules: automaton.Options{Fold: automaton.Fold(program.Fold)}})
}

// drawExpressions draws the minimal automaton of each expression. Edges that read no letter lead from state 0 to their starts.
func drawExpressions(s *spec.Spec) (*Graph, error) {
	list, err := parse(s)
	if err != nil {
		return nil, err
	}
	g := &Graph{caption: "each expression, minimized, from the start of its match", nodes: []node{{label: "0"}}}
	for i, e := range list {
		d, err := automata.Determinize(e, maxTransitions)
		if err == nil {
			g.addExpression(d, s.Patterns[i])
			if len(g.nodes) > MaxStates || len(g.edges) > MaxEdges {
				err = fmt.Errorf("with this expression the picture passes %d states or %d edges", MaxStates, MaxEdges)
			}
		}
		if err != nil {
			return nil, &automaton.PatternError{Pattern: i, Err: wording.Errorf("%w; draw fewer or simpler ones, or use {-show trie|Trie}", err)}
		}
	}
	return g, nil
}

// addExpression leaves out the dead state.
func (g *Graph) addExpression(d *automata.DFA, pattern string) {
	var queue []fsm.State
	numbers, first := map[fsm.State]fsm.State{}, len(g.nodes)
	number := func(state fsm.State) fsm.State {
		if numbers[state] == 0 {
			numbers[state], queue = fsm.State(first+len(queue)), append(queue, state)
		}
		return numbers[state]
	}
	for _, start := range slices.Compact(slices.Sorted(slices.Values(d.Starts[:]))) {
		if start != 0 {
			g.edges = append(g.edges, edge{0, number(start), "start" + sidesLine("after", func(side expression.Side) bool { return d.Starts[side] == start })})
		}
	}
	for i := 0; i < len(queue); i++ {
		state := queue[i]
		n := node{state: numbers[state], label: fmt.Sprint(numbers[state]), accepting: d.Output[state] != 0}
		if n.accepting {
			n.label += "\n" + patternLabel(pattern) + sidesLine("before", func(side expression.Side) bool { return d.Ends(state, side) })
		}
		g.nodes = append(g.nodes, n)
		symbolsTo := map[fsm.State][]fsm.Symbol{}
		for symbol, target := range d.Row(state)[:d.Alphabet.Size] {
			if target != 0 {
				symbolsTo[target] = append(symbolsTo[target], fsm.Symbol(symbol))
			}
		}
		for _, target := range slices.Sorted(maps.Keys(symbolsTo)) {
			g.edges = append(g.edges, edge{n.state, number(target), lettersLabel(d.Alphabet, symbolsTo[target])})
		}
	}
}

// sidesLine says what must stand on one side of an offset, unless anything may.
func sidesLine(where string, allows func(expression.Side) bool) string {
	var names []string
	for side, name := range [expression.Sides]string{expression.Other: `[^\w\n]`, expression.Word: `\w`, expression.Newline: `\n`, expression.Edge: "nothing"} {
		if allows(expression.Side(side)) {
			names = append(names, name)
		}
	}
	if len(names) == int(expression.Sides) {
		return ""
	}
	return "\n" + where + " " + strings.Join(names, " or ")
}
