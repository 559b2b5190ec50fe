package workload

import (
	"slices"
	"testing"

	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
)

func TestDomainsAreDistinct(t *testing.T) {
	const n = 20_000
	if got := len(slices.Compact(slices.Sorted(Domains(n)))); got != n {
		t.Errorf("got %d distinct names, want %d", got, n)
	}
}

func TestNearMissesDoNotMatch(t *testing.T) {
	patterns := []string{"ALPHABET", "soup"}
	text := NearMisses(patterns, 1, 10_000)
	if got := naive.Search(patterns, text, "ascii").Count("overlapping"); got != 0 {
		t.Errorf("got %d matches, want none", got)
	}
}
