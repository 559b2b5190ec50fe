package fsm

// Minimize returns the smallest automaton with the outputs of d, by
// Hopcroft's algorithm, in O(symbols × states × log states) time.
func (d *DFA) Minimize() *DFA {
	first, incoming := d.invert()
	p := newPartition(d.Output, len(d.Nodes))
	sources := make([][]State, d.Symbols)
	var used []Symbol
	// The list of blocks is also the work list. A split appends its smaller half, and that half is
	// all that Hopcroft's algorithm needs to process again.
	for splitter := 0; splitter < len(p.blocks); splitter++ {
		b := p.blocks[splitter]
		for _, state := range p.states[b.from:b.to] {
			for _, edge := range incoming[first[state]:first[state+1]] {
				source, symbol := edge/int32(d.Symbols), edge%int32(d.Symbols)
				if len(sources[symbol]) == 0 {
					used = append(used, symbol)
				}
				sources[symbol] = append(sources[symbol], source)
			}
		}
		for _, symbol := range used {
			p.split(sources[symbol])
			sources[symbol] = sources[symbol][:0]
		}
		used = used[:0]
	}
	return d.quotient(p.blockOf, len(p.blocks), false)
}

// invert groups the transitions, as indexes into d.next, by their target.
func (d *DFA) invert() (first, incoming []int32) {
	first, incoming = make([]int32, d.Len()+2), make([]int32, len(d.next))
	for _, target := range d.next {
		first[target+2]++
	}
	for state := range d.Len() {
		first[state+2] += first[state+1]
	}
	for edge, target := range d.next {
		incoming[first[target+1]] = int32(edge)
		first[target+1]++
	}
	return first, incoming
}

// A partition keeps the states of each block side by side.
type partition struct {
	states  []State
	place   []int32 // of each state in states
	blockOf []int32
	blocks  []block
	touched []int32
}

// A block is states[from:to]. During a split, states[from:marked] are marked.
type block struct{ from, marked, to int32 }

func newPartition(colors []int32, count int) *partition {
	n := len(colors)
	p := &partition{
		states: make([]State, n), place: make([]int32, n), blockOf: make([]int32, n),
		blocks: []block{{to: int32(n)}},
	}
	byColor := make([][]State, count)
	for state, color := range colors {
		p.states[state], p.place[state] = State(state), int32(state)
		byColor[color] = append(byColor[color], State(state))
	}
	for _, states := range byColor {
		p.split(states)
	}
	return p
}

// split divides each block that holds some of the given states, but not only those, in two.
func (p *partition) split(states []State) {
	for _, state := range states {
		b := &p.blocks[p.blockOf[state]]
		if b.marked == b.from {
			p.touched = append(p.touched, p.blockOf[state])
		}
		at, other := p.place[state], p.states[b.marked]
		p.states[at], p.place[other] = other, at
		p.states[b.marked], p.place[state] = state, b.marked
		b.marked++
	}
	for _, i := range p.touched {
		b := p.blocks[i]
		small, large := block{b.from, b.from, b.marked}, block{b.marked, b.marked, b.to}
		if small.to-small.from > large.to-large.from {
			small, large = large, small
		}
		p.blocks[i] = large
		if small.from < small.to {
			for _, state := range p.states[small.from:small.to] {
				p.blockOf[state] = int32(len(p.blocks))
			}
			p.blocks = append(p.blocks, small)
		}
	}
	p.touched = p.touched[:0]
}
