package inplace

import (
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/internal/engine/approximate"
	"github.com/dictgen/dictgen/templates/internal/engine/approximate/suffixes"
)

// The search goes on through text that lets it skip, and gives up on text that does not.
func TestBackwardWithErrorsGivesUp(t *testing.T) {
	s := spec.Spec{Patterns: []string{strings.Repeat("a", 40) + "bbbb"}, Rules: automaton.Options{Distance: 2}, Methods: spec.All, Strategy: spec.Backward}
	if err := install(&s); err != nil {
		t.Fatal(err)
	}
	for unit, want := range map[string]bool{"a": false, "some prose ": true, "жук\xff": true} {
		text := strings.Repeat(unit, 2000)
		if got := suffixes.SkipWindows(&approximate.Plan.Term, text, 0, len(text), func(_, _ int) int { return len(text) }); got != want {
			t.Errorf("on a run of %q, SkipWindows = %t", unit, got)
		}
	}
}

// With the fall-back out of reach, it cannot make up for a window that is wrongly skipped.
func TestBackwardWithErrorsAlone(t *testing.T) {
	for i := range 30 * *times {
		d := newDraw(0, uint64(i), (*draw).backward)
		engine, err := automaton.New(d.Patterns, d.Rules)
		if err == nil {
			err = install(&d.Spec)
		}
		if err != nil {
			t.Fatal(err)
		}
		suffixes.Plan.Allowance = 1 << 30
		for range 20 {
			checkText(t, spec.All, engine, d.text(d.Patterns, 100, 40))
		}
	}
}
