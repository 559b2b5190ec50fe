package fsm

// A DFA is a complete deterministic automaton.
type DFA struct {
	States
	next []State // a row of Symbols entries for each state
}

// NewDFA returns the automaton with the given transitions: a row of them for each state.
func NewDFA(states States, next []State) *DFA { return &DFA{states, next} }

// Row returns the successors of a state, by symbol.
func (d *DFA) Row(state State) []State {
	return d.next[int(state)*d.Symbols:][:d.Symbols]
}

// Complete resolves the failure links of m. It needs m.Len()*m.Symbols entries.
func (m *Machine) Complete() *DFA { return &DFA{m.States, m.Rows(m.Len())} }

// Rows returns the complete rows of the first n states, one after another.
func (m *Machine) Rows(n int) []State {
	d := DFA{m.States, make([]State, n*m.Symbols)}
	for state := range State(n) {
		row := d.Row(state)
		copy(row, d.Row(m.Fallback[state]))
		labels, targets := m.Edges(state)
		for i, symbol := range labels {
			row[symbol] = targets[i]
		}
	}
	return d.next
}

// Sparse returns d with failure links. A state falls back to where its
// shortest input leads without its first symbol, and keeps the transitions in
// which it differs from that state. For a dictionary this gives back the trie.
func (d *DFA) Sparse() *Machine {
	m := &Machine{States: d.States, Fallback: make([]State, d.Len()), first: make([]int32, 1, d.Len()+1)}
	reached := d.Start
	for state := range State(d.Len()) {
		inherited := d.Row(m.Fallback[state])
		if state == 0 {
			inherited = make([]State, d.Symbols)
		}
		for symbol, target := range d.Row(state) {
			if target > reached {
				reached, m.Fallback[target] = target, inherited[symbol]
			}
			if target != inherited[symbol] {
				m.labels, m.targets = append(m.labels, Symbol(symbol)), append(m.targets, target)
			}
		}
		m.first = append(m.first, int32(len(m.labels)))
	}
	return m
}

// YesOrNo returns the automaton that only says whether there has been an
// output: all states with outputs become one, which is never left.
func (d *DFA) YesOrNo() *DFA {
	class := make([]int32, d.Len())
	for state, list := range d.Output {
		if class[state] = int32(state); list != 0 {
			class[state] = int32(d.Len())
		}
	}
	q := d.quotient(class, d.Len()+1, true)
	q.Nodes = make([]Node, 2)
	for state, list := range q.Output {
		q.Output[state] = min(list, 1)
	}
	return q
}

// quotient merges the states of each class, and keeps the classes that can be
// reached. If absorb is set, a state with outputs leads only to itself.
func (d *DFA) quotient(class []int32, classes int, absorb bool) *DFA {
	q := &DFA{States: States{Symbols: d.Symbols, Nodes: d.Nodes}}
	numbers := make([]State, classes) // the new state of each class plus one, or 0 if it has none yet
	var members []State
	number := func(state State) State {
		if numbers[class[state]] == 0 {
			members = append(members, state)
			numbers[class[state]] = State(len(members))
		}
		return numbers[class[state]] - 1
	}
	number(0)
	q.Start = number(d.Start)
	for i := 0; i < len(members); i++ {
		state := members[i]
		q.Output = append(q.Output, d.Output[state])
		for _, target := range d.Row(state) {
			if absorb && d.Output[state] != 0 {
				target = state
			}
			q.next = append(q.next, number(target))
		}
	}
	q.Open = make([]int32, len(members))
	for state, open := range d.Open {
		if n := numbers[class[state]] - 1; n >= 0 {
			q.Open[n] = max(q.Open[n], open)
		}
	}
	return q
}

// Equivalent reports whether a and b, which share their symbols and nodes,
// give the same output after every input. It explores their product.
func Equivalent(a, b *DFA) bool {
	type pair struct{ a, b State }
	queue := []pair{{a.Start, b.Start}}
	seen := map[pair]bool{queue[0]: true}
	for ; len(queue) > 0; queue = queue[1:] {
		p := queue[0]
		if a.Output[p.a] != b.Output[p.b] {
			return false
		}
		for symbol, target := range a.Row(p.a) {
			if next := (pair{target, b.Row(p.b)[symbol]}); !seen[next] {
				seen[next] = true
				queue = append(queue, next)
			}
		}
	}
	return true
}
