package automaton_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression/random"
)

// spansOf tries every span of text, by pinning the expression between so many characters.
func spansOf(number int, pattern string, text []byte) (found []automaton.Match) {
	offsets := []int{0}
	for at := 0; at < len(text); offsets = append(offsets, at) {
		_, width := utf8.DecodeRune(text[at:])
		at += width
	}
	for i, start := range offsets {
		for j := i + 1; j < len(offsets); j++ {
			if regexp.MustCompile(fmt.Sprintf(`\A(?s:.{%d})(?:%s)(?s:.{%d})\z`, i, pattern, len(offsets)-1-j)).Match(text) {
				found = append(found, automaton.Match{Pattern: number, Start: start, End: offsets[j]})
			}
		}
	}
	return found
}

func TestRegexpsPickAmongAllSpans(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for turn := range 150 {
		patterns := []string{random.Expression(r), random.Expression(r), `\b[ab]+`}
		options := automaton.Options{Regexp: true, Match: automaton.Kind(turn % 2), Fold: automaton.Fold(turn / 2 % 2 * 2)}
		text := []byte(random.Text(r, patterns, 10))[:10]
		var spans, want []automaton.Match
		for i, pattern := range patterns {
			spans = append(spans, spansOf(i, []string{"", "", "(?i)"}[options.Fold]+pattern, text)...)
		}
		slices.SortFunc(spans, func(a, b automaton.Match) int {
			if options.Match == automaton.First {
				return slices.Compare([]int{a.Start, a.Pattern, -a.End}, []int{b.Start, b.Pattern, -b.End})
			}
			return slices.Compare([]int{a.Start, -a.End, a.Pattern}, []int{b.Start, -b.End, b.Pattern})
		})
		for _, span := range spans {
			if len(want) == 0 || span.Start >= want[len(want)-1].End {
				want = append(want, span)
			}
		}
		m, err := automaton.New(patterns, options)
		if err != nil {
			t.Fatal(err)
		}
		var streamed []automaton.Match
		for match := range m.Scan(iotest.OneByteReader(bytes.NewReader(text))) {
			streamed = append(streamed, match)
		}
		prefix, starts := m.Prefix(text)
		_, whole := m.Lookup(text)
		if got := slices.Collect(m.All(text)); !slices.Equal(got, want) || !slices.Equal(streamed, want) ||
			starts != (len(want) > 0 && want[0].Start == 0) || starts && prefix != want[0] ||
			whole != slices.ContainsFunc(spans, func(s automaton.Match) bool { return s.End-s.Start == len(text) }) {
			t.Fatalf("%q with %+v in %q: got %v, %v in a stream, prefix %v and whole %t, want %v", patterns, options, text, got, streamed, prefix, whole, want)
		}
	}
}
