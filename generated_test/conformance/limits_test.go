package conformance

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

// listWithStates returns patterns whose trie has n states, the root included.
func listWithStates(w writer, n int) (patterns []string) {
	prefixes := map[string]bool{"": true}
	for len(prefixes) < n {
		word := w.word(8, 24)
		end := 0
		for ; end < len(word) && len(prefixes) < n; end++ {
			prefixes[word[:end+1]] = true
		}
		patterns = append(patterns, word[:end])
	}
	return patterns
}

// Tables take the narrowest integers, so a count at the edge of a type is where they would overflow.
func TestIntegerWidths(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, n := range []int{255, 256, 257, 65535, 65536, 65537} {
		if testing.Short() && n != 256 && n != 65537 || !isFull() && (n == 255 || n == 65535) {
			continue
		}
		numbers := make([]string, n)
		for j := range numbers {
			numbers[j] = strconv.FormatInt(int64(j), 4) + "."
		}
		states := listWithStates(writer{newRand(t, i), latin[:3]}, n)
		for j, job := range []*probe.Job{
			{Name: fmt.Sprint(n, " states"), Patterns: states},
			{Name: fmt.Sprint(n, " patterns"), Patterns: numbers},
		} {
			last := len(job.Patterns) - 1
			job.Texts = append([]string{job.Patterns[0], strings.Join(job.Patterns, "")}, job.Patterns[last-2:]...)
			for k, backend := range backends {
				shape := harness.Shape{Methods: spec.All | spec.Lookup, Backend: backend, Tests: spec.NoTests}
				// A switch that large is slow to compile; and a long list takes the other two in turn.
				if n < 1000 || backend != spec.Switch && (j == 0 || (i+k)%2 == 0) {
					batch.Add(job, shape)
				}
			}
		}
	}
	batch.Run()
}

// A long candidate that fails at its last byte hides many short matches.
func TestLongPatternOverShort(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	run := strings.Repeat("a", 10000)
	for i, kind := range kinds {
		job := &probe.Job{
			Name: kind.String(), Patterns: []string{run + "b", "a"}, Rules: automaton.Options{Match: kind},
			Texts: []string{"aab", run, run + "b", run[1:] + "b", run + run + "ab" + run[5000:] + "c" + run + "b"},
		}
		batch.Add(job, harness.Shape{Methods: legal(every&^parts, job.Rules), Backend: backends[1+i%2], Tests: spec.NoTests})
	}
	batch.Run()
}

func TestMergedMatches(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, rules := range []automaton.Options{{}, {Fold: automaton.FoldUnicode, Words: true, Allow: []string{"ab a"}}, {Distance: 1}, {Wildcards: true}} {
		w := writer{newRand(t, i), []string{"a", "b", " "}}
		rules.Match = automaton.Merged
		job := &probe.Job{Name: fmt.Sprint("rules ", i), Patterns: append(w.words(5, 3, 7), "a a a"), Rules: rules}
		w.addTexts(job, 4000)
		job.Texts = append(job.Texts, "> "+strings.Repeat("a ", 20_000)+".") // one match, longer than a stream's window
		batch.Add(job, harness.Shape{Methods: spec.All | spec.Replace | spec.Stream, Backend: spec.Backend(i)})
	}
	batch.Run()
}

func TestPatternsThatLookLikeCode(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	patterns := []string{"*/", "/*", "//", "`", "\n", "\r\n", "\x00", "{{.}}", `"`, `\`, "'", "%d", "\ufeff", "\u2028", "\xff", "Dict", "dictStep"}
	job := &probe.Job{Name: "literal", Patterns: patterns, Labels: patterns, Texts: patterns}
	job.Rules = automaton.Options{Words: true, WordChars: "`\"\n*/", Allow: []string{"`*/`", "\n\x00\""}}
	writer{newRand(t, 0), latin}.addTexts(job, 2000)
	for _, backend := range backends {
		batch.Add(job, harness.Shape{Methods: spec.All | spec.Lookup, Backend: backend, Tests: spec.Live})
	}
	batch.Add(job, harness.Shape{Methods: spec.Contains, Tests: spec.Live})
	batch.Add(&probe.Job{Name: "one", Patterns: []string{"*/`\n\x00{{.}}\""}, Texts: []string{"x*/`\n\x00{{.}}\""}}, harness.Shape{})
	batch.Run()
}

func TestLongStreams(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, rules := range []automaton.Options{
		{},
		{Fold: automaton.FoldUnicode, Words: true, Allow: []string{"the password"}},
		{Match: automaton.Overlapping, Distance: 1},
	} {
		job := &probe.Job{
			Name: fmt.Sprint("rules ", i), Patterns: []string{"password", "passwords", "secret"}, Rules: rules,
			StreamBytes: setting(t, "DICTGEN_STREAM_BYTES", 16<<20, 4<<20),
		}
		job.Texts = []string{writer{newRand(t, i), latin}.sparse(job, 50000, 500)}
		batch.Add(job, harness.Shape{Methods: legal(spec.Stream|spec.Replace, rules), Tests: spec.NoTests})
	}
	batch.Run()
}
