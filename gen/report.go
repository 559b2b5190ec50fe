package gen

import (
	"github.com/dictgen/dictgen/gen/internal/emit"
	"github.com/dictgen/dictgen/gen/internal/engine/classrun"
	"github.com/dictgen/dictgen/gen/internal/engine/regex"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Report says what [Generate] built, and why. It is written for people: its words and figures may
// change in any release. The reasons also appear as comments in the generated file, so they name
// the command's flags.
type Report struct {
	Automata       []Automaton `json:"automata"`       // the matcher's automata, starting with the one for the search
	Strategy       string      `json:"strategy"`       // the name of the spec.Strategy in use; empty if no method searches
	StrategyReason string      `json:"strategyReason"` // why that strategy was chosen
	Notes          []string    `json:"notes"`          // the other decisions, a sentence each
	TableBytes     int         `json:"tableBytes"`     // the size of the matcher's tables
	SourceBytes    int         `json:"sourceBytes"`    // the size of the files, without the test and the data files

	// Expressions has an entry for each pattern, if the patterns are regular expressions.
	Expressions []Expression `json:"-"`
}

// An Expression says how the matcher searches for one regular expression, and at what cost. It has
// these fields:
//
//	Literals  []string // every match holds one of these, so the search looks for them first; may be empty
//	Run       int      // without Literals, every match holds this many bytes in a row from one set; may be 0
//	Engine    string   // what confirms a match: "none", "table", "bit sets" or "masks"
//	Positions int      // the characters in the expression, with its repeats written out
//	States    int      // the states of its table
//	Group     int      // how many expressions share that table; 0 if it is not shared
//	Entries   int      // the entries that it adds to the matcher's tables
//	Steps     int      // the most look-ups that its automaton makes for one character
//	Time      int      // its estimated time, in thousandths of a cycle for each byte of text
//	Cause     string   // of most of that time: "no literal", "common literal", "far start", "no table" or ""
type Expression = regex.Cost

// An Automaton reports the size and form of one generated automaton.
type Automaton struct {
	Role          string `json:"role"`            // its job, such as "search" or "allow"
	Observes      string `json:"observes"`        // what minimizing had to preserve, such as "pattern numbers"
	Symbols       int    `json:"symbols"`         // the classes of bytes or characters that it tells apart
	States        int    `json:"states"`          // the number of states before minimizing
	Minimized     int    `json:"minimizedStates"` // the number of states after minimizing
	Backend       string `json:"backend"`         // how it is stored, such as "switch" or "table"
	BackendReason string `json:"backendReason"`   // why that form was chosen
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
