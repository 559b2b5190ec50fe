package emit

import (
	"slices"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/spec"
)

func pets(s spec.Spec) spec.Spec {
	s.Name, s.Package, s.Patterns = "Pets", "p", []string{"kitten", "puppy", "hamster"}
	return s
}

func TestRootsFollowTheMethods(t *testing.T) {
	got := roots(&spec.Spec{Methods: spec.Find | spec.Stream | spec.Edit})
	for name, want := range map[string]bool{
		"api.Matcher.FindString": true, "api.Edited.Find": true, "api.Matcher.Scan": true,
		"api.Matcher.ScanString": false, "api.Edited.Scan": true, "api.Matcher.All": false, "api.Matcher.Label": false,
	} {
		if slices.Contains(got, name) != want {
			t.Errorf("%s: want %t, in %q", name, want, got)
		}
	}
}

func TestEqualLabelsAreStoredOnce(t *testing.T) {
	s, err := Settings(pets(spec.Spec{Labels: []string{"small", "large", "small"}}))
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(s.API.Labels, []string{"large", "small"}) || !slices.Equal(s.API.LabelOf, []int{1, 0, 1}) {
		t.Errorf("the labels are %q, at %v", s.API.Labels, s.API.LabelOf)
	}
}

func TestOnlyMatchesByEndWaitInAQueue(t *testing.T) {
	for methods, want := range map[spec.Methods]bool{spec.All: false, spec.Stream: true, spec.Contains | spec.Edit: false} {
		s, err := Settings(pets(spec.Spec{Methods: methods}))
		if err != nil {
			t.Fatal(err)
		}
		if s.Selection.Queues != want {
			t.Errorf("%s: the settings are %+v", methods, s.Selection)
		}
	}
}

func TestWriteDeclaresAllThatTheCodeNeeds(t *testing.T) {
	for want, s := range map[int]spec.Spec{1: pets(spec.Spec{}), 2: pets(spec.Spec{Tables: spec.EmbedTables})} {
		if err := s.Validate(); err != nil {
			t.Fatal(err)
		}
		generic, err := automaton.New(s.Patterns, s.Rules)
		if err != nil {
			t.Fatal(err)
		}
		p, err := plan.New(&s, generic)
		if err != nil {
			t.Fatal(err)
		}
		m, err := Write(p)
		if err != nil {
			t.Fatal(err)
		}
		if len(m.Files) != want || m.Files[0].Suffix != ".go" || len(m.Tables) == 0 {
			t.Fatalf("there are %d files and %d tables, want %d files", len(m.Files), len(m.Tables), want)
		}
		for _, name := range m.Files[0].Needed {
			if !slices.Contains(m.Files[0].Declared, name) {
				t.Errorf("%s is not declared", name)
			}
		}
	}
}
