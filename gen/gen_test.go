package gen_test

import (
	"bytes"
	"errors"
	"go/format"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

var names = []string{"Ada Lovelace", "Grace Hopper", "Alan Turing", "Edsger Dijkstra", "Barbara Liskov"}

// randomWords returns n words of letters, with lengths from shortest to longest.
func randomWords(n, shortest, longest int, letters string) []string {
	random, alphabet := rand.New(rand.NewPCG(1, uint64(n))), []rune(letters)
	words := make([]string, n)
	for i := range words {
		word := make([]rune, shortest+random.IntN(longest-shortest+1))
		for j := range word {
			word[j] = alphabet[random.IntN(len(alphabet))]
		}
		words[i] = string(word)
	}
	return words
}

const latin = "abcdefghijklmnopqrstuvwxyz"

func generate(s spec.Spec) (*gen.Output, error) {
	s.Name, s.Package, s.Tests = "Words", "p", spec.NoTests
	return gen.Generate(s)
}

func mustGenerate(t *testing.T, s spec.Spec) *gen.Output {
	t.Helper()
	out, err := generate(s)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func TestPlans(t *testing.T) {
	for name, c := range map[string]struct {
		spec              spec.Spec
		strategy, backend string
	}{
		"a few long patterns":  {spec.Spec{Patterns: names}, "sample", "acyclic"},
		"the same with -simd":  {spec.Spec{Patterns: names, SIMD: true}, "nibble", "acyclic"},
		"a rare byte":          {spec.Spec{Patterns: []string{"me@host"}}, "index", "acyclic"},
		"a common lead byte":   {spec.Spec{Patterns: []string{"夏洛克·福尔摩斯"}}, "sample", "acyclic"},
		"many short patterns":  {spec.Spec{Patterns: randomWords(2000, 4, 12, latin)}, "shiftor", "acyclic"},
		"the same in a stream": {spec.Spec{Patterns: randomWords(2000, 4, 12, latin), Methods: spec.Stream}, "shiftor", "compact"},
		"matches everywhere":   {spec.Spec{Patterns: randomWords(200, 1, 4, latin)}, "lanes", "table"},
		"too many for a table": {spec.Spec{Patterns: randomWords(20000, 1, 12, latin)}, "walk", "acyclic"},
		"a leading wildcard":   {spec.Spec{Patterns: []string{"?ab"}, Rules: automaton.Options{Wildcards: true}}, "walk", "table"},
	} {
		r := mustGenerate(t, c.spec).Report
		if r.Strategy != c.strategy || r.Automata[0].Backend != c.backend {
			t.Errorf("%s: the plan is %s on %s, want %s on %s", name, r.Strategy, r.Automata[0].Backend, c.strategy, c.backend)
		}
	}
}

func TestSmallListsGetSmallFiles(t *testing.T) {
	const english = "eeeeeettttaaaaooooiiinnnssshhrrrddllcumwfgypbvk"
	for _, c := range []struct {
		patterns []string
		most     int
	}{
		{[]string{"fig", "yam", "plum"}, 12 << 10},
		{randomWords(80, 3, 7, latin), 32 << 10},
		{randomWords(80, 3, 7, english), 32 << 10},
	} {
		size := 0
		for _, file := range mustGenerate(t, spec.Spec{Patterns: c.patterns, Methods: spec.Which}).Files {
			size += len(file.Content)
		}
		if size > c.most {
			t.Errorf("%d words, %q first, take %d bytes, want at most %d", len(c.patterns), c.patterns[0], size, c.most)
		}
	}
}

func TestMinimizesForWhatMethodsObserve(t *testing.T) {
	for methods, want := range map[spec.Methods]int{spec.All: 12, spec.Count: 8, spec.Contains: 7} {
		a := mustGenerate(t, spec.Spec{Patterns: []string{"axc", "bxc", "dye", "pq"}, Methods: methods, Backend: spec.Table}).Report.Automata[0]
		if a.States != 12 || a.Minimized != want {
			t.Errorf("%s: %d states become %d, want 12 and %d", methods, a.States, a.Minimized, want)
		}
	}
}

func TestSharesEndingsByDefault(t *testing.T) {
	var patterns []string
	for _, stem := range []string{"walk", "talk", "jump", "park"} {
		patterns = append(patterns, stem, stem+"s", stem+"ed", stem+"ing")
	}
	if a := mustGenerate(t, spec.Spec{Patterns: patterns}).Report.Automata[0]; a.States != 41 || a.Minimized != 11 {
		t.Errorf("%d states become %d, want 41 and 11", a.States, a.Minimized)
	}
}

// allowance is what a list that matches almost everywhere may take over its budget.
const allowance = 512_000

// budget returns the size budget of a list's source, which docs/design.md states.
func budget(patterns []string) int { return 128_000 + 7*(len(strings.Join(patterns, "\n"))+1) }

func TestDefaultSizes(t *testing.T) {
	for name, patterns := range map[string][]string{
		"a few": names, "words": randomWords(3000, 5, 12, latin), "lines": randomWords(300, 20, 200, latin+" .,"), "many": randomWords(40000, 1, 12, latin),
	} {
		list := len(strings.Join(patterns, "\n")) + 1
		if size := mustGenerate(t, spec.Spec{Patterns: patterns}).Report.SourceBytes; size > budget(patterns) {
			t.Errorf("%s: %d bytes of source for a list of %d", name, size, list)
		}
		before := mustGenerate(t, spec.Spec{Patterns: patterns, Tables: spec.EmbedTables}).Files
		if code, data := len(before[0].Content), len(before[1].Content); code > 40_000 || data > 96_000+3*list {
			t.Errorf("%s: %d bytes of Go and %d of data for a list of %d", name, code, data, list)
		}
		after := mustGenerate(t, spec.Spec{Patterns: slices.Insert(slices.Clone(patterns), len(patterns)/2, "another pattern"), Tables: spec.EmbedTables}).Files
		old := strings.Split(string(before[0].Content), "\n")
		added := slices.DeleteFunc(strings.Split(string(after[0].Content), "\n"), func(line string) bool { return slices.Contains(old, line) })
		if len(added) > 20 {
			t.Errorf("%s: one more pattern changes these lines:\n%s", name, strings.Join(added, "\n"))
		}
	}
}

func TestSourceIsFormattedAndWithinBudget(t *testing.T) {
	binary, random := make([]string, 20000), rand.NewChaCha8([32]byte{})
	for i := range binary {
		raw := make([]byte, 3+i%7)
		random.Read(raw)
		binary[i] = string(raw)
	}
	searches := spec.Contains | spec.All | spec.Which | spec.Lookup | spec.Replace | spec.Stream
	for name, s := range map[string]spec.Spec{
		"short words":  {Patterns: randomWords(30000, 2, 5, latin), Methods: searches},
		"mixed words":  {Patterns: randomWords(3000, 1, 20, latin), Methods: searches, SIMD: true},
		"long lines":   {Patterns: randomWords(300, 300, 600, latin+" .,"), Methods: searches},
		"bytes":        {Patterns: binary},
		"Greek folded": {Patterns: randomWords(5000, 3, 9, "αβγδεζηθικλμνξοπρστυφχψω"), Rules: automaton.Options{Fold: automaton.FoldUnicode}},
		"two errors":   {Patterns: randomWords(3000, 6, 12, latin), Rules: automaton.Options{Distance: 2}},
	} {
		out, err := generate(s)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		if formatted, err := format.Source(out.Files[0].Content); err != nil || !bytes.Equal(formatted, out.Files[0].Content) {
			t.Errorf("%s: gofmt would change the source (error: %v)", name, err)
		}
		if s.Rules.Distance > 0 {
			continue // the budget does not cover misspellings
		}
		if s.Methods != 0 { // nor streams
			s.Methods = 0
			out = mustGenerate(t, s)
		}
		limit := budget(s.Patterns)
		if out.Report.Strategy == "lanes" { // the list matches almost everywhere
			limit += allowance
		}
		if name == "bytes" { // binary patterns are written with escapes, so they may pass the budget a little
			limit += limit / 3
		}
		if out.Report.SourceBytes > limit {
			t.Errorf("%s: %d bytes of source, over the budget of %d", name, out.Report.SourceBytes, limit)
		}
	}
	if size := mustGenerate(t, spec.Spec{Patterns: names, SIMD: true}).Report.SourceBytes; size > 64<<10 {
		t.Errorf("five names take %d bytes of source, over 64 KB", size)
	}
}

func TestDisguisesTakeAtMostTwiceTheBudget(t *testing.T) {
	const everything = automaton.Forms | automaton.Accents | automaton.Invisible | automaton.Punctuation | automaton.Spacing | automaton.Repeats
	for list, patterns := range map[string][]string{
		"a few":       names,
		"short words": randomWords(400, 2, 6, latin),
		"words":       randomWords(3000, 5, 12, latin),
		"Russian":     randomWords(1000, 4, 10, "абвгдежзиклмнопрстуфхцчшыэюя"),
	} {
		for disguise, rules := range map[string]automaton.Options{
			"accents": {Ignore: automaton.Accents},
			"all":     {Ignore: everything, Alike: slices.Concat(plain.Leet, plain.Homoglyphs), Fold: automaton.FoldUnicode, Words: true},
		} {
			r, limit := mustGenerate(t, spec.Spec{Patterns: patterns, Rules: rules}).Report, 2*budget(patterns)
			if r.Strategy == "lanes" { // the skeletons match almost everywhere
				limit += allowance
			}
			if r.SourceBytes > limit {
				t.Errorf("%s under %s: %d bytes of source, over the limit of %d", list, disguise, r.SourceBytes, limit)
			}
		}
	}
}

func TestHoldsOnlyWhatMethodsNeed(t *testing.T) {
	for methods, absent := range map[spec.Methods][]string{
		spec.Lookup:   {"wordsCells", "wordsVisit"},
		spec.Contains: {"wordsPatterns", "wordsSelector"},
		spec.Prefix:   {"wordsSamplingStage", "wordsGram"},
	} {
		declared := mustGenerate(t, spec.Spec{Patterns: names, Methods: methods}).Declared
		all := mustGenerate(t, spec.Spec{Patterns: names}).Declared
		for _, name := range absent {
			if slices.Contains(declared, name) || !slices.Contains(all, name) {
				t.Errorf("%s should be declared for the default methods, and not for %s", name, methods)
			}
		}
	}
}

func TestSameBytesEachTime(t *testing.T) {
	s := spec.Spec{Patterns: randomWords(40, 3, 9, latin+"éK?"), Rules: automaton.Options{Fold: automaton.FoldUnicode, Wildcards: true}, Backend: spec.Switch}
	first := mustGenerate(t, s).Files[0].Content
	for range 3 {
		if !bytes.Equal(first, mustGenerate(t, s).Files[0].Content) {
			t.Fatal("two runs gave different files")
		}
	}
}

func TestRefusals(t *testing.T) {
	long := strings.Repeat("abcdefgh", 5)
	for want, s := range map[string]spec.Spec{
		"limited to 70000 edges":      {Patterns: randomWords(4000, 24, 24, latin), Backend: spec.Switch},
		"limited to 20000000 entries": {Patterns: randomWords(800, 1000, 1000, latin), Backend: spec.Table},
		"Strategy = Index needs":      {Patterns: randomWords(40, 4, 4, latin), Strategy: spec.Index},
		"Strategy = Lanes needs":      {Patterns: names, Strategy: spec.Lanes, Backend: spec.Compact},
		"over the limit of 31":        {Patterns: []string{long}, Rules: automaton.Options{Distance: 32}},
		"cannot be replaced":          {Patterns: names, Methods: spec.Replace, Rules: automaton.Options{Match: automaton.Overlapping}},
		"out of some builds":          {Patterns: names, File: "words_js.go"},
	} {
		if _, err := generate(s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want one that says %q", err, want)
		}
	}
	_, err := generate(spec.Spec{Patterns: []string{"fine", "[open"}, Rules: automaton.Options{Wildcards: true}})
	if bad, ok := errors.AsType[*automaton.PatternError](err); !ok || bad.Pattern != 1 {
		t.Errorf("the error is %v, want one for pattern 1", err)
	}
}
