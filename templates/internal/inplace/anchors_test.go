package inplace

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// TestAnchors has stretches of text in which the rare bytes are absent, rare and everywhere, so the search falls back and returns.
func TestAnchors(t *testing.T) {
	for i, patterns := range [][]string{{"@", "%"}, {"Quartz"}, {"eXit", "eXtra", "e#"}, {"Zoo", "Zoom", "maze", "Z!", "jinx"}} {
		for _, methods := range []spec.Methods{spec.Contains | spec.All, spec.All | spec.Stream} {
			t.Run(fmt.Sprint(patterns, methods), func(t *testing.T) {
				engine := installed(t, spec.Spec{Patterns: patterns, Methods: methods})
				if !prefilter.Plan.ByAnchors {
					t.Fatal("the plan has no anchors")
				}
				random := rand.New(rand.NewPCG(3, uint64(i)))
				var text strings.Builder
				for _, gap := range []int{3000, 2, 300, 1, 40, 3000} {
					for end := text.Len() + 6000; text.Len() < end; {
						pattern := patterns[random.IntN(len(patterns))]
						text.WriteString(strings.Repeat(".", random.IntN(gap)) + pattern[:len(pattern)-random.IntN(2)])
					}
				}
				checkText(t, methods, engine, text.String())
			})
		}
	}
}

// TestShortTexts puts a pattern at each offset of a text of each length, so that it meets the overlapping block and the tail.
func TestShortTexts(t *testing.T) {
	for _, strategy := range []spec.Strategy{spec.Sample, spec.ShiftOr, spec.Index} {
		for _, patterns := range [][]string{{"a", "bc"}, {"fig", "plum"}, {"quince", "apricots"}, {"pomegranates"}} {
			engine := installed(t, spec.Spec{Patterns: patterns, Methods: spec.Contains | spec.All, Strategy: strategy})
			for around := range 40 {
				for before := range around + 1 {
					checkText(t, spec.Contains|spec.All, engine, strings.Repeat(".", before)+patterns[0]+strings.Repeat(".", around-before))
				}
			}
		}
	}
}

// installed installs the matcher of s, and returns the generic engine to compare it with.
func installed(t *testing.T, s spec.Spec) *automaton.Matcher {
	engine, err := automaton.New(s.Patterns, s.Rules)
	if err == nil {
		err = install(&s)
	}
	if err != nil {
		t.Fatal(err)
	}
	return engine
}
