package regex

import (
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/required"
)

// A Cost says how one expression is searched for.
type Cost struct {
	Literals  []string `json:"literals"`            // every match holds one; empty if none is looked for
	Run       int      `json:"run,omitempty"`       // if there are no literals, every match holds this many bytes in a row from a set; 0 if no run is looked for either
	Engine    string   `json:"engine"`              // what verifies a match: "none", "table" or "bit sets"
	Positions int      `json:"positions,omitempty"` // its characters, with repeats written out
	States    int      `json:"states,omitempty"`    // of its table
	Group     int      `json:"group,omitempty"`     // the expressions that share that table, if there are several
	Entries   int      `json:"entries"`             // that it adds to the tables of automata
	Steps     int      `json:"steps"`               // the most look-ups for each character that one run of its automaton reads
	Time      int      `json:"time"`                // an estimate, in thousandths of a cycle for each byte of text
	Cause     string   `json:"cause,omitempty"`     // of most of that time: "no literal", "common literal", "far start" or "no table"

	cost int64
}

// commonCost is the cost from which a literal counts as common in text.
const commonCost = required.Cycle / 10

func (c Cost) costing(cost int64) Cost {
	c.cost, c.Time = cost, int(cost*1000/required.Cycle)
	return c
}

func literalCost(words []string) Cost {
	c := Cost{Literals: words, Engine: "none"}.costing((&required.Part{Words: words}).Cost())
	if c.cost >= commonCost {
		c.Cause = "common literal"
	}
	return c
}

func (u *unit) costOf(tree *expression.Node) Cost {
	size := u.Size(tree)
	c := Cost{Literals: append([]string{}, u.words()...), Engine: "table", Positions: size.Positions, States: size.States, Entries: size.Entries, Steps: size.Steps}
	if u.part != nil {
		_, c.Run = u.part.Run()
	}
	if !size.Exact {
		c.Engine = "bit sets"
	}
	switch {
	case u.words() == nil:
		c.Cause = "no literal"
	case u.part.Lead.Far():
		c.Cause = "far start"
	case u.cost >= commonCost:
		c.Cause = "common literal"
	case !size.Exact:
		c.Cause = "no table"
	}
	return c.costing(u.cost)
}

// shareCost divides the cost of a group among its members, in proportion to what each cost alone.
func (p *Program) shareCost(group *unit) {
	apart := int64(1)
	for _, pattern := range group.Patterns {
		apart += p.Costs[pattern].cost
	}
	for _, pattern := range group.Patterns {
		c := group.costOf(p.trees[pattern]).costing(group.cost * p.Costs[pattern].cost / apart)
		if c.Cause = p.Costs[pattern].Cause; len(group.Patterns) > 1 {
			c.Group, c.Entries = len(group.Patterns), c.Entries/len(group.Patterns)
		}
		p.Costs[pattern] = c
	}
}
