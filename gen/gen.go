// Package gen generates a Go matcher for a list of patterns.
//
// Data flows one way: patterns become automata, which are minimized; a plan
// chooses their form and the way through text; they are packed into tables;
// and templates are filled in. The output depends on nothing but the [spec.Spec].
package gen

import (
	"errors"

	"github.com/dictgen/dictgen/gen/spec"
)

// A File is one generated file.
type File struct {
	Name    string // a base name, one of [spec.Spec.Files]
	Content []byte
}

// Output is all that Generate makes.
type Output struct {
	Files    []File   // the matcher comes first
	Declared []string // the package-level names in the files, tests included
	Warnings []string
	Report   Report
}

// A Report says what was built, and why.
type Report struct {
	Automata       []Automaton `json:"automata"`
	Strategy       string      `json:"strategy"` // as -strategy spells it; empty if no method searches
	StrategyReason string      `json:"strategyReason"`
	Notes          []string    `json:"notes"` // the other decisions, a sentence each
	TableBytes     int         `json:"tableBytes"`
	SourceBytes    int         `json:"sourceBytes"` // of every file but the test
}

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

// Generate returns the files of the matcher that s describes. An error that
// one pattern causes is an [*automaton.PatternError].
func Generate(s spec.Spec) (*Output, error) {
	return nil, errors.New("not written yet")
}
