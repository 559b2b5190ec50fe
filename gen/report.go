package gen

import (
	"github.com/dictgen/dictgen/gen/internal/emit"
	"github.com/dictgen/dictgen/gen/internal/engine/classrun"
	"github.com/dictgen/dictgen/gen/internal/engine/regex"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Report says what was built, and why.
type Report struct {
	Automata       []Automaton `json:"automata"`
	Strategy       string      `json:"strategy"` // as -strategy spells it; empty if no method searches
	StrategyReason string      `json:"strategyReason"`
	Notes          []string    `json:"notes"` // the other decisions, a sentence each
	TableBytes     int         `json:"tableBytes"`
	SourceBytes    int         `json:"sourceBytes"` // of every file but the test and the data

	Expressions []Expression `json:"-"` // for each pattern, if they are regular expressions
}

// An Expression says how one regular expression is searched for, and at what cost.
type Expression = regex.Cost

// An Automaton is one of those in a matcher.
type Automaton struct {
	Role          string `json:"role"`     // such as "search" or "allow"
	Observes      string `json:"observes"` // what it was minimized for, such as "pattern numbers"
	Symbols       int    `json:"symbols"`
	States        int    `json:"states"`
	Minimized     int    `json:"minimizedStates"`
	Backend       string `json:"backend"`
	BackendReason string `json:"backendReason"`
}

func newReport(p *plan.Plan, matcher *emit.Matcher) Report {
	r := Report{Automata: []Automaton{}, Notes: append([]string{}, p.Notes...)}
	r.Expressions = regex.CostsOf(p.Engine)
	if runs, ok := p.Engine.(*classrun.Engine); ok {
		r.Expressions = []Expression{{Literals: []string{}, Run: runs.Min, Engine: "masks", Steps: 1}}
	}
	if p.Scan.Strategy != spec.AutoStrategy {
		r.Strategy, r.StrategyReason = p.Scan.Strategy.String(), p.Reason
	}
	for _, a := range p.Summaries {
		r.Automata = append(r.Automata, Automaton(a))
	}
	for _, table := range matcher.Tables {
		r.TableBytes += table.Size()
	}
	for _, file := range matcher.Files {
		if file.Suffix != spec.DataSuffix {
			r.SourceBytes += len(file.Content)
		}
	}
	return r
}
