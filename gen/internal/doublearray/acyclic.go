// Package doublearray makes minimal acyclic automata (DAFSAs), and lays acyclic automata out as double arrays.
package doublearray

import (
	"encoding/binary"
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/machine"
)

// An Acyclic is the minimal automaton that recognizes literal words from their start. Words
// with one ending share its states, so a state cannot name a word. Instead each edge counts the
// words that it passes over or ends, and the sum along a path is the word's rank, from 1.
type Acyclic struct {
	Dict     *alphabet.Dictionary
	Observes machine.Observation
	Before   int // states of the trie

	States [][]Edge // state 0 has no edges, and the start is the last
	Words  []int32  // by rank; nil unless it observes numbers

	// Tails says that a path stops where only one word is left: at an edge to state 0
	// that does not accept. The rest is to be compared with that word's own text.
	Tails bool
}

// An Edge leads to a state on a symbol.
type Edge struct {
	Symbol  fsm.Symbol
	To      fsm.State
	Accepts bool // a word ends with it
	Skips   int32
}

// A Shape describes how the words of a list overlap each other.
type Shape struct {
	// Chain is the most starts that one text can keep unfinished at a time. Starting
	// afresh at each offset costs up to that many steps for each byte.
	Chain int
	// Prefixes is the most words that can share a start.
	Prefixes int
	// Inside says that some word lies in another and touches neither of its ends.
	Inside bool
}

// A Trie is the tree of words in their searching automaton.
type Trie struct {
	Shape
	dict   *alphabet.Dictionary
	search *fsm.Machine
	isWord []bool
}

// NewTrie takes the automaton that [fsm.Search] made of dict.
func NewTrie(dict *alphabet.Dictionary, search *fsm.Machine) *Trie {
	t := &Trie{dict: dict, search: search, isWord: make([]bool, search.Len())}
	// The automaton's failure links have been shortened by SkipFallbacks, so the true ones are
	// computed again here.
	type facts struct {
		link                      fsm.State
		depth                     int32
		chain, prefixes, suffixes uint16 // these counts saturate
	}
	plus := func(n uint16, more bool) uint16 {
		if more {
			return max(n, n+1)
		}
		return n
	}
	all := make([]facts, search.Len())
	for state := range fsm.State(search.Len()) {
		labels, children := search.Edges(state)
		for i, child := range children {
			f := facts{depth: all[state].depth + 1}
			if state != 0 {
				f.link = search.Step(all[state].link, labels[i])
			}
			node := search.Output[child]
			t.isWord[child] = node != 0 && len(dict.Words[search.Nodes[node].Value]) == int(f.depth)
			f.chain, f.prefixes, f.suffixes = plus(all[f.link].chain, true), plus(all[state].prefixes, t.isWord[child]), plus(all[f.link].suffixes, t.isWord[child])
			t.Chain, t.Prefixes = max(t.Chain, int(f.chain)), max(t.Prefixes, int(f.prefixes))
			t.Inside = t.Inside || all[all[state].link].suffixes > 0
			all[child] = f
		}
	}
	return t
}

// Minimize merges the states from which the same endings lead. If only yes or no is observed, it
// first drops the words that hold another. Setting tails requires that numbers are observed.
func (t *Trie) Minimize(observes machine.Observation, tails bool) *Acyclic {
	m := t.search
	a := &Acyclic{Dict: t.dict, Observes: observes, Before: m.Len(), States: [][]Edge{nil}, Tails: tails}
	merged, counts := make([]fsm.State, m.Len()), make([]int32, m.Len())
	numbers := map[string]fsm.State{"": 0}
	idle := make([]bool, m.Len()) // for yes or no, the states after the end of a word
	for state := range fsm.State(m.Len()) {
		_, children := m.Edges(state)
		for _, child := range children {
			idle[child] = observes == machine.YesOrNo && (idle[state] || m.Output[state] != 0)
		}
	}
	var key []byte
	var edges []Edge
	for state := fsm.State(m.Len() - 1); state >= 0; state-- { // children are numbered after their parents
		if idle[state] {
			continue
		}
		if t.isWord[state] {
			counts[state] = 1
		}
		if observes == machine.YesOrNo && m.Output[state] != 0 {
			if node := m.Output[state]; m.Nodes[node].Next != 0 {
				counts[state] = 0
			}
			continue
		}
		key, edges = key[:0], edges[:0]
		own := counts[state]
		labels, children := m.Edges(state)
		for i, child := range children {
			if counts[child] == 0 {
				continue
			}
			e := Edge{Symbol: labels[i], To: merged[child], Accepts: t.isWord[child], Skips: counts[state] - own}
			if e.Accepts || e.To == 0 {
				e.Skips++
			}
			counts[state] += counts[child]
			edges = append(edges, e)
			key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(e.Symbol)), uint64(e.To))
			if key = append(key, 0); e.Accepts {
				key[len(key)-1] = 1
			}
		}
		if tails && counts[state] == 1 && state != 0 {
			continue
		}
		number, known := numbers[string(key)]
		if !known || state == 0 {
			number = fsm.State(len(a.States))
			numbers[string(key)], a.States = number, append(a.States, slices.Clone(edges))
		}
		merged[state] = number
	}
	if observes == machine.Numbers {
		a.Words = t.ranked()
	}
	return a
}

// ranked lists the words in order.
func (t *Trie) ranked() (words []int32) {
	for stack := []fsm.State{0}; len(stack) > 0; {
		state := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; t.isWord[state] {
			words = append(words, t.search.Nodes[t.search.Output[state]].Value)
		}
		_, children := t.search.Edges(state)
		for _, child := range slices.Backward(children) {
			stack = append(stack, child)
		}
	}
	return words
}
