package fsm

import (
	"encoding/binary"
	"fmt"
	"slices"
)

// A Budget bounds the making of a DFA from an NFA.
type Budget struct {
	States int // of the DFA
	Work   int // a unit is one NFA edge followed; it takes at most about four bytes
}

func (b *Budget) spend(work int) bool {
	b.Work -= work
	return b.Work >= 0
}

// A BudgetError says that an automaton outgrew its budget.
type BudgetError struct {
	Word int // the word that seems most to blame
}

func (e *BudgetError) Error() string {
	return fmt.Sprintf("word %d takes the automaton over its budget", e.Word)
}

// Determinize runs the subset construction. With search set, a word may start
// at any place in the input. Otherwise the empty subset, state 0, completes
// the automaton. Each list of outputs is sorted by compare.
func (n *NFA) Determinize(search bool, compare func(a, b int32) int, budget *Budget) (*DFA, error) {
	n, err := n.withoutEpsilon(budget)
	if err != nil {
		return nil, err
	}
	d := &DFA{States: States{Symbols: n.symbols}}
	var (
		subsets [][]State
		numbers = map[string]State{}
		key     []byte
	)
	number := func(subset []State) State {
		slices.Sort(subset)
		subset, key = slices.Compact(subset), key[:0]
		for _, state := range subset {
			key = binary.AppendUvarint(key, uint64(state))
		}
		state, ok := numbers[string(key)]
		if !ok {
			state = State(len(subsets))
			numbers[string(key)], subsets = state, append(subsets, slices.Clone(subset))
		}
		return state
	}
	var restart []State
	if search {
		restart = n.initial
	}
	number(slices.Clone(restart))
	d.Start = number(slices.Clone(n.initial))

	nodes := newNodeSet()
	successors := make([][]State, n.symbols)
	for i := 0; i < len(subsets); i++ {
		var values []int32
		open, withinBudget := int32(0), len(subsets) <= budget.States && budget.spend(n.symbols)
		for _, state := range subsets[i] {
			s := &n.states[state]
			values = append(values, s.values...)
			for _, e := range s.edges {
				if withinBudget = withinBudget && budget.spend(len(e.on)); !withinBudget {
					break
				}
				open = max(open, s.depth)
				for _, symbol := range e.on {
					successors[symbol] = append(successors[symbol], e.to)
				}
			}
		}
		if !withinBudget {
			return nil, &BudgetError{n.busiestWord(subsets[i:])}
		}
		for symbol, subset := range successors {
			d.next = append(d.next, number(append(subset, restart...)))
			successors[symbol] = subset[:0]
		}
		slices.SortFunc(values, compare)
		list := int32(0)
		for _, value := range slices.Backward(slices.Compact(values)) {
			list = nodes.prepend(value, list)
		}
		d.Output, d.Open, subsets[i] = append(d.Output, list), append(d.Open, open), nil
	}
	d.Nodes = nodes.nodes
	return d, nil
}

// busiestWord returns the word whose states, weighted by their depth, occur most in the subsets.
// That word is blamed when the budget runs out.
func (n *NFA) busiestWord(subsets [][]State) int {
	weights := map[int32]int{}
	var busiest int32
	for _, subset := range subsets {
		for _, state := range subset {
			s := &n.states[state]
			if weights[s.word] += int(s.depth); weights[s.word] > weights[busiest] {
				busiest = s.word
			}
		}
	}
	return int(busiest)
}
