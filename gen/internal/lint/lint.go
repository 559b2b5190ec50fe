// Package lint finds the patterns of a list that may not do what their
// author expects. It claims only what holds in every text.
package lint

import (
	"maps"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
)

// shortBytes is the length below which a pattern lets a scan skip almost no text. With errors, it
// applies to each of the pieces into which the pattern is cut.
const shortBytes = 4

// A Cause says why a pattern is never a match.
type Cause string

// The causes.
const (
	Repeat  Cause = "repeat"  // it equals Other
	Allowed Cause = "allowed" // it equals an allowed phrase
	Prefix  Cause = "prefix"  // in kind First: it starts with Other, which has a lower number
	Earlier Cause = "earlier" // in kind Earliest: Other ends inside it
)

// None is the Other of a finding that has none.
const None = -1

// A Finding is about one pattern, and perhaps another.
type Finding struct {
	Pattern, Other int
	Cause          Cause // only in Findings.Never
}

// Findings holds the findings in a list. Each field is in the order of the patterns.
type Findings struct {
	Never  []Finding // All never yields Pattern
	Inside []Finding // Other is the first pattern that holds Pattern
	Short  []Finding // Pattern is shorter than shortBytes
}

// A finder runs each pattern through the automaton of them all, in which a
// wildcard is a letter that equals only itself.
type finder struct {
	patterns []string
	rules    automaton.Options
	dict     *alphabet.Dictionary
	machine  *fsm.Machine
	allowing allowing
	words    *wordRule

	inside map[int]int
}

// Find returns the findings for a list. It fails only as [automaton.New] does.
func Find(patterns []string, rules automaton.Options) (*Findings, error) {
	dict, err := Spell(patterns, rules)
	if err != nil {
		return nil, err
	}
	o := &Findings{}
	if rules.Disguise() != "" {
		return findDisguised(patterns, rules, dict)
	}
	if rules.Regexp { // Expressions are compared only as they are written.
		for _, i := range slices.Sorted(maps.Keys(dict.Repeats)) {
			o.Never = append(o.Never, Finding{i, dict.Repeats[i], Repeat})
		}
		return o, nil
	}
	f := &finder{patterns: patterns, rules: rules, dict: dict, machine: fsm.Search(dict.Words, dict.Terms()), inside: map[int]int{}}
	f.words = &wordRule{rules, rules.WordRules()}
	if err := f.readAllowed(); err != nil {
		return nil, err
	}

	for i, word := range dict.Words {
		if word == nil {
			o.Never = append(o.Never, Finding{i, dict.Repeats[i], Repeat})
			continue
		}
		if rival, cause := f.walk(i); dict.Stem(i) == 0 && f.allowing.equals(patterns[i]) {
			o.Never = append(o.Never, Finding{i, None, Allowed})
		} else if rival != None {
			o.Never = append(o.Never, Finding{i, rival, cause})
		}
		if f.length(i) < shortBytes*(f.maxErrors(i)+1) {
			o.Short = append(o.Short, Finding{Pattern: i, Other: None})
		}
	}
	for _, i := range slices.Sorted(maps.Keys(f.inside)) {
		o.Inside = append(o.Inside, Finding{Pattern: i, Other: f.inside[i]})
	}
	return o, nil
}

// Spell reads the patterns and finds the repeats. It builds an automaton only for disguises and
// expressions, which it leaves to the generic engine.
func Spell(patterns []string, rules automaton.Options) (*alphabet.Dictionary, error) {
	if rules.Disguise() == "" && !rules.Regexp {
		return alphabet.Spell(patterns, alphabet.Rules{Fold: alphabet.Fold(rules.Fold), Wildcards: rules.Wildcards, Stems: rules.Stems})
	}
	engine, err := automaton.New(patterns, rules)
	if err != nil {
		return nil, err
	}
	return engine.Dictionary(), nil
}

// length returns a pattern's bytes, with a wildcard as one.
func (f *finder) length(pattern int) int {
	if f.rules.Wildcards {
		return len(f.dict.Words[pattern])
	}
	return len(withoutStars(f.patterns[pattern], f.rules))
}

func (f *finder) maxErrors(pattern int) int {
	if f.dict.Chars {
		return f.rules.MaxErrors(len(f.dict.Words[pattern]))
	}
	return f.rules.MaxErrors(utf8.RuneCountInString(withoutStars(f.patterns[pattern], f.rules)))
}

// withoutStars returns a pattern without the stars of a stem. Spell must have accepted the pattern.
func withoutStars(pattern string, rules automaton.Options) string {
	if rules.Stems {
		pattern, _, _ = alphabet.CutStars(pattern, rules.Wildcards)
	}
	return pattern
}

// walk records the patterns that lie inside outer. It returns one that always wins against outer,
// and why, or else None.
func (f *finder) walk(outer int) (rival int, cause Cause) {
	word, rival := f.dict.Words[outer], None
	mayEnd := f.words.edges(f.dict, withoutStars(f.patterns[outer], f.rules), len(word), f.dict.Stem(outer))
	state := fsm.State(0)
	for i, term := range word {
		end := i + 1
		if state = f.machine.Step(state, term); !f.rules.Stems && !mayEnd(end) {
			continue
		}
		for value := range f.machine.Values(state) {
			inner, start := int(value), end-len(f.dict.Words[value])
			stem := f.dict.Stem(inner)
			if inner == outer || stem&alphabet.OpenStart == 0 && !mayEnd(start) || stem&alphabet.OpenEnd == 0 && !mayEnd(end) {
				continue
			}
			if rival == None && f.rules.Distance == 0 && !f.allowing.mayHide(inner) {
				switch {
				case f.rules.Match == automaton.First && start == 0 && inner < outer:
					rival, cause = inner, Prefix
				case f.rules.Match == automaton.Earliest && end < len(word):
					rival, cause = inner, Earlier
				}
			}
			if _, noted := f.inside[inner]; !noted {
				f.inside[inner] = outer
			} else if !f.rules.Words {
				break // the shorter ones were noted with it
			}
		}
	}
	return rival, cause
}
