package scan

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
)

func newMerger(t *testing.T) *automaton.Matcher {
	m, err := automaton.New([]string{"xo\nxo"}, automaton.Options{Match: automaton.Merged, Words: true})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestMergedHitsAgreeWithTheWholeText(t *testing.T) {
	m, random := newMerger(t), rand.New(rand.NewPCG(1, 2))
	var text string
	for _, lines := range []int{70_000, 2, 3, 30_000, 2, 90_000, 5, 60_000} {
		text += strings.Repeat("xo\n", lines) + strings.Repeat("axo\nxo. ", 1+random.IntN(20_000))
	}
	var want, got []Hit
	for match := range m.All([]byte(text)) {
		before, end := text[:match.Start], min(match.End, match.Start+maxMergedText)
		want = append(want, Hit{match, text[match.Start:end], 1 + strings.Count(before, "\n"), len(before) - strings.LastIndex(before, "\n")})
	}
	for hit, err := range MergedHits(m, strings.NewReader(text)) {
		if err != nil {
			t.Fatal(err)
		}
		got = append(got, hit)
	}
	if len(want) != 8 || !slices.Equal(got, want) {
		t.Errorf("got %d hits, which differ from the %d of the whole text", len(got), len(want))
	}
}

func TestMergedWindowStaysSmallInOneLongMatch(t *testing.T) {
	m := newMerger(t)
	w := &mergedWindow{window: window{source: strings.NewReader(strings.Repeat("xo\n", 1<<19)), lag: m.Lag()}, engine: m, pending: map[int]Hit{}}
	if _, err := io.Copy(io.Discard, w); err != nil {
		t.Fatal(err)
	}
	if cap(w.kept) > 4*maxMergedText || len(w.pending) != 1 {
		t.Errorf("the window grew to %d bytes and %d starts", cap(w.kept), len(w.pending))
	}
}
