package regex

import (
	"errors"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/fsm"
)

// A DFA is the minimal deterministic automaton of an expression. State 0 is dead.
type DFA struct {
	*fsm.DFA
	Alphabet *alphabet.Alphabet
	Starts   [expression.Sides]fsm.State // by what comes before the match
}

// Ends reports whether a match ends in a state, given what comes after it.
func (d *DFA) Ends(state fsm.State, after expression.Side) bool { return d.Output[state]>>after&1 != 0 }

// Determinize returns the automaton of the matches that start at one offset, unless it passes so many transitions.
func Determinize(e *expression.Expression, transitions int) (*DFA, error) {
	p, err := newPositions(e.Tree)
	if err != nil {
		return nil, err
	}
	if d := p.determinize(false, transitions); d != nil {
		return d, nil
	}
	return nil, errors.New("the deterministic automaton of this expression is too large")
}

// A subset is a state before minimization.
type subset struct {
	live     bitset
	before   expression.Side
	restarts bool // a match may start at each offset to come
}

// determinize returns nil past so many transitions. An automaton that restarts has a
// symbol after those of the alphabet, which leads to the same state without that habit.
func (p *positions) determinize(restarts bool, transitions int) *DFA {
	const root = 1 // its first symbols lead to the starts, so that minimization keeps them
	symbols := max(p.Size+1, int(expression.Sides))
	subsets, numbers := make([]subset, 2), map[string]fsm.State{}
	number := func(s subset) fsm.State {
		if s.restarts {
			s.live = s.live.with(0)
		} else if s.live.empty() {
			return 0
		}
		key := s.live.key() + string(rune(s.before))
		if s.restarts {
			key += "+"
		}
		if numbers[key] == 0 {
			numbers[key], subsets = fsm.State(len(subsets)), append(subsets, s)
		}
		return numbers[key]
	}
	next, outputs := make([]fsm.State, 2*symbols), make([]int32, 2)
	for side := range expression.Sides {
		next[root*symbols+int(side)] = number(subset{p.none().with(0), side, restarts})
	}
	for state := root + 1; state < len(subsets); state++ {
		if len(subsets)*symbols > transitions {
			return nil
		}
		s, row := subsets[state], make([]fsm.State, symbols)
		reached, ends := p.reach(s)
		for symbol, side := range p.sides {
			row[symbol] = number(subset{reached[side].and(p.masks[symbol]), side, s.restarts})
		}
		row[p.Size] = number(subset{s.live, s.before, false})
		next, outputs = append(next, row...), append(outputs, ends)
	}
	states := fsm.States{Symbols: symbols, Start: root, Output: outputs, Nodes: make([]fsm.Node, 1<<expression.Sides)}
	d := &DFA{DFA: fsm.NewDFA(states, next).Minimize(), Alphabet: p.Alphabet}
	copy(d.Starts[:], d.Row(d.Start))
	return d
}

// reach returns, for each side after a subset, the positions that follow it, and a bit if a match ends there.
func (p *positions) reach(s subset) (reached [expression.Sides]bitset, ends int32) {
	for after := range expression.Sides {
		follow, all := p.follow(expression.Between(s.before, after)), p.none()
		for position := range s.live.all() {
			for i, word := range follow[position] {
				all[i] |= word
			}
		}
		if reached[after] = all; all.has(0) {
			ends |= 1 << after
		}
	}
	return reached, ends
}

// cells returns the table that the template's dictRunTable reads: the four starts, and then for
// each state a row for the symbols, for the end of restarts and for the end of the text. An
// entry is twice the next state, plus one if a match ends before the symbol.
func (p *positions) cells(d *DFA) (cells []uint64) {
	for _, start := range d.Starts {
		cells = append(cells, uint64(start))
	}
	for state := range fsm.State(d.Len()) {
		cell := func(target fsm.State, after expression.Side) uint64 {
			return uint64(target<<1 | d.Output[state]>>after&1)
		}
		for symbol, side := range p.sides {
			cells = append(cells, cell(d.Row(state)[symbol], side))
		}
		cells = append(cells, uint64(d.Row(state)[p.Size]<<1), cell(0, expression.Edge))
	}
	return cells
}
