// Package fsm builds finite automata over numbered symbols.
//
// An automaton has three forms. A [Machine] is deterministic and sparse: it
// has failure links. A [DFA] is complete, and can be minimized. An [NFA]
// describes wildcards and errors, and determinizes into a DFA.
//
// State 0 of a Machine or a DFA is where unexpected symbols lead. In a
// searching automaton it is also the start; in an anchored one it is dead.
// States are numbered breadth first.
//
// It serves dictgen's other packages. Other callers need only package automaton.
package fsm

import (
	"iter"
	"slices"
)

type (
	// A State is a state's number.
	State = int32
	// A Symbol is a letter of the input alphabet.
	Symbol = int32
)

// States holds everything that a Machine or a DFA knows about its states except the transitions.
type States struct {
	Symbols int     // size of the alphabet
	Start   State   // 0 if the automaton searches
	Output  []int32 // for each state, the head of its list in Nodes; 0 for none
	Open    []int32 // for each state, the most symbols that an unfinished word has used
	Nodes   []Node  // Nodes[0] is unused
}

// A Node is one value in a list of outputs. Lists share their tails.
type Node struct{ Value, Next int32 }

// Len returns the number of states.
func (s *States) Len() int { return len(s.Output) }

// Values yields the outputs of a state.
func (s *States) Values(state State) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for n := s.Output[state]; n != 0 && yield(s.Nodes[n].Value); n = s.Nodes[n].Next {
		}
	}
}

// A Machine is a deterministic automaton with failure links: a state that has
// no edge for a symbol leaves the symbol to its fallback, which has a lower number.
type Machine struct {
	States
	Fallback []State

	first   []int32 // the edges of state s are first[s]:first[s+1]
	labels  []Symbol
	targets []State
}

// Edges returns the symbols, in order, that a state has edges for, and their targets.
func (m *Machine) Edges(state State) ([]Symbol, []State) {
	from, to := m.first[state], m.first[state+1]
	return m.labels[from:to], m.targets[from:to]
}

// Step returns the state that follows state on a symbol.
func (m *Machine) Step(state State, symbol Symbol) State {
	for {
		labels, targets := m.Edges(state)
		if i, ok := slices.BinarySearch(labels, symbol); ok {
			return targets[i]
		}
		if state == 0 {
			return 0
		}
		state = m.Fallback[state]
	}
}

// SkipFallbacks optimizes the failure links: a fallback is skipped if the
// state already has an edge for each of its symbols, since it could only fail too.
func (m *Machine) SkipFallbacks() {
	for state, fallback := range m.Fallback {
		own, _ := m.Edges(State(state))
		theirs, _ := m.Edges(fallback)
		missing := func(symbol Symbol) bool {
			_, found := slices.BinarySearch(own, symbol)
			return !found
		}
		if len(theirs) <= len(own) && !slices.ContainsFunc(theirs, missing) {
			m.Fallback[state] = m.Fallback[fallback]
		}
	}
}

// nodeSet builds lists of outputs so that equal lists are one list.
type nodeSet struct {
	nodes   []Node
	numbers map[Node]int32
}

func newNodeSet() *nodeSet { return &nodeSet{make([]Node, 1), map[Node]int32{}} }

func (s *nodeSet) prepend(value, list int32) int32 {
	node := Node{value, list}
	if _, ok := s.numbers[node]; !ok {
		s.numbers[node] = int32(len(s.nodes))
		s.nodes = append(s.nodes, node)
	}
	return s.numbers[node]
}

// Observe maps each output value through seen, for example from a word to its length. States whose
// lists become equal can then be merged.
func (s *States) Observe(seen func(value int32) int32) {
	set := newNodeSet()
	renamed := make([]int32, len(s.Nodes))
	var rename func(list int32) int32
	rename = func(list int32) int32 {
		if list != 0 && renamed[list] == 0 {
			renamed[list] = set.prepend(seen(s.Nodes[list].Value), rename(s.Nodes[list].Next))
		}
		return renamed[list]
	}
	for state, list := range s.Output {
		s.Output[state] = rename(list)
	}
	s.Nodes = set.nodes
}
