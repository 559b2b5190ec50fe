package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen"
)

// maxFaults is how many bad entries an error names, before the rest are only counted.
const maxFaults = 10

// faultBatch is how many entries are checked together, since most are good and a check is slow to set up.
const faultBatch = 256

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

// checkPatterns returns the error of a bad pattern. Expressions have further limits if they are to be compiled.
func checkPatterns(patterns []string, rules automaton.Options, compiled bool) error {
	rules.Allow = nil
	switch {
	case rules.Regexp && compiled:
		return gen.CheckExpressions(patterns, rules.Fold)
	case rules.Regexp:
		_, err := expression.ParseList(patterns, alphabet.Fold(rules.Fold))
		return err
	case rules.Distance > 0:
		_, err := automaton.New(patterns, rules)
		return err
	}
	_, err := spell(patterns, rules)
	return err
}

// checkPhrases returns the error of a bad allowed phrase, as that of a pattern.
func checkPhrases(phrases []string, rules automaton.Options) error {
	rules.Stems = false
	return checkPatterns(phrases, rules, false)
}

// faultsError has a line for each of the first faults, and then counts the rest. The kind is a plural noun.
func faultsError(faults []*automaton.PatternError, kind string, place func(entry int) string) error {
	var lines []error
	for i, fault := range faults {
		if i == maxFaults {
			lines = append(lines, fmt.Errorf("%s: bad %s from here on: %d more than shown; fix those above to see the rest", place(fault.Pattern), kind, len(faults)-i))
			break
		}
		lines = append(lines, fmt.Errorf("%s: %w", place(fault.Pattern), fault.Err))
	}
	return errors.Join(lines...)
}
