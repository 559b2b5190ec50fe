package record

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

func TestDisguisedSamplesMatch(t *testing.T) {
	all := []automaton.Options{{IgnoreChars: `\p{Pd}`}, {Alike: plain.Leet}, {Ignore: automaton.Repeats<<1 - 1, Alike: plain.Homoglyphs, Fold: automaton.FoldUnicode}}
	for ignore := automaton.Forms; ignore <= automaton.Repeats; ignore <<= 1 {
		all = append(all, automaton.Options{Ignore: ignore})
	}
	for _, rules := range all {
		rules.Words, rules.Stems = true, true
		s := &spec.Spec{Patterns: []string{"green tea*", "*berry", "bell", "cafe\u0301 noir"}, Rules: rules}
		engine := newEngine(t, s)
		samples, patterns := chooseSamples(s, engine.Dictionary(), newEstimate(s, engine))
		if patterns != 4 || len(samples) < 6 {
			t.Errorf("%+v: samples %q of %d patterns, want each pattern and some disguises", rules, samples, patterns)
		}
		for _, text := range samples {
			if _, ok := engine.Lookup([]byte(text)); !ok {
				t.Errorf("%+v: the sample %q does not match", rules, text)
			}
		}
	}
}

func TestSamplesReachTheRulesOfWordFilters(t *testing.T) {
	s := &spec.Spec{Patterns: []string{"sot", "*rat*"}, Methods: spec.All, Rules: automaton.Options{
		Words: true, Stems: true, Ignore: automaton.Escapes, Alike: plain.Leet, MinLetters: 1,
		Allow: []string{"pirat*", "also"}, AllowRule: automaton.AllowTyped | automaton.AllowTouching | automaton.AllowStems,
	}}
	engine := newEngine(t, s)
	samples, _ := chooseSamples(s, engine.Dictionary(), newEstimate(s, engine))
	for _, want := range []string{`^[5$]0[7+]$`, `\x1b\[`, `^piratx$`, `^alsot$`} {
		if !slices.ContainsFunc(samples, regexp.MustCompile(want).MatchString) {
			t.Errorf("none of the samples %q is like %s", samples, want)
		}
	}
}

func TestStarsAreCutAsTheEngineCutsThem(t *testing.T) {
	for _, pattern := range []string{"a", "*a", "a*", "**a**", `a\*`, `a\\*`, `\*a`, "***"} {
		for _, wildcards := range []bool{false, true} {
			if want, _, _ := alphabet.CutStars(pattern, wildcards); matcher.WithoutStars(pattern, wildcards) != want {
				t.Errorf("%q, with wildcards %t, is not cut to %q", pattern, wildcards, want)
			}
		}
	}
}

func TestLiveTestGetsEveryRule(t *testing.T) {
	s := &spec.Spec{Name: "W", Package: "p", Patterns: []string{"darn*", "heck"}, Methods: spec.All | spec.Lookup | spec.Edit, Tests: spec.Live, Tables: spec.EmbedTables}
	for _, c := range []struct {
		rules automaton.Options
		want  []string
	}{
		{
			automaton.Options{Ignore: automaton.Escapes, Alike: []automaton.Alike{{Typed: '4', Meant: 'a'}}, MinLetters: 4, Allow: []string{"check", "ad"}, AllowRule: automaton.AllowTyped | automaton.AllowTouching},
			[]string{"MinLetters: 4", "AllowRule: automaton.AllowTyped | automaton.AllowTouching"},
		},
		{automaton.Options{Distance: 1, CharsPerError: 4}, []string{"CharsPerError: 4"}},
		{automaton.Options{Words: true, Stems: true, BreakChars: "_", JoinChars: "'"}, []string{"Stems: true", `BreakChars: "_"`, `JoinChars: "'"`, "CutStars(text, false)"}},
		{
			automaton.Options{Ignore: automaton.Accents | automaton.Spaces, IgnoreChars: ".", Alike: []automaton.Alike{{Typed: 'а', Meant: 'a'}}},
			[]string{"Ignore: automaton.Accents | automaton.Spaces", `IgnoreChars: "."`, `{Typed: '\u0430', Meant: 'a'}`},
		},
	} {
		s.Rules = c.rules
		test, _, err := Start(s, newEngine(t, s)).Test(newBinder(s), nil, false)
		if err != nil {
			t.Fatal(err)
		}
		code := strings.Join(strings.Fields(string(test.Content)), " ")
		if lacking := slices.DeleteFunc(c.want, func(part string) bool { return strings.Contains(code, part) }); len(lacking) > 0 {
			t.Errorf("the test lacks %q", lacking)
		}
	}
}
