package machine

import (
	"strconv"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	// maxSwitchEdges keeps a switch to about ten seconds in the compiler.
	maxSwitchEdges = 70_000
	// maxTableEntries is about 150 MB of source.
	maxTableEntries = 20_000_000

	tinySwitchEdges = 32       // a switch of this size is shorter than any table
	minDenseBytes   = 24 << 10 // the bytes of dense rows that a compact automaton may have, even over its budget
)

// A Machine is an automaton together with its back end.
type Machine struct {
	*Automaton
	Backend   spec.Backend
	DenseRows int  // of a compact one: how many of the shallowest states get a whole row
	Open      bool // the code asks how far states are into a pattern

	cells *cells // if not nil, it takes the place of the back end
}

func (a *Automaton) summary(role, backend, reason string) planning.Summary {
	return planning.Summary{
		Role: role, Observes: a.Observes.String(), Symbols: a.Symbols, States: a.Before, Minimized: a.Len(),
		Backend: backend, BackendReason: reason,
	}
}

func edges(a *Automaton) (n int) {
	for state := range fsm.State(a.Len()) {
		labels, _ := a.Edges(state)
		n += len(labels)
	}
	return n
}

// TooBig refuses a back end that the compiler could not take.
func TooBig(a *Automaton, backend spec.Backend) error {
	switch {
	case backend == spec.Switch && edges(a) > maxSwitchEdges:
		return wording.Errorf("{-backend switch} is limited to %d edges, to keep it quick to compile, and this list has %d; {use -backend compact or auto}",
			maxSwitchEdges, edges(a))
	case backend == spec.Table && a.Len()*a.Symbols > maxTableEntries:
		return wording.Errorf("{-backend table} is limited to %d entries, to keep it quick to compile, and this list has %d states × %d classes; {use -backend compact or auto}",
			maxTableEntries, a.Len(), a.Symbols)
	}
	return nil
}

// numberSource estimates the bytes of source that a packed number up to n takes. Its top byte is
// mostly small and so printable, and the others are mostly escapes.
func numberSource(n int) int {
	width := pack.Width(n)
	if n>>(8*width-8) < 63 {
		return 3*width - 2
	}
	return 3 * width
}

// TableSize returns the size of an automaton as a whole table.
func TableSize(a *Automaton) pack.Size {
	entry := numberSource(a.Len()) - 1 // most transitions lead to shallow states, whose numbers are small
	if a.Len()*a.Symbols <= pack.MaxHotArray {
		entry = len(strconv.Itoa(a.Len()/4) + ", ")
	}
	return nodesSize(a).Plus(pack.Size{Source: a.Len() * (a.Symbols*entry + 5), Data: a.Len() * (a.Symbols*pack.Width(a.Len()) + 2)})
}

func nodesSize(a *Automaton) pack.Size {
	return pack.Size{Source: 9 * len(a.Nodes), Data: 4 * len(a.Nodes)}
}

// CompactSize returns the size of a compact automaton with no dense rows, and that of each row.
func CompactSize(a *Automaton) (base, row pack.Size) {
	n := edges(a)
	offset := 8*n + a.Symbols*min(a.Len(), 1000)
	branches := max(n-a.Len(), 0) + min(len(a.Nodes), a.Len())
	of := func(target, label int) (base, row int) {
		return a.Len()*(2+target+label) + 2*branches*(target+label), a.Symbols * target
	}
	base.Source, row.Source = of(numberSource(offset), numberSource(a.Symbols))
	base.Data, row.Data = of(pack.Width(offset), pack.Width(a.Symbols))
	return base.Plus(nodesSize(a)), row
}

// Form gives an automaton the back end that -backend forces, or else the wanted one, and charges it
// to the budget. A compact automaton gets as many dense rows as denseBytes and the budget allow.
func Form(c *planning.Context, role string, a *Automaton, wanted spec.Backend, reason string, denseBytes int) (*Machine, error) {
	if c.Backend != spec.AutoBackend {
		wanted, reason = c.Backend, "-backend asks for it"
	}
	m := &Machine{Automaton: a, Backend: wanted, Open: c.Methods.Has(spec.Stream)}
	c.Summaries = append(c.Summaries, a.summary(role, wanted.String(), reason))
	switch wanted {
	case spec.Table:
		c.Spend(TableSize(a))
	case spec.Compact:
		base, row := CompactSize(a)
		c.Spend(base)
		m.DenseRows = max(1, min(denseBytes/row.Data, max(minDenseBytes, c.Spare.Data)/row.Data, max(3*minDenseBytes, c.Spare.Source)/row.Source))
		c.Spend(pack.Size{Source: m.DenseRows * row.Source, Data: m.DenseRows * row.Data})
	}
	return m, TooBig(a, wanted)
}

// Side chooses the back end of an automaton that reads little text, for which size matters more
// than speed.
func Side(c *planning.Context, role string, a *Automaton) (*Machine, error) {
	const smallTable, denseBytes = 2 << 10, 2 << 10
	switch {
	case edges(a) <= tinySwitchEdges:
		return Form(c, role, a, spec.Switch, "it has so few edges that code is the shortest form", denseBytes)
	case a.Len()*a.Symbols <= smallTable:
		return Form(c, role, a, spec.Table, "a whole table is small", denseBytes)
	}
	return Form(c, role, a, spec.Compact, "it reads little of a text, so failure links keep it small at little cost", denseBytes)
}
