package fsm

import "slices"

// Trie returns the anchored automaton of words, whose outputs are the words'
// indexes. Empty words are left out.
func Trie(words [][]Symbol, symbols int) *Machine { return buildTrie(words, symbols, 1) }

// Search returns the Aho-Corasick automaton of words. Each state outputs the
// words that end there, the longest first. It takes time linear in their length.
func Search(words [][]Symbol, symbols int) *Machine {
	m := buildTrie(words, symbols, 0)
	for state := range State(m.Len()) {
		labels, targets := m.Edges(state)
		for i, child := range targets {
			if state != 0 {
				m.Fallback[child] = m.Step(m.Fallback[state], labels[i])
			}
		}
		fallback := m.Fallback[state]
		if len(labels) == 0 {
			m.Open[state] = m.Open[fallback]
		}
		tail := &m.Output[state]
		for *tail != 0 {
			tail = &m.Nodes[*tail].Next
		}
		*tail = m.Output[fallback]
	}
	return m
}

// buildTrie makes the trie a level at a time. Word i gets node i+1.
func buildTrie(words [][]Symbol, symbols int, start State) *Machine {
	order, shared, size := sortWords(words)
	size += int(start)
	m := &Machine{
		States: States{
			Symbols: symbols, Start: start,
			Output: make([]int32, size), Open: make([]int32, size), Nodes: make([]Node, len(words)+1),
		},
		Fallback: make([]State, size),
		first:    make([]int32, size+1),
		labels:   make([]Symbol, size-1-int(start)),
		targets:  make([]State, size-1-int(start)),
	}
	for i := range words {
		m.Nodes[i+1].Value = int32(i)
	}

	// Sorted words visit the states of each level from left to right, so a count of each level's
	// states is enough to number them breadth first.
	var next []State // by depth - 1: the next free number
	for i, w := range order {
		for depth := int(shared[i]); depth < len(words[w]); depth++ {
			if depth == len(next) {
				next = append(next, 0)
			}
			next[depth]++
		}
	}
	free := start + 1
	for depth, count := range next {
		next[depth], free = free, free+count
	}

	path := []State{start}
	for i, w := range order {
		path = path[:shared[i]+1]
		for depth := int(shared[i]); depth < len(words[w]); depth++ {
			parent, child := path[depth], next[depth]
			next[depth]++
			m.labels[child-start-1], m.targets[child-start-1] = words[w][depth], child
			m.first[parent+1]++
			m.Open[parent] = int32(depth)
			path = append(path, child)
		}
		if end := path[len(path)-1]; m.Output[end] == 0 {
			m.Output[end] = w + 1
		} else {
			m.Nodes[order[i-1]+1].Next = w + 1
		}
	}
	for state := range size {
		m.first[state+1] += m.first[state]
	}
	return m
}

// sortWords returns the indexes of the words that are not empty, in order,
// how many symbols each shares with the one before, and the size of their trie.
func sortWords(words [][]Symbol) (order, shared []int32, states int) {
	// Each key packs a word's first symbols, so most comparisons need not read the words.
	type entry struct {
		key   uint64
		index int32
	}
	entries := make([]entry, 0, len(words))
	for i, word := range words {
		if len(word) == 0 {
			continue
		}
		e := entry{index: int32(i)}
		for j, symbol := range word[:min(len(word), 8)] {
			e.key |= uint64(min(symbol, 255)) << (56 - 8*j)
			if symbol >= 255 {
				break
			}
		}
		entries = append(entries, e)
	}
	slices.SortFunc(entries, func(a, b entry) int {
		switch {
		case a.key < b.key:
			return -1
		case a.key > b.key:
			return 1
		}
		if c := slices.Compare(words[a.index], words[b.index]); c != 0 {
			return c
		}
		return int(a.index - b.index)
	})

	order, shared, states = make([]int32, len(entries)), make([]int32, len(entries)), 1
	var previous []Symbol
	for i, e := range entries {
		word, n := words[e.index], 0
		for n < len(previous) && n < len(word) && previous[n] == word[n] {
			n++
		}
		order[i], shared[i], previous = e.index, int32(n), word
		states += len(word) - n
	}
	return order, shared, states
}
