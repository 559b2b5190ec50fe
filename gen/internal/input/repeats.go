package input

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/lint"
	"github.com/dictgen/dictgen/gen/spec"
)

// settleRepeats handles patterns that repeat an earlier one. With the labels method it merges their
// labels, and otherwise it fails if a label would be lost. It warns of each repeat that adds no
// label.
func (in *Input) settleRepeats(firsts map[int]int) error {
	patterns, labels := in.Spec.Patterns, in.Spec.Labels
	repeats := slices.Sorted(maps.Keys(firsts))
	describe := func(repeat int) string {
		first := firsts[repeat]
		return fmt.Sprintf("%s repeats %s at %s", ucd.Excerpt(patterns[repeat]), ucd.Excerpt(patterns[first]), in.place(first))
	}
	keepsAll := in.Spec.Methods.Has(spec.Labels)
	if keepsAll {
		repeats = slices.DeleteFunc(repeats, func(repeat int) (adds bool) {
			for _, label := range in.Spec.LabelsOf(repeat) {
				adds = in.addLabel(firsts[repeat], label) || adds
			}
			return adds
		})
	}
	for _, repeat := range repeats {
		if first := firsts[repeat]; !keepsAll && !in.reportsRepeats() && labels != nil && labels[repeat] != labels[first] {
			return wording.Errorf("%s: %s, but its label is %s and not %s; remove one of them, or give both the same label (a matcher keeps both with {labels|Labels} in {-methods})",
				in.place(repeat), describe(repeat), ucd.Excerpt(labels[repeat]), ucd.Excerpt(labels[first]))
		}
	}
	effect := errors.New(" and never matches; remove it")
	if in.reportsRepeats() && in.Spec.Rules.Match == automaton.Overlapping {
		effect = wording.Errorf(", so {-match overlapping} reports both; remove it unless that is meant")
	} else if in.reportsRepeats() {
		effect = errors.New(", so only Which reports it; remove it unless that is meant")
	}
	// Where every second string may be a label, the list's own warning has the remedy.
	repeats = slices.DeleteFunc(repeats, func(repeat int) bool {
		l, entry := in.entry(repeat)
		return l.LikePairs && entry%2 == 1
	})
	in.Warn(lint.Messages(len(repeats), "repeats", explainListsAll, func(i int) (string, error) {
		return in.place(repeats[i]), wording.Errorf("%s%v", describe(repeats[i]), effect)
	})...)
	return nil
}

// reportsRepeats reports whether a method tells of a repeat, and so of its label.
func (in *Input) reportsRepeats() bool { return in.Spec.Methods.Has(repeatReporters(in.Spec.Rules)) }

// repeatReporters returns the methods that search for each expression as if it were alone.
func repeatReporters(rules automaton.Options) spec.Methods {
	switch {
	case !rules.Regexp:
		return 0
	case rules.Match == automaton.Overlapping:
		return spec.Which | spec.All | spec.Count | spec.Stream
	}
	return spec.Which
}
