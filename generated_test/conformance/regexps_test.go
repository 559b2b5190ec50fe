package conformance

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression/random"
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
	f.Add(`(?i)\bk[ae]y=\S{2,}`, "\u212aey=1\xff key=")
	f.Fuzz(func(t *testing.T, pattern, text string) {
		batch, job := harness.NewBatch(t), &probe.Job{Patterns: []string{pattern}, Texts: []string{text}, Rules: automaton.Options{Regexp: true}}
		if _, err := batch.Try(job, harness.Shape{Methods: legal(every, job.Rules), Tests: spec.NoTests}); err != nil {
			t.Skip(err)
		}
		batch.Run()
	})
}
