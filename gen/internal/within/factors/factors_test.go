package factors

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// longestThat returns the length of the longest part of any text that passes a test, or 0 if that is under least.
func longestThat(texts []string, least int, passes func(part, text string) bool) (longest int) {
	for _, text := range texts {
		for from := range text {
			for to := from + max(least, longest+1); to <= len(text) && passes(text[from:to], text); to++ {
				longest = to - from
			}
		}
	}
	return longest
}

func firstLength(factors []Factor) int { return len(append(factors, Factor{})[0].Text) }

func TestAgainstBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		texts := make([]string, 2+r.IntN(4))
		var want, got []string
		for i := range texts {
			for range 1 + r.IntN(6) {
				texts[i] += []string{"a", "b", "\x00", "aaaaaaaaaaaaaaa", "abababab"}[r.IntN(5)]
			}
			for offset := range texts[i] {
				want = append(want, texts[i][offset:])
			}
		}
		x := New(append(texts, ""))
		for i := range x.Len() {
			text, offset := x.Suffix(i)
			got = append(got, texts[text][offset:])
		}
		if slices.Sort(want); !slices.Equal(got, want) {
			t.Fatalf("the suffixes of %q are %q", texts, got)
		}
		holders := func(part string) int {
			return len(slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return !strings.Contains(text, part) }))
		}
		s := x.Survey(3)
		if len(s.Common) != longestThat(texts, 1, func(part, _ string) bool { return holders(part) == len(texts) }) || holders(s.Common) != len(texts) ||
			firstLength(s.Shared) != longestThat(texts, 2, func(part, _ string) bool { return holders(part) > 1 }) ||
			firstLength(s.Repeated) != longestThat(texts, 2, func(part, text string) bool { return strings.Index(text, part) < strings.LastIndex(text, part) }) ||
			slices.ContainsFunc(slices.Concat(s.Shared, s.Repeated), func(f Factor) bool { return f.Count < 2 || !strings.Contains(texts[f.First], f.Text) }) {
			t.Fatalf("%q give %+v", texts, s)
		}
	}
}

func TestFactorsAreWholeCharacters(t *testing.T) {
	if s := New([]string{"éнаш", "ũнач"}).Survey(1); s.Common != "на" {
		t.Errorf("got %+q", s.Common)
	}
}
