package plan

import (
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/spec"
)

func mustPlan(t *testing.T, s spec.Spec) *Plan {
	t.Helper()
	s.Name, s.Package, s.Patterns = "Words", "p", []string{"kitten", "puppy", "hamster"}
	if err := s.Validate(); err != nil {
		t.Fatal(err)
	}
	generic, err := automaton.New(s.Patterns, s.Rules)
	if err != nil {
		t.Fatal(err)
	}
	p, err := New(&s, generic)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestStreamsAndEditsGoByEnd(t *testing.T) {
	for methods, want := range map[spec.Methods]bool{spec.All: false, spec.All | spec.Stream: true, spec.All | spec.Edit: true} {
		if p := mustPlan(t, spec.Spec{Methods: methods}); p.ByEnd != want || p.MinSpan != 5 || p.MaxSpan != 7 {
			t.Errorf("%s: the traits are %+v", methods, p.Traits)
		}
	}
}

func TestLookupAloneNeedsNoEngine(t *testing.T) {
	if p := mustPlan(t, spec.Spec{Methods: spec.Lookup}); p.Hash == nil || p.Engine != nil {
		t.Errorf("the hash is %v and the engine %v", p.Hash, p.Engine)
	}
}

func TestTheSearchIsSummarizedBeforeThePhrases(t *testing.T) {
	p := mustPlan(t, spec.Spec{Rules: automaton.Options{Allow: []string{"puppy love"}}})
	if p.Allow == nil || len(p.Summaries) != 2 || p.Summaries[1].Role != "allow" {
		t.Errorf("the summaries are %+v", p.Summaries)
	}
}

func TestWarnings(t *testing.T) {
	for want, s := range map[string]spec.Spec{
		"-strategy words has no effect": {Methods: spec.All | spec.Edit, Strategy: spec.Words, Rules: automaton.Options{Words: true}},
		"-simd adds nothing":            {Methods: spec.Lookup, SIMD: true},
	} {
		if got := mustPlan(t, s).Warnings; len(got) != 1 || !strings.HasPrefix(wording.ForCommand(got[0]), want) {
			t.Errorf("the warnings are %q, want %q", got, want)
		}
	}
}
