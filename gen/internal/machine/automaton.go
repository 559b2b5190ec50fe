// Package machine builds deterministic automata, and minimizes each for what the chosen methods can
// observe. It stores them as a table, a double array, records or code.
package machine

import (
	"errors"
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/spec"
)

// MaxTransitions bounds a complete automaton. Minimizing one takes about 16
// bytes for each transition, so 512 MB.
const MaxTransitions = 1 << 25

// An Observation is what a matcher must be able to tell about an occurrence.
type Observation int

// The observations, from the finest.
const (
	Numbers Observation = iota // outputs are the indexes of words
	Lengths                    // outputs are their lengths, in letters
	YesOrNo                    // outputs are all 0
)

func (o Observation) String() string {
	return [...]string{"pattern numbers", "match lengths", "yes or no"}[o]
}

// Observed returns what the searching methods of s can see.
func Observed(s *spec.Spec) Observation {
	switch {
	case s.Methods.Numbered() || s.Methods.Has(spec.Count) && s.Rules.Match == automaton.First:
		return Numbers
	case s.Rules.Stems: // which ends may cut a word depends on the pattern
		return Numbers
	case !s.Methods.Has(spec.Count|spec.Mask) && !s.Rules.Words && len(s.Rules.Allow) == 0:
		return YesOrNo
	case s.Rules.Distance > 0: // where a match starts depends on its pattern
		return Numbers
	}
	return Lengths
}

// An Automaton is a deterministic automaton, with the words that it was made of.
type Automaton struct {
	*fsm.Machine
	Dict     *alphabet.Dictionary
	Observes Observation
	Before   int // states before minimization
}

// Literal returns the searching automaton of literal words. It is not minimized
// if it names each word, since it is then minimal already, or if it is too large.
func Literal(dict *alphabet.Dictionary, search *fsm.Machine, observes Observation) *Automaton {
	if observes == Numbers || search.Len()*search.Symbols > MaxTransitions {
		return &Automaton{search, dict, Numbers, search.Len()}
	}
	return minimized(dict, search.Complete(), observes)
}

// Search is like [Literal], but first builds the Aho-Corasick automaton of the words.
func Search(dict *alphabet.Dictionary, observes Observation) *Automaton {
	search := fsm.Search(dict.Words, dict.Size)
	search.SkipFallbacks()
	return Literal(dict, search, observes)
}

func minimized(dict *alphabet.Dictionary, d *fsm.DFA, observes Observation) *Automaton {
	before := d.Len()
	switch observes {
	case Lengths:
		d.Output = append([]int32(nil), d.Output...) // the engine may share them
		d.Observe(func(word int32) int32 { return int32(len(dict.Words[word])) })
	case YesOrNo:
		d = d.YesOrNo()
	}
	return &Automaton{Sparse(d.Minimize()), dict, observes, before}
}

// Sparse returns d with failure links in the place of most of its edges.
func Sparse(d *fsm.DFA) *fsm.Machine {
	m := d.Sparse()
	m.SkipFallbacks()
	return m
}

// Inexact returns the automaton of words with wildcards or errors. It outputs
// the longest word first. Past the given number of transitions it gives up
// with an [*automaton.PatternError].
func Inexact(dict *alphabet.Dictionary, rules automaton.Options, search bool, observes Observation, transitions int) (*Automaton, error) {
	longestFirst := func(a, b int32) int {
		if shorter := len(dict.Words[b]) - len(dict.Words[a]); shorter != 0 {
			return shorter
		}
		return int(a - b)
	}
	d, err := Determinize(Trees(dict, rules), dict, rules, search, longestFirst, transitions)
	if err != nil {
		return nil, err
	}
	return minimized(dict, d, observes), nil
}

// Trees groups the words by how many errors they may have, and returns the trie of each group.
func Trees(dict *alphabet.Dictionary, rules automaton.Options) map[int]*fsm.NFA {
	groups := map[int][][]alphabet.Term{}
	for i, word := range dict.Words {
		if word == nil {
			continue
		}
		k := rules.MaxErrors(len(word))
		if groups[k] == nil {
			groups[k] = make([][]alphabet.Term, len(dict.Words))
		}
		groups[k][i] = word
	}
	byErrors := map[int]*fsm.NFA{}
	for k, words := range groups {
		byErrors[k] = fsm.Tree(words, dict.Size, dict.Symbols)
	}
	return byErrors
}

// Determinize joins trees into one automaton, or gives up past the given number of transitions.
func Determinize(byErrors map[int]*fsm.NFA, dict *alphabet.Dictionary, rules automaton.Options, search bool, compare func(a, b int32) int, transitions int) (d *fsm.DFA, err error) {
	budget := &fsm.Budget{States: transitions / dict.Size, Work: min(64*transitions, 3*MaxTransitions)}
	n := byErrors[0]
	if rules.Distance > 0 {
		n, err = fsm.ApproximateEach(byErrors, fsm.Errors{Indels: rules.Metric != automaton.Hamming, Swaps: rules.Metric == automaton.Damerau}, budget)
	}
	if err == nil {
		d, err = n.Determinize(search, compare, budget)
	}
	if over, ok := errors.AsType[*fsm.BudgetError](err); ok {
		return nil, &automaton.PatternError{Pattern: over.Word, Err: fmt.Errorf(
			"this pattern, most of all, takes the automaton over its budget of %d states", budget.States)}
	}
	return d, err
}

// LongestBytes returns the most bytes that any literal word of dict can be written in.
func LongestBytes(dict *alphabet.Dictionary) (longest int) {
	if !dict.Chars {
		return dict.Longest
	}
	widths := make([]int, dict.Size)
	for _, run := range dict.Runs {
		widths[run.Symbol] = max(widths[run.Symbol], len(dict.Append(nil, run.Hi)))
	}
	for _, word := range dict.Words {
		n := 0
		for _, symbol := range word {
			n += widths[symbol]
		}
		longest = max(longest, n)
	}
	return longest
}
