package scan

import (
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
	w := &mergedWindow{window: window{source: strings.NewReader(strings.Repeat("xo\n", 1<<19)), lag: m.Lag()}}
	for hit, err := range w.hits(m) {
		if err != nil || hit.Start != 0 || hit.End != 3<<19-1 {
			t.Errorf("got %v and %v, want one match of every line", hit.Match, err)
		}
	}
	if cap(w.kept) > 4*maxMergedText {
		t.Errorf("the window grew to %d bytes", cap(w.kept))
	}
}

// Where these pair up depends on all the text before, so a search of the window alone would not find the start.
func TestMergedHitsOfExpressionsOutlastTheWindow(t *testing.T) {
	m, err := automaton.New([]string{`<[^<]+<`, `>[^>]+>`}, automaton.Options{Regexp: true, Match: automaton.Merged})
	if err != nil {
		t.Fatal(err)
	}
	fill := strings.Repeat(".", 2000)
	text := "\n <." + strings.Repeat(">.<"+fill+"<.>"+fill, 700) + "<"
	want, _ := m.Find([]byte(text))
	var got []Hit
	for hit, err := range MergedHits(m, strings.NewReader(text)) {
		if got = append(got, hit); err != nil {
			t.Fatal(err)
		}
	}
	if want.End != len(text) || !slices.Equal(got, []Hit{{want, text[2 : 2+maxMergedText], 2, 2}}) {
		t.Errorf("got %d hits, want one for %v", len(got), want)
	}
}
