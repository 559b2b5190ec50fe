// Package automata builds the automata of regular expressions.
//
// Each has a minimized table, which finds the matches that start at one offset. Where the exact table would be
// too large, the table is of a relaxed expression or is cut short, and an automaton on bit sets settles its doubts.
package automata

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/byteset"
)

// maxEntries bounds the words and jumps of one automaton on bit sets, to about 2 MB of source.
const maxEntries = 1 << 16

// One of those takes about as much source as so many cells of a table.
const cellsPerEntry = 6

// A table that is cut short follows no state that takes more bits of luck to reach.
const maxSurprise = 18

// Rules say which match an automaton gives at a start. With none it is the longest, and then that of the first member.
type Rules struct {
	Shortest   bool // any will do
	First      bool // it is of the first member that has one
	Ordered    bool // the span of a member is the one that package regexp takes
	ChecksEnds bool // the template may refuse an end
}

// A Budget bounds a table.
type Budget struct {
	Transitions    int
	CutTransitions int // of one that is cut short
	Depth          int // a run that fails may take so many steps at each start
	Certain        int // the bits of luck that a run has for nothing, since it starts where a required part was found
	RelaxFrom      int // the least count that may be read as having no limit
}

// An Automaton finds the matches of one expression, or of a group.
type Automaton struct {
	Patterns []int // of its members

	table   *table
	sure    int      // if not 0, the table is relaxed, and only its matches of up to so many bytes are sure
	bitSets *bitSets // nil if the table is exact
	program *program // with those, if priorities matter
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

// relaxed returns a tree in which no repeat has a limit of from or more, and the least limit that was lifted, or 0.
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

// A Size says what an automaton takes.
type Size struct {
	Exact             bool // its table is, and it has no bit sets
	Positions, States int
	Entries           int
	Steps             int // the most look-ups for a character
}

// Size returns that of a, which is of one tree.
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

// A search skips to the bytes that can start a match if they have less than this share of a text.
const sparseShare = 140

// ScanCost returns the millionths of a cycle for each byte that it takes to try a at every offset.
func (a *Automaton) ScanCost() int64 {
	const cycle = 1_000_000
	if a.table.anchored() {
		return cycle / 10 // once in a line
	}
	runs := 60 * a.table.survival()
	if share := a.table.startBytes().Share(); share < sparseShare {
		return cycle + 25*cycle*share/byteset.Whole + runs
	}
	return 5*cycle + runs
}
