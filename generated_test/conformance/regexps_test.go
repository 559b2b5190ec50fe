package conformance

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression/random"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

// The engine runs package regexp, and the probe also asks that package directly.
func TestRandomRegexps(t *testing.T) {
	t.Parallel()
	inBatches(t, int(setting(t, "DICTGEN_LISTS", 24, 8)), func(t *testing.T, batch *harness.Batch, i int) {
		rng := newRand(t, i)
		job := &probe.Job{Name: fmt.Sprint("list ", i), Texts: []string{""}, Rules: automaton.Options{
			Regexp: true, Match: pick(rng, kinds[:2]), Fold: automaton.Fold(max(0, rng.IntN(5)-2)),
		}}
		for range pick(rng, []int{1, 1, 2, 4, 12}) {
			job.Patterns = append(job.Patterns, random.Expression(rng))
		}
		if i%4 == 3 {
			job.Patterns = append(job.Patterns, writer{rng, latin}.words(5, 2, 6)...)
		}
		for _, length := range []int{1, 1, 1, 1, 5, 10, 20, 40, 80, 300, 3000} {
			job.Texts = append(job.Texts, random.Text(rng, job.Patterns, length))
		}
		job.Texts = append(job.Texts, strings.Repeat("~", 16<<10-rng.IntN(20))+random.Text(rng, job.Patterns, 100))
		batch.Add(job, harness.Shape{
			Methods: randomMethods(rng, job.Rules), Backend: spec.Backend(i / 2 % 4), SIMD: i%5 == 0, Tests: spec.Tests(i % 3), Tables: spec.Tables(i % 2),
		})
	})
}

var regexpKinds = []automaton.Kind{automaton.Longest, automaton.First, automaton.Overlapping, automaton.Merged}

// expressionJob returns a few random expressions, and one of a shape on which the choices of span differ.
func expressionJob(rng *rand.Rand, name string, rules automaton.Options) *probe.Job {
	rules.Regexp = true
	job := &probe.Job{Name: name, Texts: []string{"", "ab key=a\xffb; <a>\n<é> abab"}, Rules: rules}
	for range pick(rng, []int{1, 2, 3, 6}) {
		job.Patterns = append(job.Patterns, random.Expression(rng))
	}
	job.Patterns = slices.Insert(job.Patterns, rng.IntN(len(job.Patterns)+1), pick(rng, []string{
		`(a|ab)(b|bab)?`, `(?s)<(.*?)>`, `\b(?P<key>\w+)=(.+?)\b`, `(?m)^(\S+?)(b*)`, `(a+?)(b??)$|(k)ey`,
	}))
	for _, length := range []int{1, 1, 1, 2, 5, 10, 20, 40, 80, 300, 1500} {
		job.Texts = append(job.Texts, random.Text(rng, job.Patterns, length))
	}
	return job
}

// Without -words or -allow, the probe holds these against package regexp itself: the joined list, a loop, and the groups.
func TestInPlaceOfARegexpLoop(t *testing.T) {
	t.Parallel()
	inBatches(t, int(setting(t, "DICTGEN_LISTS", 32, 6)), func(t *testing.T, batch *harness.Batch, i int) {
		rng := newRand(t, i)
		job := expressionJob(rng, fmt.Sprint("list ", i), []automaton.Options{
			{Spans: automaton.RegexpSpans, Match: automaton.First},
			{Spans: automaton.RegexpSpans, Match: automaton.Overlapping},
			{Match: automaton.Overlapping},
			{Spans: automaton.RegexpSpans, Match: automaton.Merged},
			{Spans: automaton.RegexpSpans, Match: automaton.First, Fold: automaton.FoldUnicode},
			{Match: automaton.Merged},
		}[i%6])
		methods := spec.All | spec.Submatch | spec.Classify | spec.Methods(rng.Uint32())&ofRegexps
		if job.Rules.Match == automaton.Merged {
			methods |= spec.Stream | spec.Replace // for the check of every split
		}
		batch.Add(job, harness.Shape{Methods: legal(methods, job.Rules), SIMD: i%5 == 0, Tests: pick(rng, testKinds), Tables: spec.Tables(rng.IntN(2))})
	})
}

// testKinds mostly leaves the generated test out, since it doubles the time to compile.
var testKinds = []spec.Tests{spec.Recorded, spec.Live, spec.NoTests, spec.NoTests}

func TestRegexpsUnderRules(t *testing.T) {
	t.Parallel()
	inBatches(t, int(setting(t, "DICTGEN_LISTS", 32, 8)), func(t *testing.T, batch *harness.Batch, i int) {
		rng := newRand(t, i)
		job := expressionJob(rng, fmt.Sprint("list ", i), automaton.Options{
			Match: regexpKinds[i%4], Spans: automaton.Spans(i / 4 % 2), Fold: automaton.Fold(max(0, rng.IntN(5)-2)), Words: i%3 != 2,
		})
		if rules := &job.Rules; rules.Words && rng.IntN(3) == 0 {
			rules.WordChars, rules.BreakChars, rules.JoinChars = "=", "_", "."
		}
		if i%3 != 0 {
			job.Rules.Allow = []string{"abab", "<a>", strings.ToValidUTF8(job.Texts[3]+job.Texts[4], "") + "a"}
			job.Texts = append(job.Texts, strings.Join(job.Rules.Allow, " "))
			drawAllowRule(rng, &job.Rules)
		}
		methods := pick(rng, []spec.Methods{ofRegexps, ofRegexps & spec.Methods(rng.Uint32())})
		batch.Add(job, harness.Shape{Methods: legal(methods, job.Rules), SIMD: i%5 == 0, Tests: pick(rng, testKinds), Tables: spec.Tables(rng.IntN(2))})
	})
}

func TestRegexpsThatMatchEmptySpans(t *testing.T) {
	t.Parallel()
	inBatches(t, int(setting(t, "DICTGEN_LISTS", 12, 3)), func(t *testing.T, batch *harness.Batch, i int) {
		rng := newRand(t, i)
		job := expressionJob(rng, fmt.Sprint("list ", i), automaton.Options{EmptySpans: true, Words: i%4 == 3, Spans: automaton.Spans(rng.IntN(2))})
		job.Patterns = append(job.Patterns, random.MaybeEmpty(rng), pick(rng, []string{`^$`, `^\s*$`, `\b`, `(?m)^a*$`}))
		job.Texts = append(job.Texts, " ", "\n", "a\n\nb", "\xff")
		methods := []spec.Methods{spec.Contains | spec.Which | spec.Lookup, spec.Contains, spec.Which, spec.Lookup}[i%4]
		batch.Add(job, harness.Shape{Methods: methods, SIMD: i%5 == 0, Tests: spec.Tests(i % 2), Tables: spec.Tables(i / 2 % 2)})
	})
}

func TestStreamRefusesAnEndlessMatch(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for _, rules := range []automaton.Options{{Regexp: true}, {Regexp: true, Match: automaton.Merged, Spans: automaton.RegexpSpans}} {
		job := &probe.Job{Name: rules.Match.String(), Patterns: []string{`key=[a-z]+`, `\d{6}`}, Rules: rules, EndlessMatch: "key=a"}
		job.Texts, job.StreamBytes = []string{strings.Repeat("a key=abc123456 and no more; ", 100)}, 2<<20
		batch.Add(job, harness.Shape{Methods: spec.Stream | spec.Replace, Tests: spec.NoTests})
	}
	batch.Run()
}

// The generated test has no method here that finds matches for it.
func TestSubmatchAlone(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, tests := range []spec.Tests{spec.Recorded, spec.Live} {
		job := expressionJob(newRand(t, i), tests.String(), automaton.Options{Spans: automaton.Spans(i), Allow: []string{"abab"}[:i]})
		batch.Add(job, harness.Shape{Methods: spec.Submatch, Tests: tests, Tables: spec.Tables(i)})
	}
	batch.Run()
}

func TestOnlySubmatchImportsRegexp(t *testing.T) {
	t.Parallel()
	rules := automaton.Options{Regexp: true, Spans: automaton.RegexpSpans, Words: true, Allow: []string{"ab"}}
	for _, methods := range []spec.Methods{ofRegexps &^ spec.Submatch, spec.Submatch} {
		out, err := gen.Generate(spec.Spec{Name: "Rules", Package: "p", Patterns: []string{`(a|ab)c*?`}, Rules: rules, Methods: legal(methods, rules)})
		if err != nil {
			t.Fatal(err)
		}
		imports := slices.ContainsFunc(out.Files, func(f gen.File) bool { return bytes.Contains(f.Content, []byte("\t\"regexp")) })
		if imports != methods.Has(spec.Submatch) {
			t.Errorf("with -methods %v, the import of regexp is %t", legal(methods, rules), imports)
		}
	}
}

func TestRegexpsThatExplode(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	job := &probe.Job{
		Name: "large", Rules: automaton.Options{Regexp: true},
		Patterns: []string{`(a|b)*a(a|b){30}`, `\pL{500}`, `x{1000}`, `(?:c?d?){300}e`, `[a-z]+@far\.off`},
		Texts: []string{
			strings.Repeat("ab", 40), "a" + strings.Repeat("b", 29), strings.Repeat("я", 499) + " " + strings.Repeat("字", 501),
			strings.Repeat("x", 1001), strings.Repeat("dc", 301) + "e", "e" + strings.Repeat("z", 400) + "@far.off",
		},
	}
	batch.Add(job, harness.Shape{Methods: legal(every, job.Rules), Tests: spec.NoTests})
	batch.Add(job, harness.Shape{Methods: spec.Contains, Tables: spec.EmbedTables, Tests: spec.Live})
	batch.Run()
}

// FuzzGeneratedRegexp compiles a matcher for each input, so it is slow. Package templates/matcher has a quick one.
func FuzzGeneratedRegexp(f *testing.F) {
	f.Add(`(?i)\b(k[ae]y)=(\S{2,}?)`+"\n"+`^.|=`, "\u212aey=1\xff key=", uint8(3))
	f.Fuzz(func(t *testing.T, lines, text string, choice uint8) {
		batch, job := harness.NewBatch(t), &probe.Job{Patterns: strings.Split(lines, "\n"), Texts: []string{text}, Rules: automaton.Options{
			Regexp: true, Spans: automaton.Spans(choice & 1), Match: regexpKinds[choice>>1&3], Words: choice&8 != 0,
		}}
		if _, err := batch.Try(job, harness.Shape{Methods: legal(ofRegexps, job.Rules), Tests: spec.NoTests}); err != nil {
			t.Skip(err)
		}
		batch.Run()
	})
}
