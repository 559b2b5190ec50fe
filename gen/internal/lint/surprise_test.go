package lint

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
)

func TestFindSurprises(t *testing.T) {
	type options = automaton.Options
	const punctuation = automaton.Punctuation
	for _, c := range []struct {
		list  string
		rules options
		want  Surprises
	}{
		{"hell,shell", options{Ignore: punctuation, Allow: []string{"hello", "he'll"}}, Surprises{Hidden: []Hidden{{0, 1, true}}}},
		{"hell*", options{Ignore: punctuation, Words: true, Stems: true, Allow: []string{"he'll"}}, Surprises{Hidden: []Hidden{{0, 0, false}}}},
		{"god,ass", options{Ignore: automaton.Repeats, Allow: []string{"good", "as"}}, Surprises{Hidden: []Hidden{{1, 1, false}}}},
		{"h3ck,darn", options{Alike: plain.Leet, Allow: []string{"heck", "d4rn"}}, Surprises{Hidden: []Hidden{{0, 0, false}}}},
		{"hell", options{Ignore: punctuation, Fold: automaton.FoldASCII, Allow: []string{"he'll", "Hell"}}, Surprises{}},
		{"(e\u0301),a-b,love£\ufe0f,love❤\ufe0f", options{Ignore: punctuation}, Surprises{Shrunk: []Shrunk{{0, "e\u0301"}, {2, "love"}}}},
		{"@ss,cafe\u0301,cat\u200b", options{Ignore: punctuation | automaton.Accents | automaton.Invisible, Alike: plain.Leet}, Surprises{}},
		{"darn*,c++", options{Ignore: punctuation, Words: true}, Surprises{Shrunk: []Shrunk{{1, "c"}}}},
		{"hell", options{Ignore: punctuation, Allow: []string{"he'll"}, AllowRule: automaton.AllowTyped}, Surprises{}},
		{"🍆,🐷 face,he🐷ll", options{Ignore: punctuation, Allow: []string{"hell"}}, Surprises{}},
		{"darn", options{Words: true, Stems: true, Allow: []string{"*darned"}, AllowRule: automaton.AllowStems}, Surprises{}},
		{"darn", options{Words: true, Stems: true, Allow: []string{"d***", "*darned", "*"}}, Surprises{Starred: []int{1}}},
	} {
		got, err := FindSurprises(strings.Split(c.list, ","), c.rules, nil)
		if err != nil || !reflect.DeepEqual(*got, c.want) {
			t.Errorf("%s with %+v: got %+v (%v), want %+v", c.list, c.rules, got, err, c.want)
		}
	}
}

func TestSurprisesAreTrue(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	word := func() (w string) {
		for range 1 + random.IntN(3) {
			w += string("aa4. "[random.IntN(5)])
		}
		return w
	}
	texts := []string{""}
	for i := 0; len(texts[i]) < 4; i++ {
		texts = append(texts, texts[i]+"a", texts[i]+"4", texts[i]+".", texts[i]+" ")
	}
	var hidden, shrunk int
	for range 1500 {
		pattern := word()
		rules := automaton.Options{Ignore: automaton.Ignore(random.IntN(128)), Words: random.IntN(2) == 0, Allow: []string{word()}[:random.IntN(2)]}
		if random.IntN(2) == 0 {
			rules.Alike = plain.Leet
		}
		m, err := automaton.New([]string{pattern}, rules)
		if err != nil {
			continue // nothing is left of the pattern or the phrase
		}
		found, err := FindSurprises([]string{pattern}, rules, nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, claim := range found.Hidden {
			hidden++
			for _, text := range texts {
				if (claim.Always || text == pattern) && m.Contains([]byte(text)) {
					t.Fatalf("%q with %+v: %+v is untrue in %q", pattern, rules, claim, text)
				}
			}
		}
		for _, claim := range found.Shrunk {
			if shrunk++; !m.Contains([]byte(claim.Kept)) {
				t.Fatalf("%q with %+v: %+v is untrue", pattern, rules, claim)
			}
		}
	}
	if hidden == 0 || shrunk == 0 {
		t.Errorf("only %d hidden and %d shrunk patterns were tried", hidden, shrunk)
	}
}
