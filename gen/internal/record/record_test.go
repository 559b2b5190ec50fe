package record

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// That the tests compile and pass is checked in generated_test.

func newEngine(t *testing.T, s *spec.Spec) *automaton.Matcher {
	t.Helper()
	engine, err := automaton.New(s.Patterns, s.Rules)
	if err != nil {
		t.Fatal(err)
	}
	return engine
}

func newBinder(s *spec.Spec) *setting.Binder {
	return setting.New(&pack.Set{Name: source.Name(s.Name)})
}

func TestNamesCarryTheMatchers(t *testing.T) {
	for name, test := range map[string]string{"Words": "TestWordsRecorded", "words": "Test_wordsRecorded", "词": "Test词Recorded"} {
		s := &spec.Spec{
			Name: name, Package: "p", Patterns: []string{"*/", "`", "\n", "\x00", "{{.}}", "Dict"}, Rules: automaton.Options{Allow: []string{"`x`"}},
			Methods: planning.Scanning | planning.Pinned | parts, Tests: spec.Live, Lists: []spec.List{{Path: "a.txt"}},
		}
		code, _, err := Start(s, newEngine(t, s)).Test(newBinder(s), []Table{{Name: "next", Entries: "next[:]"}}, true)
		if err != nil {
			t.Fatal(err)
		}
		declared := code.Declared
		if !slices.Contains(declared, test) {
			t.Fatalf("declared %q; want %s among them", declared, test)
		}
		for _, d := range declared {
			if !strings.Contains(strings.ToLower(d), strings.ToLower(name)) {
				t.Errorf("%s would clash with another matcher's test", d)
			}
		}
	}
}

func TestSamplesMatch(t *testing.T) {
	for _, rules := range []automaton.Options{
		{Fold: automaton.FoldASCII},
		{Fold: automaton.FoldUnicode, Wildcards: true},
		{Distance: 1, Metric: automaton.Hamming},
		{Distance: 2, Metric: automaton.Damerau, Wildcards: true},
	} {
		s := &spec.Spec{Patterns: []string{"kilo?ram", "v[0-9][^0-9]", "οδός\xff", `why\?`}, Rules: rules}
		engine := newEngine(t, s)
		samples, patterns := chooseSamples(s, engine.Dictionary(), newEstimate(s, engine))
		if patterns != 4 || len(samples) < 7 {
			t.Errorf("%+v: samples %q of %d patterns, want each pattern and its disguise", rules, samples, patterns)
		}
		for _, text := range samples {
			if _, ok := engine.Lookup([]byte(text)); !ok {
				t.Errorf("%+v: the sample %q does not match", rules, text)
			}
		}
	}
}

func TestSampleIsBounded(t *testing.T) {
	var numbers []string
	for i := range 10000 {
		numbers = append(numbers, fmt.Sprint(10000+i))
	}
	long := []string{strings.Repeat("a", 1<<16), strings.Repeat("b", 1<<16)}
	for _, c := range []struct {
		spec spec.Spec
		want int
	}{
		{spec.Spec{Patterns: numbers}, maxPatterns},
		{spec.Spec{Patterns: long}, 1},
		{spec.Spec{Patterns: long, Rules: automaton.Options{Distance: 1}}, 0},
	} {
		engine := newEngine(t, &c.spec)
		if samples, got := chooseSamples(&c.spec, engine.Dictionary(), newEstimate(&c.spec, engine)); got != c.want || len(samples) == 0 {
			t.Errorf("%d samples of %d patterns, want %d patterns", len(samples), got, c.want)
		}
	}
}

func TestOneMoreWordChangesFewLines(t *testing.T) {
	var words []string
	for i := range 5000 {
		words = append(words, fmt.Sprint("word", i))
	}
	for tables, limit := range map[spec.Tables]int{spec.SourceTables: 50, spec.EmbedTables: 0} {
		for _, methods := range []spec.Methods{spec.All | spec.Lookup, spec.Contains} {
			lines := func(patterns []string) []string {
				s := &spec.Spec{Name: "Words", Package: "p", Patterns: patterns, Methods: methods, Tables: tables, Rules: automaton.Options{Fold: automaton.FoldASCII}}
				s.Lists = []spec.List{{Path: "a.txt", Digest: fmt.Sprint(len(patterns))}}
				code, _, err := Start(s, newEngine(t, s)).Test(newBinder(s), []Table{{"next", "next[:]", uint64(len(patterns))}}, false)
				if err != nil {
					t.Fatal(err)
				}
				return strings.Split(string(code.Content), "\n")
			}
			before, after := lines(words), lines(slices.Insert(slices.Clone(words), 2500, "another"))
			changed := slices.DeleteFunc(after, func(line string) bool { return slices.Contains(before, line) })
			if len(changed) > limit {
				t.Errorf("%v, %v: %d lines changed, want at most %d", tables, methods.Names(), len(changed), limit)
			}
		}
	}
}

func TestNoFileHoldsASecret(t *testing.T) {
	// The shapes of these tokens are made up.
	formats := []string{`acme_[0-9a-f]{16}`, `\b[0-9a-f]{40,64}\b`, `[A-Za-z0-9+/]{44}`, `\d{4}( \d{4}){3}`, `BEGIN ACME KEY`}
	for _, tables := range []spec.Tables{spec.SourceTables, spec.EmbedTables} {
		for _, tests := range []spec.Tests{spec.Recorded, spec.Live} {
			s := &spec.Spec{
				Name: "Rules", Package: "p", Patterns: formats, Rules: automaton.Options{Regexp: true}, Methods: spec.Contains,
				Tables: tables, Tests: tests, Lists: []spec.List{{Path: "rules.txt", Digest: strings.Repeat("5e", 32)}},
			}
			code, data, err := Start(s, newEngine(t, s)).Test(newBinder(s), nil, false)
			if err != nil {
				t.Fatal(err)
			}
			for _, format := range formats {
				if found := regexp.MustCompile(format).Find(append(data, code.Content...)); found != nil {
					t.Errorf("with -tables %v -tests %v, a file holds %q", tables, tests, found)
				}
			}
		}
	}
}
