package conformance

import (
	"encoding/json"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

// A knownCase is a line of a file in testdata. Its matches come from a
// brute-force reading of the rules, not from the engine.
type knownCase struct {
	Name  string
	Flags struct {
		Match, Fold, Metric, Ignore, Spans string
		Words, Wildcards, Stems            bool
		Regexp                             bool
		WordChars                          string      `json:"word-chars"`
		BreakChars                         string      `json:"break-chars"`
		JoinChars                          string      `json:"join-chars"`
		IgnoreChars                        string      `json:"ignore-chars"`
		Alike                              [][2]string // typed, meant
		AllowRule                          string      `json:"allow-rule"`
		MinLetters                         int         `json:"min-letters"`
		Distance                           int
		CharsPerError                      int `json:"chars-per-error"`
	}
	Patterns, Allow []string
	Text            string
	Matches         [][4]int // pattern, start, end, errors
}

func readCases(t *testing.T, name string) (cases []knownCase) {
	file, err := os.Open("testdata/" + name + ".jsonl")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	decoder := json.NewDecoder(file)
	decoder.DisallowUnknownFields()
	for decoder.More() {
		var c knownCase
		c.Flags.Match, c.Flags.Fold, c.Flags.Metric = "longest", "none", "levenshtein"
		c.Flags.Spans = "longest"
		if err := decoder.Decode(&c); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
	}
	return cases
}

// job returns the case as a job, once the engine has got it right.
func (c knownCase) job(t *testing.T) *probe.Job {
	f := c.Flags
	rules := automaton.Options{
		Words: f.Words, WordChars: f.WordChars, BreakChars: f.BreakChars, JoinChars: f.JoinChars, Stems: f.Stems, Allow: c.Allow,
		IgnoreChars: f.IgnoreChars, Wildcards: f.Wildcards, Distance: f.Distance, CharsPerError: f.CharsPerError, Regexp: f.Regexp, MinLetters: f.MinLetters,
	}
	for _, pair := range f.Alike {
		rules.Alike = append(rules.Alike, automaton.Alike{Typed: []rune(pair[0])[0], Meant: []rune(pair[1])[0]})
	}
	if f.Ignore != "" {
		if err := rules.Ignore.Set(f.Ignore); err != nil {
			t.Fatalf("%s: %v", c.Name, err)
		}
	}
	if f.AllowRule != "" {
		if err := rules.AllowRule.Set(f.AllowRule); err != nil {
			t.Fatalf("%s: %v", c.Name, err)
		}
	}
	if err := errors.Join(rules.Match.Set(f.Match), rules.Fold.Set(f.Fold), rules.Metric.Set(f.Metric), rules.Spans.Set(f.Spans)); err != nil {
		t.Fatalf("%s: %v", c.Name, err)
	}
	engine, err := automaton.New(c.Patterns, rules)
	if err != nil {
		t.Fatalf("%s: %v", c.Name, err)
	}
	var got [][4]int
	for m := range engine.All([]byte(c.Text)) {
		got = append(got, [4]int{m.Pattern, m.Start, m.End, m.Errors})
	}
	if !slices.Equal(got, c.Matches) {
		t.Errorf("%s: the engine finds %v, want %v", c.Name, got, c.Matches)
	}
	return &probe.Job{Name: c.Name, Patterns: c.Patterns, Rules: rules, Texts: append([]string{c.Text}, c.Patterns...)}
}

// caseShapes returns the ways in which case i of a file is generated.
func caseShapes(file string, i int, rules automaton.Options) (shapes []harness.Shape) {
	for _, backend := range backends {
		shapes = append(shapes, harness.Shape{Methods: legal(every, rules), Backend: backend, Tests: spec.NoTests})
	}
	if file != "approximate" {
		shapes = append(shapes, harness.Shape{Methods: legal(restartable, rules), Tables: spec.Tables(i % 2), Tests: spec.NoTests})
	}
	switch file {
	case "disguise", "chat", "regexp":
		return append(shapes, harness.Shape{Methods: legal(every&^parts, rules), SIMD: true})
	case "exact":
		return append(shapes, harness.Shape{Methods: searches | spec.Methods(i%2)*spec.Stream, Strategy: spec.Backward, Tests: spec.NoTests})
	case "edges":
		return append(shapes, harness.Shape{Methods: legal(every&^parts, rules), SIMD: true, Strategy: spec.Nibble})
	}
	return shapes
}

func TestKnownCases(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"exact", "filter", "approximate", "edges", "disguise", "chat", "regexp", "numeric"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			batch := harness.NewBatch(t)
			for i, c := range readCases(t, name) {
				job := c.job(t)
				writer{newRand(t, i), []string{"a", " ", "é"}}.addTexts(job, 2000)
				shapes := caseShapes(name, i, job.Rules)
				for j, shape := range shapes {
					// But for a full run, the cases take the shapes in turn. The few on chat take them all.
					if !isFull() && (name != "chat" || testing.Short()) && (j != i%len(shapes) || testing.Short() && i%2 == 1) {
						continue
					}
					if shape.Strategy == spec.Backward {
						force(t, batch, job, shape)
					} else {
						batch.Add(job, shape)
					}
				}
			}
			batch.Run()
		})
	}
}

// Each of these cases has a plain matcher and a vector one in every run.
func TestKnownRuleCases(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for i, c := range readCases(t, "rules") {
		job := c.job(t)
		job.Texts = append(job.Texts, strings.Repeat(c.Text+strings.Repeat(" ", 50), 20))
		batch.Add(job, harness.Shape{Methods: legal(ofRegexps, job.Rules), Tests: spec.NoTests, Tables: spec.Tables(i % 2)})
		batch.Add(job, harness.Shape{Methods: spec.All, Tests: spec.NoTests, SIMD: true})
	}
	batch.Run()
}

func TestKnownReplacements(t *testing.T) {
	t.Parallel()
	batch := harness.NewBatch(t)
	for _, job := range []*probe.Job{
		{Name: "one inside another", Patterns: []string{"notebook", "book"}, Labels: []string{"X", "Y"}, Replaced: map[string]string{"notebook book": "X Y"}},
		{Name: "side by side", Patterns: []string{"up", "on"}, Labels: []string{"1", ""}, Replaced: map[string]string{"upon": "1"}},
		{Name: "an unfinished tail", Patterns: []string{"red fox"}, Replaced: map[string]string{"seeing red": "seeing red"}},
		{
			Name: "overlapping secrets", Patterns: []string{"red42", "42wolfpack", "xoxo"}, Labels: []string{"1", "2", "3"},
			Rules: automaton.Options{Match: automaton.Merged}, Replaced: map[string]string{"k=red42wolfpack xoxoxo": "k=1 3"},
		},
		{Name: "characters", Patterns: []string{"кот"}, Mask: '*', Masked: map[string]string{"мой кот спит": "мой *** спит"}},
	} {
		methods := spec.Mask
		for text := range job.Masked {
			job.Texts = append(job.Texts, text)
		}
		for text := range job.Replaced {
			job.Texts, methods = append(job.Texts, text), spec.Replace|spec.Stream
		}
		for _, backend := range backends {
			batch.Add(job, harness.Shape{Methods: methods, Backend: backend})
		}
	}
	batch.Run()
}
