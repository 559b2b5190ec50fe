package fsm

import "slices"

// An NFA is a nondeterministic automaton with ε-edges.
type NFA struct {
	symbols int
	initial []State
	states  []nfaState
}

type nfaState struct {
	edges   []nfaEdge
	epsilon []State
	values  []int32 // outputs
	depth   int32   // the state's depth in the trie that it was made from
	word    int32   // a word that uses the state, to blame when the budget runs out
}

type nfaEdge struct {
	on []Symbol
	to State
}

// Tree returns the automaton of words whose terms each stand for a set of
// symbols. It outputs the words' indexes. Empty words are left out.
func Tree(words [][]int32, symbols int, expand func(term int32) []Symbol) *NFA {
	trie := buildTrie(words, 0, 0)
	n := &NFA{symbols: symbols, initial: []State{0}, states: make([]nfaState, trie.Len())}
	for i := range n.states {
		s := &n.states[i]
		s.values = slices.Collect(trie.Values(State(i)))
		terms, children := trie.Edges(State(i))
		for j, child := range children {
			s.edges = append(s.edges, nfaEdge{expand(terms[j]), child})
			n.states[child].depth = s.depth + 1
		}
	}
	for i := range slices.Backward(n.states) {
		if s := &n.states[i]; len(s.values) > 0 {
			s.word = s.values[0]
		} else if len(s.edges) > 0 {
			s.word = n.states[s.edges[0].to].word
		}
	}
	return n
}

// StartAnywhere makes every state initial, so that n accepts its words' suffixes.
func (n *NFA) StartAnywhere() {
	n.initial = n.initial[:0]
	for state := range n.states {
		n.initial = append(n.initial, State(state))
	}
}

// Accept reduces the outputs to yes or no. If anywhere is set every state
// says yes, so that n accepts its words' prefixes.
func (n *NFA) Accept(anywhere bool) {
	for i := range n.states {
		if s := &n.states[i]; anywhere || len(s.values) > 0 {
			s.values = []int32{0}
		}
	}
}

// SkipAnything puts an ε-edge beside each edge, so that n accepts its words' subsequences.
func (n *NFA) SkipAnything() {
	for i := range n.states {
		for _, e := range n.states[i].edges {
			n.states[i].epsilon = append(n.states[i].epsilon, e.to)
		}
	}
}

// union returns the automaton that runs all the parts side by side.
// The states of each part follow those of the one before.
func union(parts ...*NFA) *NFA {
	u := &NFA{symbols: parts[0].symbols}
	for _, part := range parts {
		base := State(len(u.states))
		shifted := func(states []State) (moved []State) {
			for _, state := range states {
				moved = append(moved, state+base)
			}
			return moved
		}
		u.initial = append(u.initial, shifted(part.initial)...)
		for _, s := range part.states {
			s.epsilon, s.edges = shifted(s.epsilon), slices.Clone(s.edges)
			for i := range s.edges {
				s.edges[i].to += base
			}
			u.states = append(u.states, s)
		}
	}
	return u
}

// Errors says which errors an approximate automaton forgives.
// A substitution is always one of them.
type Errors struct {
	Count  int
	Indels bool // a missing or an extra symbol
	Swaps  bool // two neighbours in the wrong order
}

// Approximate returns the automaton that accepts what n does, with errors.
// It has a copy of n for each number of errors made so far.
func (n *NFA) Approximate(errors Errors, budget *Budget) (*NFA, error) {
	n, err := n.withoutEpsilon(budget)
	if err != nil {
		return nil, err
	}
	const stateCost = 16 // a state takes as much memory as that many units of work
	for _, s := range n.states {
		if !budget.spend(stateCost * (errors.Count + 1)) {
			return nil, &BudgetError{int(s.word)}
		}
	}
	anything := make([]Symbol, n.symbols)
	for symbol := range anything {
		anything[symbol] = Symbol(symbol)
	}
	u := union(slices.Repeat([]*NFA{n}, errors.Count+1)...)
	u.initial = n.initial
	size := State(len(n.states))
	for from := range State(errors.Count) * size {
		source, layer := n.states[from%size], (from/size+1)*size
		s := u.states[from]
		if errors.Indels {
			s.edges = append(s.edges, nfaEdge{anything, from + size})
		}
		for _, e := range source.edges {
			s.edges = append(s.edges, nfaEdge{anything, layer + e.to})
			if errors.Indels {
				s.epsilon = append(s.epsilon, layer+e.to)
			}
			if !errors.Swaps {
				continue
			}
			for _, second := range n.states[e.to].edges {
				if !budget.spend(stateCost) {
					return nil, &BudgetError{int(source.word)}
				}
				s.edges = append(s.edges, nfaEdge{second.on, State(len(u.states))})
				half := n.states[second.to]
				u.states = append(u.states, nfaState{edges: []nfaEdge{{e.on, layer + second.to}}, depth: half.depth, word: half.word})
			}
		}
		u.states[from] = s
	}
	return u, nil
}

// withoutEpsilon gives each state the edges and outputs of all that its ε-edges reach.
func (n *NFA) withoutEpsilon(budget *Budget) (*NFA, error) {
	out := &NFA{symbols: n.symbols, initial: n.initial, states: slices.Clone(n.states)}
	visitor := make([]int, len(n.states))
	for i := range out.states {
		s := &out.states[i]
		stack := slices.Clone(s.epsilon)
		s.edges, s.values, s.epsilon = slices.Clip(s.edges), slices.Clip(s.values), nil
		for len(stack) > 0 {
			state := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; visitor[state] == i+1 {
				continue
			}
			visitor[state] = i + 1
			reached := n.states[state]
			const edgeCost = 8
			if !budget.spend(1 + edgeCost*len(reached.edges)) {
				return nil, &BudgetError{int(reached.word)}
			}
			s.edges, s.values = append(s.edges, reached.edges...), append(s.values, reached.values...)
			stack = append(stack, reached.epsilon...)
		}
	}
	return out, nil
}
