package sieve_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/expression/random"
	"github.com/dictgen/dictgen/automaton/sieve"
)

func TestSiftedScanEqualsPlainSearch(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for turn := range 500 {
		patterns := make([]string, 1+r.IntN(3))
		for i := range patterns {
			patterns[i] = random.Expression(r)
		}
		options := automaton.Options{Regexp: true, Match: automaton.Kind(turn % 2), Fold: automaton.Fold(turn % 3)}
		m, err := automaton.New(patterns, options)
		if err != nil {
			t.Fatal(err)
		}
		for _, length := range []int{5, 40, 300} {
			text := random.Text(r, patterns, length)
			var got []automaton.Match
			for match, err := range m.Scan(sieve.Reader{Reader: strings.NewReader(text)}) {
				if err != nil {
					t.Fatal(err)
				}
				got = append(got, match)
			}
			if want := slices.Collect(m.All([]byte(text))); !slices.Equal(got, want) {
				t.Fatalf("%q with %+v in %q: got %v, want %v", patterns, options, text, got, want)
			}
		}
	}
}

func TestStretches(t *testing.T) {
	crowded, scattered := strings.Repeat("key", 1000)+"!", strings.Repeat("a ", 20_000)
	for _, c := range []struct {
		name, pattern, text string
		want                []string
	}{
		{"no clue in the text", `key=\d+`, "a lock", nil},
		{"outward from a word", `[a-z]{0,2}key=\d+`, "monkey=12, key=3.", []string{"onkey=12", "key=3"}},
		{"too few letters", `key=\d{3}`, "key=12 key=1234", []string{"key=123"}},
		{"any case", `(?i)key\d`, "a \u212aEY1 b", []string{"\u212aEY1"}},
		{"a run", `\d{4}`, "123 12345 6", []string{"12345"}},
		{"a clue for each branch", `token\d|[A-F]{6}`, "ABCDEF, token1, ABC", []string{"ABCDEF", "token1"}},
		{"stretches that touch", `ab`, "abab ab", []string{"abab", "ab"}},
		{"no clue in the expression", `\ba*\B`, "b c", []string{"b c"}},
		{"at the start of the text", `^ab`, "ab c", []string{"ab c"}},
		{"too many steps", `key[a-z]*`, crowded, []string{crowded}},
		{"too many stretches", `a`, scattered, []string{scattered}},
	} {
		list, err := expression.ParseList([]string{c.pattern}, 0, false)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, s := range sieve.New(list).Stretches([]byte(c.text))[0] {
			got = append(got, c.text[s.Start:s.End])
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %.40q, want %.40q", c.name, got[:min(len(got), 5)], c.want)
		}
	}
}
