// Package graph draws the automaton of a pattern list, as Graphviz DOT or Mermaid.
//
// A state with no edge for a letter leaves the letter to the state that its
// dashed failure link leads to or, if it has none, to the start. Under disguises
// the letters are those of the plain forms. Regular expressions have an automaton
// each, with no failure links; their trie is that of the literals which they hold.
package graph

import (
	"errors"
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/spec"
)

// The limits of a picture. Beyond them a layout takes minutes, and nobody can read it.
const (
	MaxStates = 500
	MaxEdges  = 2000 // failure links included
)

// maxTransitions bounds the work on wildcards and errors to about a second.
const maxTransitions = 1 << 20

// CheckMinimized reports rules that have no one automaton for [Minimized] to draw.
func CheckMinimized(rules automaton.Options) error {
	switch {
	case rules.CharsPerError > 0:
		return wording.Errorf("{-show minimized|Minimized} does not combine with {-chars-per-error}; drop that, or use {-show trie|Trie}")
	case rules.Numeric():
		return wording.Errorf("{-show minimized|Minimized} does not combine with %s; drop that, or use {-show trie|Trie}", wording.Setting("-metric "+rules.Metric.String()))
	}
	return nil
}

// A Graph is a picture that is ready to be written out.
type Graph struct {
	caption string
	nodes   []node // the start comes first
	edges   []edge
}

type node struct {
	state     fsm.State
	label     string // may have several lines
	accepting bool
}

type edge struct {
	from, to fsm.State
	label    string // empty for a failure link
}

// Trie draws the tree of the patterns. A wildcard is one edge; errors are left out.
func Trie(s *spec.Spec) (*Graph, error) {
	if s.Rules.Regexp {
		return drawLiterals(s, Trie)
	}
	m, err := engine(s)
	if err != nil {
		return nil, err
	}
	dict := m.Dictionary()
	trie := &machine.Automaton{Machine: fsm.Trie(dict.Words, dict.Terms()), Dict: dict, Observes: machine.Numbers}
	return draw(trie, s.Patterns, "trie")
}

// Links draws the trie with its failure links. Only literal patterns have them.
func Links(s *spec.Spec) (*Graph, error) {
	if s.Rules.Regexp {
		return drawLiterals(s, Links)
	}
	m, err := engine(s)
	if err != nil {
		return nil, err
	}
	if m.Machine() == nil && s.Rules.Disguise() == "" {
		return nil, wording.Errorf("a trie with wildcards or errors has no failure links; use {-show minimized|Minimized}")
	}
	dict := m.Dictionary()
	plain := fsm.Search(dict.Words, dict.Size) // the engine's own links skip states
	return draw(&machine.Automaton{Machine: plain, Dict: dict, Observes: machine.Numbers}, s.Patterns, "trie and failure links")
}

// Minimized draws the smallest searching automaton that tells what the methods of s can observe.
func Minimized(s *spec.Spec) (*Graph, error) {
	if s.Rules.Regexp {
		return drawExpressions(s)
	}
	if !s.Methods.Has(planning.Scanning) {
		return nil, wording.Errorf("none of the methods searches, so there is no searching automaton; use {-show trie|Trie}, or other {-methods}")
	}
	if err := CheckMinimized(s.Rules); err != nil {
		return nil, err
	}
	m, err := engine(s)
	if err != nil {
		return nil, err
	}
	var a *machine.Automaton
	if literal := m.Machine(); literal != nil {
		a = machine.Literal(m.Dictionary(), literal, machine.Observed(s))
	} else if s.Rules.Disguise() != "" {
		a = machine.Search(m.Dictionary(), machine.Observed(s))
	} else if a, err = machine.Inexact(m.Dictionary(), s.Rules, true, machine.Observed(s), maxTransitions); err != nil {
		if over, ok := errors.AsType[*automaton.PatternError](err); ok {
			over.Err = wording.Errorf("%w; draw fewer or simpler patterns, or use {-show trie|Trie}", over.Err)
		}
		return nil, err
	}
	return draw(a, s.Patterns, fmt.Sprintf("minimized for %s, from %d states to %d", a.Observes, a.Before, a.Len()))
}

// engine leaves out the allowed phrases, which have an automaton of their own.
func engine(s *spec.Spec) (*automaton.Matcher, error) {
	rules := s.Rules
	rules.Allow, rules.AllowRule = nil, 0
	return automaton.New(s.Patterns, rules)
}
