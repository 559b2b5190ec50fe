package automaton_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
)

func randomWords(r *rand.Rand, letters []string, count, longest int) []string {
	words := make([]string, count)
	for i := range words {
		for range 1 + r.IntN(longest) {
			words[i] += letters[r.IntN(len(letters))]
		}
	}
	return words
}

func TestCompleteAndContainingAgainstBruteForce(t *testing.T) {
	r, letters := rand.New(rand.NewPCG(1, 1)), strings.Split("aA_kK\u212aσςΣéÉ", "")
	small := []*strings.Replacer{
		strings.NewReplacer(), strings.NewReplacer("A", "a", "K", "k"), strings.NewReplacer("A", "a", "K", "k", "\u212a", "k", "ς", "σ", "Σ", "σ", "É", "é"),
	}
	for turn := range 600 {
		patterns, fold, part := randomWords(r, letters, 30, 4), turn%3, randomWords(r, append(letters, ""), 1, 2)[0]
		m, err := automaton.New(patterns, automaton.Options{Fold: automaton.Fold(fold)})
		if err != nil {
			t.Fatal(err)
		}
		var forms []string
		var starting, holding []int
		for i, pattern := range patterns {
			forms = append(forms, small[fold].Replace(pattern))
			if at := strings.Index(forms[i], small[fold].Replace(part)); at >= 0 && slices.Index(forms, forms[i]) == i {
				if holding = append(holding, i); at == 0 {
					starting = append(starting, i)
				}
			}
		}
		slices.SortFunc(starting, func(a, b int) int { return strings.Compare(forms[a], forms[b]) })
		if completed := slices.Collect(m.Complete([]byte(part))); !slices.Equal(completed, starting) || !slices.Equal(m.Containing([]byte(part)), holding) {
			t.Fatalf("%q in %q under fold %d: got %v and %v, want %v and %v", part, patterns, fold, completed, m.Containing([]byte(part)), starting, holding)
		}
	}
}

func TestSeriesAgainstBruteForce(t *testing.T) {
	r, letters := rand.New(rand.NewPCG(2, 2)), []string{"\x00", "\x01", "\x02", "\x04", "\xfe", "\xff"}
	for turn := range 400 {
		patterns, text := randomWords(r, letters, 4, 4), randomWords(r, letters, 1, 150)[0]
		o := automaton.Options{Match: automaton.Kind(turn % 4), Metric: automaton.Delta + automaton.Metric(turn/4%2), Distance: []int{0, 1, 3, 255}[r.IntN(4)]}
		var all, want []automaton.Match
		for i, pattern := range patterns {
			for start := 0; start+len(pattern) <= len(text) && slices.Index(patterns, pattern) == i; start++ {
				greatest, sum := 0, 0
				for j := range len(pattern) {
					difference := max(int(pattern[j])-int(text[start+j]), int(text[start+j])-int(pattern[j]))
					greatest, sum = max(greatest, difference), sum+difference
				}
				if errors := []int{greatest, sum}[o.Metric-automaton.Delta]; errors <= o.Distance {
					all = append(all, automaton.Match{Pattern: i, Start: start, End: start + len(pattern), Errors: errors})
				}
			}
		}
		rank := func(m automaton.Match) []int {
			return [][]int{{m.Start, -m.End, m.Errors, m.Pattern}, {m.Start, m.Pattern}, {m.End, m.Start, m.Errors, m.Pattern}, {m.End, m.Start, m.Pattern}}[o.Match]
		}
		slices.SortFunc(all, func(a, b automaton.Match) int { return slices.Compare(rank(a), rank(b)) })
		for _, m := range all {
			if o.Match == automaton.Overlapping || len(want) == 0 || m.Start >= want[len(want)-1].End {
				want = append(want, m)
			}
		}
		m, err := automaton.New(patterns, o)
		if err != nil {
			t.Fatal(err)
		}
		if got := slices.Collect(m.All([]byte(text))); !slices.Equal(got, want) {
			t.Fatalf("%q with %+v in %q: got %v, want %v", patterns, o, text, got, want)
		}
	}
}
