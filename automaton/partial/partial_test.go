package partial

import (
	"math/rand/v2"
	"testing"
)

// The texts are long, so the cache of states is used, and the last expression fills it.
func TestBackwardAgreesWithForward(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	text := make([]byte, 2000)
	for i := range text {
		text[i] = "aab "[r.IntN(4)]
	}
	// None can match in the text, so a thread from a start is preferred to every match.
	for _, source := range []string{`ab(?s:.){64,}z`, `\bab\b.*z`, `a[ab ]{11}b.*z`} {
		e, open := New(source, Rules{}).Ending(text, 0), 0
		for start := range text {
			_, got := e.FirstOpen(start, start+1)
			if got != e.outlivesMatches(start) {
				t.Fatalf("%s at %d: open is %t, but not by a run from there", source, start, got)
			} else if got {
				open++
			}
		}
		if open < 10 {
			t.Errorf("%s has only %d open starts", source, open)
		}
	}
}
