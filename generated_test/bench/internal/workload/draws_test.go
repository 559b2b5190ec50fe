package workload

import (
	"slices"
	"testing"
)

func TestDraws(t *testing.T) {
	source := newSource("t", []byte("one two, one a six\nten 夏洛克福尔摩斯"))
	for phrases, want := range map[bool][]string{
		false: {"one", "six", "ten", "two", "夏洛克福", "尔摩斯"},
		true:  {"one two, one", "ten 夏洛克福尔摩斯", "two, one a six"},
	} {
		if got := (Draw{source, 10, phrases}).Workload().Patterns; !slices.Equal(slices.Sorted(slices.Values(got)), want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
