package inplace

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression/random"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

// FuzzRegexps tries any two expressions, or the first if the second is empty. It compares the template with the
// engine and, unless only ASCII is folded, with package regexp.
func FuzzRegexps(f *testing.F) {
	r := rand.New(rand.NewPCG(7, 8))
	for range 120 {
		list := []string{random.Expression(r), random.Expression(r)}
		f.Add(list[0], list[1][:len(list[1])*min(r.IntN(4), 1)], uint8(r.Int()), uint8(r.Int()), random.Text(r, list, 40))
	}
	f.Fuzz(func(t *testing.T, first, second string, choice, thresholds uint8, text string) {
		defer lowerThresholds(int(thresholds))()
		kinds := []automaton.Kind{automaton.Longest, automaton.First, automaton.Overlapping, automaton.Merged}
		s := spec.Spec{
			Patterns: []string{first, second}[:1+min(1, len(second))],
			Rules:    automaton.Options{Regexp: true, Match: kinds[choice%4], Spans: automaton.Spans(choice / 4 % 2), Fold: automaton.Fold(max(0, int(choice%5)-2))},
		}
		s.Methods = legal(s.Rules, everyMethod&^(spec.Edit|spec.For))
		engine, err := automaton.New(s.Patterns, s.Rules)
		if err != nil || install(&s) != nil {
			t.Skip("the list is refused")
		}
		chooseProcessor(int(choice / 8 % 4))
		if checkText(t, s.Methods, engine, text); s.Rules.Fold != automaton.FoldASCII && !strings.Contains(first+second, `\Q`) {
			checkAgainstRegexp(t, &s, text)
		}
	})
}

func checkAgainstRegexp(t *testing.T, s *spec.Spec, text string) {
	compile := func(source string) *regexp.Regexp {
		re := regexp.MustCompile("(?i)"[:2*s.Rules.Fold] + source)
		if s.Rules.Spans == automaton.LongestSpans {
			re.Longest()
		}
		return re
	}
	var set selection.Set
	api.Dict.WhichString(text, &set)
	var loop []match
	for i, pattern := range s.Patterns {
		re := compile(pattern)
		if set.Has(i) != re.MatchString(text) {
			t.Fatalf("%q with %+v on %q: Which gives %t", pattern, s.Rules, text, set.Has(i))
		}
		for _, want := range re.FindAllStringSubmatchIndex(text, -1) {
			m := match{Pattern: i, Start: want[0], End: want[1]}
			if loop = append(loop, m); s.Methods.Has(spec.Submatch) && !slices.Equal(api.Dict.SubmatchString(nil, text, m), want) {
				t.Fatalf("%q with %+v on %q: Submatch gives %v, want %v", pattern, s.Rules, text, api.Dict.SubmatchString(nil, text, m), want)
			}
		}
	}
	if m, ok := api.Dict.ClassifyString(text); ok != (loop != nil) || ok && m != loop[0] && s.Rules.Match != automaton.Merged {
		t.Fatalf("%q with %+v on %q: Classify gives %v, and the loop %v", s.Patterns, s.Rules, text, m, loop)
	}
	got := slices.Collect(api.Dict.AllString(text))
	slices.SortStableFunc(loop, func(a, b match) int { return cmp.Or(a.End-b.End, a.Start-b.Start) })
	if (s.Rules.Match == automaton.Overlapping || len(s.Patterns) == 1) && !slices.Equal(got, loop) {
		t.Fatalf("%q with %+v on %q: All gives %v, want %v", s.Patterns, s.Rules, text, got, loop)
	}
	if s.Rules.Match == automaton.First && s.Rules.Spans == automaton.RegexpSpans {
		var spans [][]int
		for _, m := range got {
			spans = append(spans, []int{m.Start, m.End})
		}
		// The groups keep the parser from moving a flag of one expression to the next.
		if want := compile("("+strings.Join(s.Patterns, ")|(")+")").FindAllStringIndex(text, -1); fmt.Sprint(spans) != fmt.Sprint(want) {
			t.Fatalf("%q with %+v on %q: All gives %v, want %v", s.Patterns, s.Rules, text, spans, want)
		}
	}
}
