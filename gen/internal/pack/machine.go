package pack

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Layout says how to pack an automaton.
type Layout struct {
	Backend   spec.Backend
	DenseRows int  // of a compact one: how many of the shallowest states get a whole row
	Open      bool // the code asks how far states are into a pattern
}

// A Machine is a packed automaton.
type Machine struct {
	Start   int
	Numbers []int // the code's number for each state

	Classes

	Compact *Compact // the compact back end, or for the other two:

	FirstAccepting int
	Next           *Column // nil for a switch
	Outputs, Opens *Column

	// The nodes of the lists of outputs. All are nil for yes or no, and Value for lengths.
	Value, Length, Link *Column
}

// Machine adds the tables of an automaton, whose names start with prefix.
func (s *Set) Machine(prefix string, a *build.Automaton, layout Layout) *Machine {
	m := new(Machine)
	scale := 1
	if layout.Backend == spec.Table {
		scale = a.Len()
	}
	m.Classes = s.classes(prefix, a.Dict.Alphabet, scale)
	if a.Observes != build.YesOrNo {
		s.nodes(prefix, a, m)
	}
	if layout.Backend == spec.Compact {
		m.Compact, m.Numbers = s.compact(prefix, a, layout)
	} else {
		s.numbered(prefix, a, layout, m)
	}
	m.Start = m.Numbers[a.Start]
	return m
}

// numbered packs states that are numbered from 0, with the accepting ones last.
func (s *Set) numbered(prefix string, a *build.Automaton, layout Layout, m *Machine) {
	var order, accepting []fsm.State
	for state, output := range a.Output {
		if output == 0 {
			order = append(order, fsm.State(state))
		} else {
			accepting = append(accepting, fsm.State(state))
		}
	}
	m.FirstAccepting, order = len(order), append(order, accepting...)
	m.Numbers = make([]int, len(order))
	for number, state := range order {
		m.Numbers[state] = number
	}
	if a.Observes != build.YesOrNo && len(accepting) > 0 {
		m.Outputs = s.Column(prefix+"Outputs", "gives the first node of each accepting state.",
			Values(len(accepting), func(i int) int32 { return a.Output[accepting[i]] }))
	}
	m.Opens = s.Column(prefix+"Opens", "gives, by state, the most letters that an unfinished pattern has used.",
		Values(len(order), func(i int) int32 { return a.Open[order[i]] }))
	if layout.Backend != spec.Table {
		return
	}
	d, next := a.Complete(), make([]uint64, a.Len()*a.Symbols)
	for number, state := range order {
		for symbol, target := range d.Row(state) {
			next[symbol*len(order)+number] = uint64(m.Numbers[target])
		}
	}
	doc := fmt.Sprintf("gives the next state: a row of %d states for each of %d classes.", a.Len(), a.Symbols)
	m.Next = s.column(prefix+"Next", doc, next, describeClasses(a.Dict.Alphabet), MaxHotArray)
}

func (s *Set) nodes(prefix string, a *build.Automaton, m *Machine) {
	column := func(suffix, doc string, at func(fsm.Node) int) *Column {
		return s.ColumnOrConstant(prefix+suffix, doc, Values(len(a.Nodes), func(i int) int { return at(a.Nodes[i]) }), 1)
	}
	m.Link = column("Links", "gives the node after each in its list, or 0.", func(n fsm.Node) int { return int(n.Next) })
	m.Length = column("Lengths", "gives the letters in each node's match.", func(n fsm.Node) int {
		if a.Observes == build.Lengths {
			return int(n.Value)
		}
		return len(a.Dict.Words[n.Value])
	})
	if a.Observes == build.Lengths {
		return
	}
	m.Value = column("Numbers", "gives each node's pattern.", func(n fsm.Node) int { return int(n.Value) })
	for i, node := range a.Nodes[1:] {
		if int(node.Value) != i {
			return
		}
	}
	m.Value.At = func(node string) string { return node + " - 1" }
}
