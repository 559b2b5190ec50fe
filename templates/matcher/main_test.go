package matcher_test

import (
	"log"
	"testing"
	_ "unsafe" // for go:linkname

	"github.com/dictgen/dictgen/automaton"
	_ "github.com/dictgen/dictgen/gen" // which links in package emit
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// settings is linked by name, since no package under templates may import one under gen/internal.
//
//go:linkname settings github.com/dictgen/dictgen/gen/internal/emit.Settings
func settings(s spec.Spec) (*matcher.Settings, error)

// TestMain installs a matcher, so that the template of its test runs in place.
func TestMain(m *testing.M) {
	s := spec.Spec{
		Name: "Dict", Package: "p", Patterns: []string{"he", "she", "his", "hers"},
		Rules: automaton.Options{Fold: automaton.FoldASCII}, Methods: spec.Classify<<1 - 1 | spec.For,
	}
	bound, err := settings(s)
	if err != nil {
		log.Fatal(err)
	}
	bound.Install()
	matcher.Record(s.Patterns, s.Rules)
	m.Run()
}
