package approximate

import (
	"slices"
	"testing"

	"github.com/dictgen/dictgen/automaton"
)

func TestCut(t *testing.T) {
	for _, c := range []struct {
		pattern string
		rules   automaton.Options
		want    []piecePlace // none if the pattern is uncut
	}{
		{"abcdefghijk", automaton.Options{Distance: 2}, []piecePlace{{0, 0, 3}, {0, 3, 7}, {0, 7, 11}}},
		{"abcdefg", automaton.Options{Distance: 1, Metric: automaton.Damerau}, []piecePlace{{0, 0, 3}, {0, 4, 7}}},
		{"ab", automaton.Options{Distance: 1, Metric: automaton.Damerau}, nil},
		{"ab?cde[0-9]f", automaton.Options{Wildcards: true}, []piecePlace{{0, 3, 6}}},
		{"[0-9][0-9]", automaton.Options{Wildcards: true}, nil},
		{"a\xffbc", automaton.Options{Distance: 1}, []piecePlace{{0, 0, 1}, {0, 2, 4}}},
	} {
		engine, err := automaton.New([]string{c.pattern}, c.rules)
		if err != nil {
			t.Fatal(err)
		}
		pieces, err := cutPatterns(engine.Dictionary(), c.rules)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(pieces.Places, c.want) || (len(pieces.Uncut) == 1) != (c.want == nil) {
			t.Errorf("%q: the pieces are %v and the uncut patterns %v, want %v", c.pattern, pieces.Places, pieces.Uncut, c.want)
		}
	}
}
