package machine

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// Bind gives the settings of one machine. Infix is the name of the field that holds them, or empty if that is embedded.
func (m *Machine) Bind(b *setting.Binder, into *matcher.Machine, infix string) {
	b.Flag(&into.Anchored, m.Start != 0)
	b.Flag(&into.YesOrNo, m.Observes == YesOrNo)
	b.Flag(&into.Numbered, m.Observes == Numbers)
	b.Flag(&into.InCode, m.Backend == spec.Switch)
	b.Flag(&into.InRecords, m.Backend == spec.Compact)
	b.Flag(&into.InCells, m.cells != nil)
	b.Int(&into.LongestWord, m.Dict.Longest)
	if m.Observes != YesOrNo {
		m.bindNodes(b, into)
	}
	var order []fsm.State
	var numbers []int
	scale := 1
	switch {
	case m.cells != nil:
		m.bindCells(b, into)
		numbers = []int{0}
	case m.Backend == spec.Compact:
		numbers = m.bindRecords(b, into, infix)
	case m.Backend == spec.Switch:
		order, numbers = m.bindStates(b, into)
		m.bindCases(b, into, infix, order, numbers)
	default:
		order, numbers = m.bindStates(b, into)
		m.bindTransitions(b, into, order, numbers)
		scale = m.Len()
	}
	b.Int(&into.Start, numbers[m.Start])
	BindClasses(b, &into.Classes, m.Dict.Alphabet, scale)
}

// bindStates numbers the states from 0, with the accepting ones last.
func (m *Machine) bindStates(b *setting.Binder, into *matcher.Machine) (order []fsm.State, numbers []int) {
	var accepting []fsm.State
	for state, output := range m.Output {
		if output == 0 {
			order = append(order, fsm.State(state))
		} else {
			accepting = append(accepting, fsm.State(state))
		}
	}
	b.Int(&into.FirstAccepting, len(order))
	order, numbers = append(order, accepting...), make([]int, m.Len())
	for number, state := range order {
		numbers[state] = number
	}
	if m.Observes != YesOrNo {
		b.Column(&into.Outputs, pack.Values(len(accepting), func(i int) int { return int(m.Output[accepting[i]]) }))
	}
	b.Column(&into.Opens, pack.Values(len(order), func(i int) int { return int(m.Machine.Open[order[i]]) }))
	return order, numbers
}

func (m *Machine) bindTransitions(b *setting.Binder, into *matcher.Machine, order []fsm.State, numbers []int) {
	d, next := m.Complete(), make([]int, m.Len()*m.Symbols)
	for number, state := range order {
		for symbol, target := range d.Row(state) {
			next[symbol*len(order)+number] = numbers[target]
		}
	}
	table := b.Column(&into.Transitions, next)
	table.Note = fmt.Sprintf("It has a row of %d states for each of %d classes.", m.Len(), m.Symbols)
	table.Rows, table.MaxArray = describeClasses(m.Dict.Alphabet), pack.MaxHotArray
}

// bindCases gives the generated switch. It also gives the edges as tables, which the template uses
// in place of that code when it runs unspecialized.
func (m *Machine) bindCases(b *setting.Binder, into *matcher.Machine, infix string, order []fsm.State, numbers []int) {
	body, parts := switchCode(b.Name(infix+"Step"), m.Automaton, numbers)
	b.Code(&into.Cases, body)
	b.Extra = append(b.Extra, parts...)
	into.FirstEdges = []int{0}
	for _, state := range order {
		labels, targets := m.Edges(state)
		for i, target := range targets {
			into.EdgeClasses, into.EdgeTargets = append(into.EdgeClasses, int(labels[i])), append(into.EdgeTargets, numbers[target])
		}
		into.FirstEdges, into.Fallbacks = append(into.FirstEdges, len(into.EdgeTargets)), append(into.Fallbacks, numbers[m.Fallback[state]])
	}
}

func (m *Machine) bindNodes(b *setting.Binder, into *matcher.Machine) {
	// Node 0 is never read, so it gets the value that lets a formula take the place of the table.
	column := func(field *[]int, countsUp bool, at func(fsm.Node) int) {
		values := pack.Values(len(m.Nodes), func(i int) int { return at(m.Nodes[min(max(i, 1), len(m.Nodes)-1)]) })
		if countsUp {
			values[0] = -1
		}
		b.Column(field, values).Formula = true
	}
	column(&into.Links, false, func(n fsm.Node) int { return int(n.Next) })
	if m.Observes == Lengths {
		column(&into.Lengths, false, func(n fsm.Node) int { return int(n.Value) })
		return
	}
	column(&into.Lengths, false, func(n fsm.Node) int { return len(m.Dict.Words[n.Value]) })
	column(&into.Numbers, true, func(n fsm.Node) int { return int(n.Value) })
}
