package main

import (
	"fmt"
	"maps"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/memory"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/oddity"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
	"github.com/dictgen/dictgen/gen/spec"
)

const maxRepeatWarnings = 10

// load reads the lists at paths and checks their size, syntax and repeats.
func (j *job) load(paths []string) (*input, error) {
	in, err := j.readInput(paths)
	if err != nil {
		return nil, err
	}
	in.compiled = j.product() == memory.Source
	if err := j.checkMemory(in, j.product()); err != nil {
		return nil, err
	}
	j.console.begin("looking for repeats")
	dict, err := spell(j.spec.Patterns, j.spec.Rules)
	if err != nil {
		return nil, in.locate(err)
	}
	j.checkSyntax(in)
	return in, j.checkRepeats(in, dict.Repeats)
}

// spell builds no automaton, unless the engine is needed for the plain forms or to read expressions.
func spell(patterns []string, rules automaton.Options) (*alphabet.Dictionary, error) {
	if rules.Disguise() == "" && !rules.Regexp {
		return alphabet.Spell(patterns, alphabet.Rules{Fold: alphabet.Fold(rules.Fold), Wildcards: rules.Wildcards, Stems: rules.Stems})
	}
	engine, err := automaton.New(patterns, rules)
	if err != nil {
		return nil, err
	}
	return engine.Dictionary(), nil
}

// checkRepeats warns of entries that the rules make the same as others, or as less than is written.
func (j *job) checkRepeats(in *input, firsts map[int]int) (err error) {
	if in.surprises, err = oddity.FindSurprises(j.spec.Patterns, j.spec.Rules, firsts); err != nil {
		return in.locate(err)
	}
	j.console.warn(surpriseWarnings(in.surprises, in)...)
	return j.settleRepeats(in, firsts)
}

// settleRepeats refuses a repeat whose label would be lost, and warns of each that adds none.
func (j *job) settleRepeats(in *input, firsts map[int]int) error {
	patterns, labels := j.spec.Patterns, j.spec.Labels
	repeats := slices.Sorted(maps.Keys(firsts))
	describe := func(repeat int) string {
		first := firsts[repeat]
		return fmt.Sprintf("%s: %s repeats %s at %s", in.place(repeat), printable.Excerpt(patterns[repeat]), printable.Excerpt(patterns[first]), in.place(first))
	}
	keepsAll := j.spec.Methods.Has(spec.Labels)
	if keepsAll {
		repeats = slices.DeleteFunc(repeats, func(repeat int) (adds bool) {
			for _, label := range j.spec.LabelsOf(repeat) {
				adds = in.addLabel(&j.spec, firsts[repeat], label) || adds
			}
			return adds
		})
	}
	for _, repeat := range repeats {
		if first := firsts[repeat]; !keepsAll && !j.reportsRepeats() && labels != nil && labels[repeat] != labels[first] {
			return fmt.Errorf("%s, but its label is %s and not %s; remove one of them, or give both the same label (a matcher keeps both with labels in -methods)",
				describe(repeat), printable.Excerpt(labels[repeat]), printable.Excerpt(labels[first]))
		}
	}
	for i, repeat := range repeats {
		if i == maxRepeatWarnings {
			j.console.warn(fmt.Sprintf("%s: repeats from here on: %d more than shown; dictgen explain -json lists them all", in.place(repeat), len(repeats)-i))
			break
		}
		if j.reportsRepeats() {
			j.console.warn(describe(repeat) + ", so only Which reports it; remove it unless that is meant")
		} else {
			j.console.warn(describe(repeat) + " and never matches; remove it")
		}
	}
	return nil
}

// reportsRepeats reports whether Which tells of a repeat, and so of its label.
func (j *job) reportsRepeats() bool { return j.spec.Rules.Regexp && j.spec.Methods.Has(spec.Which) }
