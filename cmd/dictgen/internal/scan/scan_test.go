package scan

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/dictgen/dictgen/automaton"
)

func TestHitsAgreeWithTheWholeText(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	letters := []string{"a", "b", "é", "\n", " "}
	var text string
	for range 1500 {
		text += letters[random.IntN(len(letters))]
	}
	for _, options := range []automaton.Options{
		{}, {Match: automaton.Overlapping}, {Match: automaton.Overlapping, Distance: 1},
		{Match: automaton.Earliest, Words: true, Allow: []string{"a ab a"}}, {Match: automaton.First, Wildcards: true},
	} {
		m, err := automaton.New([]string{"ab", "a\nab ", "\nab", "é\n\na", "b?\n"}, options)
		if err != nil {
			t.Fatal(err)
		}
		var want []Hit
		for match := range m.All([]byte(text)) {
			before := text[:match.Start]
			want = append(want, Hit{match, text[match.Start:match.End], 1 + strings.Count(before, "\n"), len(before) - strings.LastIndex(before, "\n")})
		}
		for _, r := range []io.Reader{strings.NewReader(text), iotest.OneByteReader(strings.NewReader(text))} {
			var got []Hit
			for hit, err := range Hits(m, r) {
				if err != nil {
					t.Fatal(err)
				}
				got = append(got, hit)
			}
			if len(want) == 0 || !slices.Equal(got, want) {
				t.Errorf("%+v:\n got %v\nwant %v", options, got, want)
			}
		}
	}
}

func TestWindowStaysSmallOnOneLongLine(t *testing.T) {
	w := &window{source: strings.NewReader(strings.Repeat("x", 4<<20)), lag: 100}
	if _, err := io.Copy(io.Discard, w); err != nil {
		t.Fatal(err)
	}
	if cap(w.kept) > 128<<10 {
		t.Errorf("the window grew to %d bytes", cap(w.kept))
	}
}
