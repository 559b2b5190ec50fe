package plan

import (
	"fmt"
	"strconv"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	// maxSwitchEdges keeps a switch to about ten seconds in the compiler.
	maxSwitchEdges = 70_000
	// maxTableEntries is about 150 MB of source.
	maxTableEntries = 20_000_000

	tinySwitchEdges = 32       // a switch of this size is shorter than any table
	codeBytes       = 48 << 10 // of source that is not tables, at most
)

// A Machine is an automaton and its form.
type Machine struct {
	*build.Automaton
	pack.Layout
	Role   string
	Reason string // for the back end
}

// tableBudget returns the source that automata and filters may take. The whole
// file is to be within 512 KB plus 24 times the list.
func tableBudget(s *spec.Spec) int {
	budget := 512<<10 - codeBytes
	for i, pattern := range s.Patterns {
		const perPattern = 30 // its place in the tables of patterns and of nodes
		budget += 24*(len(pattern)+1) - len(ucd.Quote(pattern)) - perPattern
		if len(s.Labels) > 0 {
			budget += 20 * len(s.Labels[i])
		}
	}
	for _, phrase := range s.Rules.Allow {
		budget += 24 * (len(phrase) + 1)
	}
	return budget
}

func edges(a *build.Automaton) (n int) {
	for state := range fsm.State(a.Len()) {
		labels, _ := a.Edges(state)
		n += len(labels)
	}
	return n
}

// tooBig refuses a back end that the compiler could not take.
func tooBig(a *build.Automaton, backend spec.Backend) error {
	switch {
	case backend == spec.Switch && edges(a) > maxSwitchEdges:
		return fmt.Errorf("-backend switch is limited to %d edges, to keep it quick to compile, and this list has %d; use -backend compact or auto",
			maxSwitchEdges, edges(a))
	case backend == spec.Table && a.Len()*a.Symbols > maxTableEntries:
		return fmt.Errorf("-backend table is limited to %d entries, to keep it quick to compile, and this list has %d states × %d classes; use -backend compact or auto",
			maxTableEntries, a.Len(), a.Symbols)
	}
	return nil
}

// numberSource returns the most source that a packed number up to n takes, on average.
// Its top byte is mostly small and so printable; the others are mostly escapes.
func numberSource(n int) int {
	width := pack.Width(n)
	if n>>(8*width-8) < 63 {
		return 3*width - 2
	}
	return 3 * width
}

func tableSource(a *build.Automaton) int {
	entry := numberSource(a.Len()) + 1
	if a.Len()*a.Symbols <= pack.MaxHotArray {
		entry = len(strconv.Itoa(a.Len()/2) + ", ")
	}
	return a.Len() * (a.Symbols*entry + 10)
}

// compactSource returns the source of a compact automaton with no dense rows, and that of each row.
func compactSource(a *build.Automaton) (base, row int) {
	n := edges(a)
	target, label := numberSource(8*n+a.Symbols*min(a.Len(), 1000)), numberSource(a.Symbols)
	branches := max(n-a.Len(), 0) + min(len(a.Nodes), a.Len())
	return a.Len()*(3+target+label) + 2*branches*(target+label) + len(a.Nodes)*8, a.Symbols * (target + 1)
}

// form gives an automaton the back end that was asked for, or else the one that is wanted here.
// If compact, it gets as many dense rows as denseBytes and the budget allow.
func (p *Plan) form(role string, a *build.Automaton, wanted spec.Backend, reason string, denseBytes int) (*Machine, error) {
	if p.Backend != spec.AutoBackend {
		wanted, reason = p.Backend, "-backend asks for it"
	}
	m := &Machine{Automaton: a, Role: role, Layout: pack.Layout{Backend: wanted}, Reason: reason}
	switch wanted {
	case spec.Table:
		p.spare -= tableSource(a)
	case spec.Compact:
		base, row := compactSource(a)
		m.DenseRows = max(1, min(denseBytes/(3*a.Symbols), (p.spare-base)/row))
		m.Open = p.Methods.Has(spec.Stream) && !p.Aligns || role == "search" && (p.Filter != nil || p.Methods.Has(spec.Lookup|spec.Prefix))
		p.spare -= base + m.DenseRows*row
	}
	return m, tooBig(a, wanted)
}

// side gives a form to an automaton that reads little text, so that size counts for more than speed.
func (p *Plan) side(role string, a *build.Automaton) (*Machine, error) {
	const denseBytes = 24 << 10
	switch {
	case edges(a) <= tinySwitchEdges:
		return p.form(role, a, spec.Switch, "it has so few edges that code is the shortest form", denseBytes)
	case a.Len()*a.Symbols <= pack.MaxArray && tableSource(a) < p.spare:
		return p.form(role, a, spec.Table, "a whole table is small", denseBytes)
	}
	return p.form(role, a, spec.Compact, "it reads little of a text, so failure links keep it small at little cost", denseBytes)
}
