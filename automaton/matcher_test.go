package automaton_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	. "github.com/dictgen/dictgen/automaton"
)

func mustNew(t testing.TB, options Options, patterns ...string) *Matcher {
	t.Helper()
	m, err := New(patterns, options)
	if err != nil {
		t.Fatalf("New(%q, %+v): %v", patterns, options, err)
	}
	return m
}

// stringsUpTo returns every string of a and b that has 1 to n letters.
func stringsUpTo(n int) []string {
	all := []string{"a", "b"}
	for i := 0; len(all[i]) < n; i++ {
		all = append(all, all[i]+"a", all[i]+"b")
	}
	return all
}

func TestEveryListOverTwoLetters(t *testing.T) {
	words, texts := stringsUpTo(3), stringsUpTo(6)
	for _, a := range words {
		for _, b := range words {
			for kind := range Merged + 1 {
				n := naive{Options{Match: kind}, []string{a, b, "abab"}}
				m := mustNew(t, n.Options, n.patterns...)
				for _, text := range texts {
					if got, want := slices.Collect(m.All([]byte(text))), n.all(text); !slices.Equal(got, want) {
						t.Fatalf("%+v on %q: got %v, want %v", n, text, got, want)
					}
				}
			}
		}
	}
}

// randomRules returns a short list with options in any combination, and a maker of texts for it.
func randomRules(rng *rand.Rand) (naive, func(length int) string) {
	alphabets := [][]string{
		{"a", "b"},
		{"a", "b", "A", " ", "-"},
		{"a", "k", "K", "\u212a", " ", "é", "É"},
		{"a", "b", "\xc3", "\xa9", "é", "字", " "},
		{"a", "\u0301", "\ufe0f", "\u0301", "❤"},
		{"a", "é", "'", "’", "_", "\u0301"},
		{"é", "’", "\u0301", "\u0301", "\u0301", "\u0301"},
	}
	letters := alphabets[rng.IntN(len(alphabets))]
	spell := func(letters []string, length int) string {
		var b strings.Builder
		for range length {
			b.WriteString(letters[rng.IntN(len(letters))])
		}
		return b.String()
	}
	n := naive{Options: Options{
		Match: Kind(rng.IntN(5)), Fold: Fold(rng.IntN(3)), Words: rng.IntN(3) == 0,
		Wildcards: rng.IntN(4) == 0, Distance: max(0, rng.IntN(5)-2), Metric: Metric(rng.IntN(3)),
	}}
	if rng.IntN(3) == 0 {
		n.WordChars = "-"
	}
	if slices.Contains(letters, "’") {
		n.Words = true
	}
	n.Stems = n.Words && rng.IntN(2) == 0
	n.BreakChars = []string{"", "_", "_b"}[rng.IntN(3)]
	n.JoinChars = []string{"", "'’", "’- _"}[rng.IntN(3)]
	if n.Distance > 0 {
		n.CharsPerError = []int{0, 2, 3}[rng.IntN(3)]
	}
	stars := []string{"", ""}
	if n.Stems {
		stars = append(stars, "*")
	}
	for range max(0, rng.IntN(5)-2) {
		n.Allow = append(n.Allow, spell(stars, 1)+spell(letters, 2+rng.IntN(4))+spell(stars, 1))
	}
	n.AllowRule = randomAllowRule(rng, n.Options)
	terms := letters
	if n.Wildcards {
		terms = append([]string{"?", "[ab]", "[^ab]"}, letters...)
	}
	for count := 1 + rng.IntN(4); len(n.patterns) < count; {
		pattern := spell(stars, 1) + spell(terms, 1+rng.IntN(4+n.Distance)) + spell(stars, 1)
		if len(n.terms(pattern, true)) > n.maxErrors(pattern) {
			n.patterns = append(n.patterns, pattern)
		}
	}
	return n, func(length int) string { return spell(letters, length) }
}

func randomAllowRule(rng *rand.Rand, options Options) AllowRule {
	switch {
	case len(options.Allow) == 0:
		return 0
	case options.Stems:
		return AllowRule(rng.IntN(8))
	}
	return AllowRule(rng.IntN(8)) &^ AllowStems
}

func TestRandomRules(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		n, makeText := randomRules(rng)
		m := mustNew(t, n.Options, n.patterns...)
		for _, length := range []int{0, 1, 2, 3, 4, 5, 8, 70} {
			text := makeText(length)
			check := func(method, got, want string) {
				if got != want {
					t.Fatalf("%s of %q on %q with %+v: got %s, want %s", method, n.patterns, text, n.Options, got, want)
				}
			}
			b := []byte(text)
			check("All", fmt.Sprint(slices.Collect(m.All(b))), fmt.Sprint(n.all(text)))
			if length > 8 {
				continue
			}
			var which []int
			for _, o := range n.occurrences(text) {
				which = append(which, o.Pattern)
			}
			slices.Sort(which)
			check("Which", fmt.Sprint(m.Which(b), m.Contains(b)), fmt.Sprint(slices.Compact(which), len(which) > 0))
			whole, ok := n.pinned(text, true, true)
			check("Lookup", fmt.Sprint(m.Lookup(b)), fmt.Sprint(whole.Pattern, ok))
			check("Prefix", fmt.Sprint(m.Prefix(b)), fmt.Sprint(n.pinned(text, true, false)))
			check("Suffix", fmt.Sprint(m.Suffix(b)), fmt.Sprint(n.pinned(text, false, true)))
			check("Is", fmt.Sprint([4]bool{m.IsPrefix(b), m.IsSuffix(b), m.IsFactor(b), m.IsSubsequence(b)}), fmt.Sprint(n.parts(text)))
		}
	}
}

func TestReplace(t *testing.T) {
	for _, c := range []struct {
		patterns, with []string
		text, want     string
	}{
		{[]string{"notebook", "book"}, []string{"X", "Y"}, "notebook book", "X Y"},
		{[]string{"up", "on"}, []string{"1", ""}, "upon", "1"},
		{[]string{"red fox"}, []string{"X"}, "seeing red", "seeing red"},
	} {
		got := mustNew(t, Options{}, c.patterns...).Replace([]byte(c.text), func(m Match) string { return c.with[m.Pattern] })
		if string(got) != c.want {
			t.Errorf("Replace(%q) = %q, want %q", c.text, got, c.want)
		}
	}
}

func TestMask(t *testing.T) {
	m := mustNew(t, Options{}, "кот", "abc", "cde")
	for text, want := range map[string]string{"мой кот спит": "мой *** спит", "abcde": "*****", "xabcкот\xff": "x******\xff", "": ""} {
		if got := m.Mask([]byte(text), '*'); string(got) != want {
			t.Errorf("Mask(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestWildcardSyntax(t *testing.T) {
	for _, c := range []struct {
		pattern string
		fold    Fold
		yes, no []string
	}{
		{`[a-c-]`, FoldNone, []string{"a", "c", "-"}, []string{"d", "A"}},
		{`[\]\\]\?\[`, FoldNone, []string{"]?[", `\?[`}, []string{"]x["}},
		{`[^a-z]`, FoldASCII, []string{"1", "é", "\xff", "\u212a"}, []string{"k", "K"}},
		{`[а-я]`, FoldUnicode, []string{"Ж", "ж"}, []string{"z", "\xd0"}},
		{"[a-\U0010FFFF]", FoldNone, []string{"字", "\ufffd"}, []string{"\xff"}},
	} {
		m := mustNew(t, Options{Wildcards: true, Fold: c.fold}, c.pattern)
		for _, text := range slices.Concat(c.yes, c.no) {
			if _, ok := m.Lookup([]byte(text)); ok != slices.Contains(c.yes, text) {
				t.Errorf("%s on %q: %v", c.pattern, text, ok)
			}
		}
	}
}

func TestBadPatterns(t *testing.T) {
	for pattern, want := range map[string]string{
		"": "empty", "a[bc": "not closed", "a[]": "class is empty", "a[z-a]": "backwards", `ab\`: "backslash", "é": "short",
	} {
		_, err := New([]string{"good", pattern}, Options{Wildcards: true, Distance: 1})
		if bad, ok := errors.AsType[*PatternError](err); !ok || bad.Pattern != 1 || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error about pattern 1 with %q", pattern, err, want)
		}
	}
}

func FuzzWildcards(f *testing.F) {
	f.Add(`a?[b-d][^\]x]\?`, "axcy?")
	f.Fuzz(func(t *testing.T, pattern, text string) {
		var escaped []byte
		for _, letter := range (naive{}).letters(text, true) {
			escaped = append(append(escaped, '\\'), letter...)
		}
		m, err := New([]string{pattern, string(escaped)}, Options{Wildcards: true, Fold: FoldUnicode})
		if bad, ok := errors.AsType[*PatternError](err); ok && (bad.Pattern == 0 || text == "") {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		if _, ok := m.Lookup([]byte(text)); !ok {
			t.Errorf("%q does not match its escaped self", text)
		}
	})
}
