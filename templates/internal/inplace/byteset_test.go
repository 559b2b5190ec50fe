package inplace

import (
	"math/rand/v2"
	"testing"

	"github.com/dictgen/dictgen/templates/internal/byteset"
)

// TestByteSets compares the searches for runs with loops over single bytes.
func TestByteSets(t *testing.T) {
	const letters = "ab\x00\xff"
	r := rand.New(rand.NewPCG(1, 2))
	for round := range 300 {
		count := []int{1, 3, 11}[round%3]
		plan := byteset.Settings{
			OneSet: count == 1, OneRow: count <= 8, HasLoneStops: true, HasKernel: round%2 == 0,
			ByteSets: make([]int, 512), LoneStops: make([]int, count),
		}
		has := make([][256]bool, count)
		for set := range count {
			if r.IntN(3) == 0 {
				plan.LoneStops[set] = int(letters[r.IntN(len(letters))]) + 1
			}
			for b := range 256 {
				if stop := plan.LoneStops[set]; stop == 0 && r.IntN(2) == 0 || stop != 0 && b != stop-1 {
					has[set][b] = true
					plan.ByteSets[set/8*256+b] |= 1 << (set % 8)
				}
			}
		}
		byteset.Plan = plan
		chooseProcessor(r.IntN(4))

		var text []byte
		for range r.IntN(20) {
			b := letters[r.IntN(len(letters))]
			for range 1 + r.IntN(1<<r.IntN(8)) {
				text = append(text, b)
			}
		}
		set, length := r.IntN(count), 1+r.IntN(1<<r.IntN(7))
		end, next := len(text), len(text)
		for at := len(text); at >= 0; at-- {
			if at < len(text) && !has[set][text[at]] {
				end = at
			}
			if end-at >= length {
				next = at
			}
			if got := byteset.SkipSet(set, text, at); got != end {
				t.Fatalf("round %d: SkipSet from %d of %q gives %d, want %d", round, at, text, got, end)
			}
			if got := byteset.NextRun(set, length, string(text), at); got != next {
				t.Fatalf("round %d: NextRun of %d from %d of %q gives %d, want %d", round, length, at, text, got, next)
			}
		}
	}
}
