package automata

import (
	"cmp"
	"container/heap"
	"encoding/binary"
	"errors"
	"math/bits"
	"regexp/syntax"
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/byteset"
)

// A DFA is the minimal deterministic automaton of the matches that start at one offset. State 0 is dead.
type DFA struct {
	*fsm.DFA
	Alphabet *alphabet.Alphabet
	Starts   [expression.Sides]fsm.State // by what comes before the match

	winners []winners // by output
}

// winners has, for each side after a state, one more than the member whose match ends there, or else 0.
type winners [expression.Sides]int

// These states come first before minimization. The doubt and root states each have an output of
// their own, equal to their number, so that minimization merges them with no other.
const (
	deadState  = iota
	doubtState // the table was cut short here, so it cannot tell whether there is a match
	rootState  // its first symbols lead to the starts, so that minimization keeps them
	fixedStates
)

// Ends reports whether a match ends in a state, given what comes after it.
func (d *DFA) Ends(state fsm.State, after expression.Side) bool { return d.winner(state, after) != 0 }

func (d *DFA) winner(state fsm.State, after expression.Side) int {
	return d.winners[d.Output[state]][after]
}

// Determinize returns the automaton of an expression, or an error if it would need more than the
// given number of transitions.
func Determinize(e *expression.Expression, transitions int) (*DFA, error) {
	if err := checkSize(e.Tree); err != nil {
		return nil, err
	}
	d := determinize(newSymbols(e.Tree), []*expression.Node{e.Tree}, Rules{}, Budget{Transitions: transitions, Depth: transitions}, false)
	if d == nil {
		return nil, errors.New("the deterministic automaton of this expression is too large")
	}
	return d, nil
}

// A subset is a state before minimization.
type subset struct {
	threads []int
	before  expression.Side
	depth   int
	row     []fsm.State // nil until it is followed
	output  int32
}

// A determinizer runs the subset construction. It follows the likeliest subsets first, so that a cut automaton is seldom in doubt.
type determinizer struct {
	*nfa
	*symbols
	Rules
	subsets []subset
	numbers map[string]fsm.State
	winners []winners
	queue   arrivals
	visited []int // the last closure that reached each instruction
	closure int
	dropped bool // a match has stopped a thread of lower priority
}

func newDeterminizer(s *symbols, trees []*expression.Node, rules Rules) *determinizer {
	z := &determinizer{nfa: newNFA(trees), symbols: s, Rules: rules, numbers: map[string]fsm.State{}}
	z.subsets, z.winners, z.visited = make([]subset, fixedStates), make([]winners, fixedStates), make([]int, len(z.code))
	return z
}

// determinize returns the minimal automaton of the trees. If that passes the budget, it cuts the
// automaton short if mayCut is set, and otherwise returns nil.
func determinize(s *symbols, trees []*expression.Node, rules Rules, budget Budget, mayCut bool) *DFA {
	z := newDeterminizer(s, trees, rules)
	starts, cut := z.run(budget, mayCut)
	if cut && !mayCut {
		return nil
	}
	d := &DFA{DFA: z.complete(starts).Minimize(), Alphabet: s.Alphabet, winners: z.winners}
	copy(d.Starts[:], d.Row(d.Start))
	return d
}

// run follows the subsets that the budget allows, and reports whether it left any.
func (z *determinizer) run(budget Budget, mayCut bool) (starts []fsm.State, cut bool) {
	for side := range expression.Sides {
		starts = append(starts, z.number(z.starts, side, 0))
		heap.Push(&z.queue, arrival{state: starts[side]})
	}
	for followed := 0; z.queue.Len() > 0 && (mayCut || !cut); {
		next := heap.Pop(&z.queue).(arrival)
		unlikely := mayCut && next.surprise > maxSurprise+budget.Certain
		switch depth := z.subsets[next.state].depth; {
		case z.subsets[next.state].row != nil:
		case depth == 0 || depth <= budget.Depth && followed*z.Size < budget.Transitions && !unlikely:
			z.follow(next)
			followed++
		default:
			cut = true
		}
	}
	return starts, cut
}

func (z *determinizer) number(threads []int, before expression.Side, depth int) fsm.State {
	if len(threads) == 0 {
		return deadState
	}
	if z.assertions == 0 {
		before = expression.Other
	}
	if z.Ordered {
		z.closure++
		threads = slices.DeleteFunc(slices.Clone(threads), func(thread int) (repeats bool) {
			repeats, z.visited[thread] = z.visited[thread] == z.closure, z.closure
			return repeats
		})
	} else {
		threads = slices.Compact(slices.Sorted(slices.Values(threads)))
	}
	key := []byte{byte(before)}
	for _, thread := range threads {
		key = binary.AppendUvarint(key, uint64(thread))
	}
	state, known := z.numbers[string(key)]
	if !known {
		state = fsm.State(len(z.subsets))
		z.numbers[string(key)], z.subsets = state, append(z.subsets, subset{threads: threads, before: before, depth: depth})
	}
	z.subsets[state].depth = min(z.subsets[state].depth, depth)
	return state
}

// follow gives a subset its row and output, and queues its successors.
func (z *determinizer) follow(from arrival) {
	s := z.subsets[from.state]
	var ends winners
	var readers []int
	targets := make([][]int, z.Size)
	for after := range expression.Sides {
		if after == 0 || z.assertions != 0 {
			readers, ends[after] = z.close(s.threads, expression.Between(s.before, after).Holds())
		} else {
			ends[after] = ends[0]
			continue
		}
		for _, reader := range readers {
			for _, symbol := range z.ofNode[z.code[reader].node] {
				if z.sides[symbol] == after {
					targets[symbol] = append(targets[symbol], z.code[reader].next)
				}
			}
		}
	}
	row, shares := make([]fsm.State, z.Size), map[fsm.State]int64{}
	for symbol, threads := range targets {
		row[symbol] = z.number(threads, z.sides[symbol], s.depth+1)
		shares[row[symbol]] += z.shares[symbol]
	}
	for state, share := range shares {
		if state != deadState && z.subsets[state].row == nil {
			heap.Push(&z.queue, arrival{from.surprise + bits.Len64(uint64(byteset.Whole/(share+1))), state})
		}
	}
	z.subsets[from.state].row, z.subsets[from.state].output = row, z.outputOf(ends)
}

func (z *determinizer) outputOf(ends winners) int32 {
	if !slices.Contains(z.winners, ends) {
		z.winners = append(z.winners, ends)
	}
	return int32(slices.Index(z.winners, ends))
}

// close follows threads as far as they go without reading. It returns the
// instructions that read next, and one more than the first member that accepts.
func (z *determinizer) close(threads []int, holds syntax.EmptyOp) (readers []int, winner int) {
	z.closure++
	stack, matched := slices.Clone(threads), -1
	for slices.Reverse(stack); len(stack) > 0; {
		at := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		i := z.code[at]
		if z.visited[at] == z.closure || z.First && winner != 0 && i.member >= winner {
			continue
		}
		switch z.visited[at] = z.closure; {
		case i.op == opRead && z.Ordered && i.member == matched:
			z.dropped = true
		case i.op == opRead:
			readers = append(readers, at)
		case i.op == opSplit:
			stack = append(stack, i.other, i.next)
		case i.op == opAssert && holds&i.node.Needs != 0:
			stack = append(stack, i.next)
		case i.op == opAccept && z.Shortest:
			return nil, 1 + i.member
		case i.op == opAccept:
			winner, matched = cmp.Or(winner, 1+i.member), i.member
		}
	}
	return readers, winner
}

// complete returns the automaton of the subsets that were followed. The others become the state of doubt.
func (z *determinizer) complete(starts []fsm.State) *fsm.DFA {
	numbers, outputs := []fsm.State{deadState, doubtState, rootState}, []int32{0, doubtState, rootState}
	for _, s := range z.subsets[fixedStates:] {
		if s.row == nil {
			numbers = append(numbers, doubtState)
		} else {
			numbers, outputs = append(numbers, fsm.State(len(outputs))), append(outputs, s.output)
		}
	}
	z.subsets[doubtState].row, z.subsets[rootState].row = slices.Repeat([]fsm.State{doubtState}, z.Size), starts
	width := max(z.Size, len(starts))
	next := make([]fsm.State, len(outputs)*width)
	for state, s := range z.subsets {
		for symbol, target := range s.row {
			next[int(numbers[state])*width+symbol] = numbers[target]
		}
	}
	return fsm.NewDFA(fsm.States{Symbols: width, Start: rootState, Output: outputs, Nodes: make([]fsm.Node, len(z.winners))}, next)
}

// An arrival is one way to reach a state. Its surprise estimates -log2 of the chance that text
// takes that way.
type arrival struct {
	surprise int
	state    fsm.State
}

// arrivals is a heap, with the likeliest arrival first.
type arrivals []arrival

func (h arrivals) Len() int      { return len(h) }
func (h arrivals) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *arrivals) Push(a any)   { *h = append(*h, a.(arrival)) }

func (h arrivals) Less(i, j int) bool {
	return h[i].surprise < h[j].surprise || h[i].surprise == h[j].surprise && h[i].state < h[j].state
}

func (h *arrivals) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
