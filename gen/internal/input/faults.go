package input

import (
	"errors"
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/engine/regex"
	"github.com/dictgen/dictgen/gen/internal/lint"
)

// faultBatch is how many entries are checked together, since most are good and a check is slow to set up.
const faultBatch = 256

// Locate prefixes an error with the file and line of the pattern or phrase that caused it, and adds
// the errors of any other bad entries. An error that has no entry gets the first list's name.
func (in *Input) Locate(err error) error {
	rules := in.Spec.Rules
	if bad, ok := errors.AsType[*automaton.AllowError](err); ok {
		// One pattern stands for the list, with the emoji that the list keeps.
		pattern := in.Spec.Patterns[0] + string(rules.PlainRulesFor(in.Spec.Patterns).Kept)
		check := func(phrases []string) error { return checkPhrases(phrases, pattern, rules) }
		return faultsError(allFaults(&automaton.PatternError{Pattern: bad.Phrase, Err: bad.Err}, rules.Allow, check), "phrases", in.phrasePlace)
	}
	if bad, ok := errors.AsType[*automaton.PatternError](err); ok {
		check := func(patterns []string) error { return checkPatterns(patterns, rules, in.Compiled) }
		return faultsError(allFaults(bad, in.Spec.Patterns, check), "patterns", in.place)
	}
	return fmt.Errorf("%s: %w", in.Lists[0].Name, err)
}

// allFaults returns the known fault and every other that check finds, in the order of the entries.
// The engine stops at its first, and a user should not need a run for each.
func allFaults(known *automaton.PatternError, entries []string, check func(entries []string) error) []*automaton.PatternError {
	faults := []*automaton.PatternError{known}
	for start := 0; start < len(entries); start += faultBatch {
		batch := entries[start:min(start+faultBatch, len(entries))]
		if check(batch) == nil {
			continue
		}
		for i := range batch {
			if bad, ok := errors.AsType[*automaton.PatternError](check(batch[i : i+1])); ok && start+i != known.Pattern {
				faults = append(faults, &automaton.PatternError{Pattern: start + i, Err: bad.Err})
			}
		}
	}
	slices.SortFunc(faults, func(a, b *automaton.PatternError) int { return a.Pattern - b.Pattern })
	return faults
}

// checkPhrases returns the error of a bad phrase as if it were a pattern's.
func checkPhrases(phrases []string, pattern string, rules automaton.Options) error {
	rules.Allow = phrases
	_, err := automaton.New([]string{pattern}, rules)
	if bad, ok := errors.AsType[*automaton.AllowError](err); ok {
		return &automaton.PatternError{Pattern: bad.Phrase, Err: bad.Err}
	}
	return nil
}

// checkPatterns returns the error of a bad pattern. Expressions have further limits if they are to be compiled.
func checkPatterns(patterns []string, rules automaton.Options, compiled bool) error {
	rules.Allow, rules.AllowRule = nil, 0
	switch {
	case rules.Regexp:
		expressions, err := expression.ParseList(patterns, alphabet.Fold(rules.Fold), rules.EmptySpans)
		if err == nil && compiled {
			_, err = regex.New(expressions, regex.Options{Locates: !rules.EmptySpans})
		}
		return err
	case rules.Distance > 0:
		_, err := automaton.New(patterns, rules)
		return err
	}
	_, err := lint.Spell(patterns, rules)
	return err
}

// faultsError has a line for each of the first faults, and then counts the rest. The kind is a plural noun.
func faultsError(faults []*automaton.PatternError, kind string, place func(entry int) string) error {
	lines := lint.Messages(len(faults), "bad "+kind, "fix those above to see the rest", func(i int) (string, error) {
		return place(faults[i].Pattern), faults[i].Err
	})
	return errors.Join(lines...)
}
