// Package automata builds the automata of regular expressions.
//
// Each automaton has a minimized table, which finds the matches that start at one offset. Where the
// exact table would be too large, a rough one is built: the expression is relaxed, or the table is
// cut short. A position automaton on bit sets then decides what the rough table cannot.
package automata

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/byteset"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/required"
)

// maxEntries bounds the words and jumps of one automaton on bit sets, to about 2 MB of source.
const maxEntries = 1 << 16

// cellsPerEntry is how many cells of a table take as much source as one entry of a bit-set
// automaton.
const cellsPerEntry = 6

// maxSurprise bounds the states of a table that is cut short. A state is left out if the chance
// that text reaches it is below one in 2^maxSurprise.
const maxSurprise = 18

// Rules say which match an automaton gives at a start. By default it is the longest, and a tie goes
// to the first member.
type Rules struct {
	Shortest   bool // any match will do, so it stops at the first
	First      bool // the match is that of the first member that has one
	Ordered    bool // the span of a member is the one that package regexp takes
	ChecksEnds bool // the template may refuse an end
}

// A Budget bounds a table.
type Budget struct {
	Transitions    int
	CutTransitions int // the limit for a table that is cut short
	Depth          int // the most steps from a start to any state
	Certain        int // added to maxSurprise where a run starts at a required part, whose letters are then certain
	RelaxFrom      int // the least count that may be read as having no limit
}

// An Automaton finds the matches of one expression, or of a group.
type Automaton struct {
	Patterns []int // the numbers of its members

	table   *table
	sure    int      // if not 0, the table is relaxed, and only its matches of up to this many bytes are certain
	bitSets *bitSets // nil if the table is exact
	program *program // set beside bitSets if the order of alternatives matters
}

// New returns the automaton of one expression.
func New(pattern int, tree *expression.Node, rules Rules, budget Budget) (*Automaton, error) {
	if err := checkSize(tree); err != nil {
		return nil, err
	}
	s := newSymbols(tree)
	a := &Automaton{Patterns: []int{pattern}, table: exactTable(s, []*expression.Node{tree}, rules, budget)}
	if a.table != nil {
		return a, nil
	}
	positions := newPositions(tree)
	if a.bitSets = positions.bitSets(s, maxEntries); a.bitSets == nil {
		return nil, fmt.Errorf("the automaton of the expression has over %d entries, which is the limit; split it, or lower its counts", maxEntries)
	}
	// A table over its budget is still taken if what would replace it is no smaller.
	instead := Budget{Transitions: budget.CutTransitions + cellsPerEntry*a.bitSets.entries(), Depth: budget.Depth}
	if instead.Transitions > budget.Transitions && budget.CutTransitions > s.Size {
		if a.table = exactTable(s, []*expression.Node{tree}, rules, instead); a.table != nil {
			a.bitSets = nil
			return a, nil
		}
	}
	budget.Transitions = (budget.Transitions + budget.CutTransitions) / 2
	rough := tree
	for _, from := range []int{4 * budget.RelaxFrom, budget.RelaxFrom} {
		if looser, sure := relaxed(tree, from); sure != a.sure && a.table == nil {
			rough, a.sure = looser, sure
			a.table = exactTable(s, []*expression.Node{rough}, rules, budget)
		}
	}
	if a.table == nil {
		budget.Transitions = budget.CutTransitions
		a.table = newTable(s, determinize(s, []*expression.Node{rough}, rules, budget, true), rules)
	}
	if !rules.Ordered {
		return a, nil
	}
	var err error
	if differ, sure := spansDiffer(s, tree); differ || !sure {
		a.program, err = newProgram(tree, positions)
	}
	return a, err
}

// NewGroup returns one automaton for several expressions, or nil if its exact table would pass the budget.
func NewGroup(patterns []int, trees []*expression.Node, rules Rules, budget Budget) *Automaton {
	total := 0
	for _, tree := range trees {
		total += size(tree)
	}
	if total > 2*maxPositions {
		return nil
	}
	if t := exactTable(newSymbols(trees...), trees, rules, budget); t != nil {
		return &Automaton{Patterns: patterns, table: t}
	}
	return nil
}

func exactTable(s *symbols, trees []*expression.Node, rules Rules, budget Budget) *table {
	// Minimization seldom saves more than three states in four.
	generous := Budget{Transitions: 4 * budget.Transitions, Depth: budget.Depth}
	if d := determinize(s, trees, rules, generous, false); d != nil && d.Len()*(s.Size+1) <= budget.Transitions {
		return newTable(s, d, rules)
	}
	return nil
}

// relaxed returns a copy of n in which each repeat whose upper limit is at least from has no limit.
// It also returns the least limit that it removed, or 0.
func relaxed(n *expression.Node, from int) (_ *expression.Node, sure int) {
	if len(n.Parts) == 0 {
		return n, 0
	}
	looser := *n
	lift := func(limit int) {
		if limit != 0 && (sure == 0 || limit < sure) {
			sure = limit
		}
	}
	looser.Parts = slices.Clone(n.Parts)
	for i, part := range n.Parts {
		var limit int
		looser.Parts[i], limit = relaxed(part, from)
		lift(limit)
	}
	if n.Op == expression.Repeat && n.Max >= from && n.Max > n.Min && !mayBeEmpty(n.Parts[0]) {
		looser.Max = expression.Unbounded
		lift(n.Max)
	}
	return &looser, sure
}

// A Size describes how large an automaton is.
type Size struct {
	Exact             bool // its table is exact, so it has no bit sets
	Positions, States int
	Entries           int
	Steps             int // the most look-ups for a character
}

// Size returns the size of a. Tree is the expression whose positions are counted.
func (a *Automaton) Size(tree *expression.Node) Size {
	s := Size{Exact: a.Exact(), Positions: size(tree), States: len(a.table.rows), Entries: a.table.entries(), Steps: 1}
	if b := a.bitSets; b != nil {
		s.Entries, s.Steps = s.Entries+b.entries(), 3*len(b.shifts)+b.jumpCount
	}
	return s
}

// Wasteful reports whether a run can go on without limit and find no match.
func (a *Automaton) Wasteful() bool { return a.table.wasteful() }

// Exact reports whether its table needs no help from bit sets.
func (a *Automaton) Exact() bool { return a.bitSets == nil }

// sparseShare is the share of a text, in units of byteset.Whole, below which a search skips to the
// bytes that can start a match.
const sparseShare = 140

// ScanCost estimates the cost of trying a at every offset, in millionths of a cycle for each byte.
func (a *Automaton) ScanCost() int64 {
	const cycle = required.Cycle
	if a.table.anchored() {
		return cycle / 10 // once in a line
	}
	runs := 60 * a.table.survival()
	if share := a.table.startBytes().Share(); share < sparseShare {
		return cycle + 25*cycle*share/byteset.Whole + runs
	}
	return 5*cycle + runs
}
