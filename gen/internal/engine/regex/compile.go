// Package regex turns a list of regular expressions into the tables of a generated matcher.
//
// An expression that is a few literals becomes those. Any other gets a required part, which every match
// holds, and an automaton, which is run where the required part is found. The words of both kinds are
// left to a literal search. The arithmetic is in integers, so every machine chooses alike.
package regex

import (
	"fmt"
	"maps"
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
)

const (
	// An automaton is determinized if it then has no more transitions than its share of these, within the two bounds.
	allTransitions, leastTransitions, mostTransitions = 400_000, 128, 4096

	// maxEntries bounds the words and jumps of one automaton on bit sets, to about 2 MB of source.
	maxEntries = 1 << 16

	// An automaton that can read more than shortMatch characters has three words of a search's stack, which must stay under 128 KB.
	shortMatch, maxLong = 64, 4096

	// horizon is the furthest that a search looks past the start of a match, for the required part of one that starts earlier.
	horizon = 256
)

// A Program is a list of expressions, compiled.
type Program struct {
	Words []string      // for the literal search, in order
	Fold  alphabet.Fold // of the literal search
	Costs []Cost        // of each expression

	triggers map[string][]trigger
	machines []*machine // those that are long come first
}

// A Cost says how one expression is searched for.
type Cost struct {
	Literals  []string `json:"literals"`            // every match holds one; empty if there are none of use
	Run       int      `json:"run,omitempty"`       // with none, every match holds so many bytes in a row from a set; 0 if it starts the text
	Engine    string   `json:"engine"`              // what verifies a match: "none", "table" or "bit sets"
	Positions int      `json:"positions,omitempty"` // its characters, with repeats written out
	States    int      `json:"states,omitempty"`    // of a table
	Entries   int      `json:"entries"`             // that it adds to the tables of automata
	Steps     int      `json:"steps"`               // the most look-ups for each character that its automaton reads
}

// A trigger is what a literal means for one expression.
type trigger struct {
	pattern  int
	machine  *machine // nil if the word is a match
	spelling string   // if not empty, it is one only when written so
}

// A machine is the automaton of one expression.
type machine struct {
	*positions
	*required
	pattern int
	long    bool
	cells   []uint64 // if it is determinized
	edges   *edges   // if not
}

// New compiles a list. One expression that passes a limit gives an [*alphabet.PatternError].
func New(list []*expression.Expression) (*Program, error) {
	p := &Program{Costs: make([]Cost, len(list)), triggers: map[string][]trigger{}}
	for _, e := range list {
		p.Fold = max(p.Fold, e.Fold)
	}
	var rest []int
	for i, e := range list {
		if !p.addLiterals(i, e.Tree) {
			rest = append(rest, i)
		}
	}
	var short []*machine
	for _, i := range rest {
		m, err := p.newMachine(i, list[i].Tree, min(max(allTransitions/len(rest), leastTransitions), mostTransitions))
		if err == nil && m.long && len(p.machines) == maxLong {
			err = fmt.Errorf("a list may have %d expressions that can match over %d characters; split it among several matchers", maxLong, shortMatch)
		}
		if err != nil {
			return nil, &alphabet.PatternError{Pattern: i, Err: err}
		}
		if m.long {
			p.machines = append(p.machines, m)
		} else {
			short = append(short, m)
		}
	}
	p.machines, p.Words = append(p.machines, short...), slices.Sorted(maps.Keys(p.triggers))
	return p, nil
}

// addLiterals reports whether the literal search alone can find the matches of an expression.
func (p *Program) addLiterals(pattern int, tree *expression.Node) bool {
	words := language(tree, p.Fold)
	for _, word := range words {
		p.triggers[word] = append(p.triggers[word], trigger{pattern: pattern})
	}
	if words == nil && p.Fold != alphabet.FoldNone {
		words = language(tree, alphabet.FoldNone)
		for _, spelling := range words {
			word := p.Fold.Form(spelling)
			p.triggers[word] = append(p.triggers[word], trigger{pattern: pattern, spelling: spelling})
		}
	}
	p.Costs[pattern] = Cost{Literals: words, Engine: "none"}
	return words != nil
}

func (p *Program) newMachine(pattern int, tree *expression.Node, transitions int) (m *machine, err error) {
	m = &machine{pattern: pattern}
	if m.positions, err = newPositions(tree); err != nil {
		return nil, err
	}
	m.required = bestRequired(tree, p.Fold)
	for _, word := range m.required.words {
		p.triggers[word] = append(p.triggers[word], trigger{pattern: pattern, machine: m})
	}
	m.long = m.required.words == nil || longestMatch(tree) > shortMatch
	cost := &p.Costs[pattern]
	*cost = Cost{Literals: append([]string{}, m.required.words...), Run: m.run.least, Positions: len(m.letters) - 1}

	// Minimization seldom saves more than three states in four.
	if d := m.determinize(true, 4*transitions); d != nil && d.Len()*(m.Size+2) <= transitions {
		m.cells = m.positions.cells(d)
		cost.Engine, cost.States, cost.Entries, cost.Steps = "table", d.Len(), len(m.cells), 1
	} else {
		words := m.positions.words()
		if m.edges = m.positions.edges(maxEntries - (m.Size+2)*words); m.edges == nil {
			return nil, fmt.Errorf("the automaton of the expression has over %d entries, which is the limit; split it, or lower its counts", maxEntries)
		}
		cost.Engine, cost.Entries, cost.Steps = "bit sets", (m.Size+2)*words+m.edges.jumpCount, 3*words+m.edges.jumpCount
	}
	for i := range m.layers {
		m.layers[i].follow = nil // they can be large
	}
	return m, nil
}

// longestMatch returns the most characters that a match of n has, up to unbounded.
func longestMatch(n *expression.Node) (most int) {
	for _, part := range n.Parts {
		if n.Op == expression.Choice {
			most = max(most, longestMatch(part))
		} else {
			most = min(most+longestMatch(part), unbounded)
		}
	}
	switch {
	case n.Op == expression.Chars:
		return 1
	case n.Op == expression.Repeat && n.Max == expression.Unbounded:
		return unbounded
	case n.Op == expression.Repeat:
		return min(most*n.Max, unbounded)
	}
	return most
}
