package scan

import (
	"io"
	"iter"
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

func TestLongDisguisedMatchesKeepTheirPlaces(t *testing.T) {
	long := "a" + strings.Repeat("\n", 1<<20-1<<10) + "b"
	text := strings.Repeat("x\n", 1<<19) + "xx" + long + " " + long
	for kind, hits := range map[automaton.Kind]func(*automaton.Matcher, io.Reader) iter.Seq2[Hit, error]{automaton.Longest: Hits, automaton.Merged: MergedHits} {
		m, err := automaton.New([]string{"a b"}, automaton.Options{Match: kind, Ignore: automaton.Spacing})
		if err != nil {
			t.Fatal(err)
		}
		var got [][3]int
		for hit, err := range hits(m, strings.NewReader(text)) {
			if err != nil || hit.Text == "" || !strings.HasPrefix(long, hit.Text) {
				t.Fatalf("%v: text %.20q, error %v", kind, hit.Text, err)
			}
			got = append(got, [3]int{hit.Line, hit.Column, hit.End - hit.Start})
		}
		if want := [][3]int{{1<<19 + 1, 3, len(long)}, {1<<19 + len(long) - 1, 3, len(long)}}; !slices.Equal(got, want) {
			t.Errorf("%v: lines, columns and lengths are %v, want %v", kind, got, want)
		}
	}
}
