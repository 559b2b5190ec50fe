package lint

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
)

func TestFind(t *testing.T) {
	type options = automaton.Options
	const first, earliest = automaton.First, automaton.Earliest
	for _, c := range []struct {
		list          string
		rules         options
		never, inside []Finding
	}{
		{"cat,cats,CAT", options{Fold: automaton.FoldASCII}, []Finding{{2, 0, Repeat}}, []Finding{{0, 1, ""}}},
		{"cat,cats,scat", options{Match: first}, []Finding{{1, 0, Prefix}}, []Finding{{0, 1, ""}}},
		{"cats,cat", options{Match: first}, nil, []Finding{{1, 0, ""}}},
		{"scats,scat,cat", options{Match: earliest}, []Finding{{0, 1, Earlier}}, []Finding{{1, 0, ""}, {2, 0, ""}}},
		{"cat,cats,cat food", options{Match: first, Words: true}, []Finding{{2, 0, Prefix}}, []Finding{{0, 2, ""}}},
		{"cat,cat-food", options{Match: first, Words: true, WordChars: "-"}, nil, nil},
		{"猫,猫粮", options{Match: first, Words: true}, []Finding{{1, 0, Prefix}}, []Finding{{0, 1, ""}}},
		{"cat,cats", options{Match: first, Allow: []string{"bobcat"}}, nil, []Finding{{0, 1, ""}}},
		{"cat,cats", options{Match: first, Allow: []string{"tic"}, AllowRule: automaton.AllowTouching}, nil, []Finding{{0, 1, ""}}},
		{"cat,dog", options{Ignore: automaton.Accents, Allow: []string{"dog"}, AllowRule: automaton.AllowTyped}, nil, nil},
		{"cat,dog", options{Words: true, Stems: true, Allow: []string{"dog*"}, AllowRule: automaton.AllowStems}, []Finding{{1, None, Allowed}}, nil},
		{"cat,dog", options{Fold: automaton.FoldASCII, Allow: []string{"Dog"}}, []Finding{{1, None, Allowed}}, nil},
		{"c?t,c?ts", options{Match: first, Wildcards: true}, []Finding{{1, 0, Prefix}}, []Finding{{0, 1, ""}}},
		{"cat*,cats,*cat", options{Match: first, Words: true, Stems: true}, []Finding{{1, 0, Prefix}}, []Finding{{0, 1, ""}}},
		{"cat,cat*", options{Match: first, Words: true, Stems: true, Allow: []string{"cat*"}}, nil, []Finding{{1, 0, ""}}},
		{"won,won't", options{Match: first, Words: true, JoinChars: "'"}, nil, nil},
		{"cat,cat_food", options{Match: first, Words: true, BreakChars: "_"}, []Finding{{1, 0, Prefix}}, []Finding{{0, 1, ""}}},
		{"cat,cát,cats,dog", options{Match: first, Ignore: automaton.Accents, Allow: []string{"dog"}}, []Finding{{1, 0, Repeat}, {3, None, Allowed}}, nil},
		{"cat,cats", options{Match: first, Distance: 1}, nil, []Finding{{0, 1, ""}}},
	} {
		got, err := Find(strings.Split(c.list, ","), c.rules)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(got.Never, c.never) || !slices.Equal(got.Inside, c.inside) {
			t.Errorf("%s with %+v: got %v and %v, want %v and %v", c.list, c.rules, got.Never, got.Inside, c.never, c.inside)
		}
	}
}

func TestNeverHoldsInEveryShortText(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	words := func(n int, letters string) []string {
		list := make([]string, n)
		for i := range list {
			for range 1 + random.IntN(3) {
				list[i] += string(letters[random.IntN(len(letters))])
			}
		}
		return list
	}
	texts := []string{""}
	for i := 0; len(texts[i]) < 5; i++ {
		texts = append(texts, texts[i]+"a", texts[i]+"b", texts[i]+" ")
	}
	claims := map[Cause]int{}
	for range 1200 {
		patterns := words(4, "aab ?")
		rules := automaton.Options{
			Match: automaton.Kind(random.IntN(4)), Words: random.IntN(2) == 0, Wildcards: random.IntN(3) == 0, Allow: words(random.IntN(2), "ab "),
		}
		switch random.IntN(6) {
		case 0, 1:
			rules.Words, rules.Stems = true, true
			for i := range patterns {
				patterns[i] = "*"[random.IntN(2):] + patterns[i] + "*"[random.IntN(2):]
			}
		case 2:
			rules.JoinChars, rules.BreakChars = " "[random.IntN(2):], "b"[random.IntN(2):]
		case 3:
			rules.Wildcards, rules.Ignore = false, automaton.Repeats|automaton.Spacing
		}
		found, err := Find(patterns, rules)
		if err != nil {
			t.Fatal(err)
		}
		m, _ := automaton.New(patterns, rules)
		for _, claim := range found.Never {
			claims[claim.Cause]++
			for _, text := range texts {
				for match := range m.All([]byte(text)) {
					if match.Pattern == claim.Pattern {
						t.Fatalf("%q with %+v: %v is untrue in %q", patterns, rules, claim, text)
					}
				}
			}
		}
	}
	if len(claims) < 4 {
		t.Errorf("not every cause was tried: %v", claims)
	}
}
