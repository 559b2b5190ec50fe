// Package record writes a matcher's test. The expected values come from the
// generic engine, which knows the patterns but none of the generated tables.
package record

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"text/template"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// A recording is all that the templates need.
type recording struct {
	*spec.Spec
	Tables        []Table
	Vector, Live  bool
	Calls         []string // the generated methods, the one that tells the most first
	Sampled       int      // how many patterns the samples come from
	Samples       []sample
	LongTexts     []longText // none unless a method searches
	PatternDigest uint64
}

type sample struct {
	Text, Want string
	Digest     uint64
}

// Test returns the declarations of the test of the matcher that s describes.
// The test checks the sum of each table and, if vector is set, forces each CPU level.
func Test(s *spec.Spec, engine *automaton.Matcher, tables []Table, vector bool) (code []byte, err error) {
	r := &recording{Spec: s, Tables: tables, Vector: vector, Live: s.Tests == spec.Live, Calls: calls(s.Methods)}
	o := oracle{s, engine, r.Calls}
	work := newEstimate(s, engine)

	var texts []string
	texts, r.Sampled = chooseSamples(s, engine.Dictionary(), work)
	for i, text := range texts {
		var answers []string
		for _, variant := range variants(texts, i) {
			answers = append(answers, o.answers(variant)...)
		}
		r.Samples = append(r.Samples, sample{text, fmt.Sprintf("%.*s", r.Shown(), answers[0]), digest(answers)})
	}
	if s.Methods.Has(build.Scanning) {
		for _, long := range chooseLongTexts(texts, work) {
			long.Digest = digest(o.answers(long.build(texts)))
			r.LongTexts = append(r.LongTexts, long)
		}
	}
	if s.Methods.Numbered() {
		r.PatternDigest = patternDigest(s)
	}

	var out bytes.Buffer
	if err := source.Name(s.Name).Templates("test", r.funcs()).ExecuteTemplate(&out, "recorded.tmpl", r); err != nil {
		return nil, fmt.Errorf("the test template failed, which is a fault in dictgen: %w", err)
	}
	return out.Bytes(), nil
}

// Lead is the method whose answers are spelled out, and which the benchmark runs.
func (r *recording) Lead() string { return r.Calls[0] }

// Shown is how many characters of an answer are spelled out.
func (r *recording) Shown() int { return 60 }

// Title is the matcher's name as it can follow Test, which a lower-case letter cannot.
func (r *recording) Title() string {
	if ucd.IsLower([]rune(r.Name)[0]) {
		return "_" + r.Name
	}
	return r.Name
}

func (r *recording) funcs() template.FuncMap {
	chosen := r.Methods.Names()
	return template.FuncMap{
		"has": func(names ...string) bool {
			return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(chosen, name) })
		},
		"quote": ucd.Quote,
		"lines": quotedLines,
		"hex":   func(n uint64) string { return fmt.Sprintf("0x%016x", n) },
		"title": func(s fmt.Stringer) string { return strings.ToUpper(s.String()[:1]) + s.String()[1:] },
		"entries": func(table string) string {
			if strings.HasSuffix(table, "Data") {
				return "[]byte(" + table + ")"
			}
			return table + "[:]"
		},
	}
}

// quotedLines returns a raw string literal with one of list, quoted, on each line.
func quotedLines(list []string) string {
	var lines []byte
	for _, s := range list {
		lines = append(append(lines, ucd.Quote(s)...), '\n')
	}
	return "`\n" + strings.ReplaceAll(string(lines), "`", `\x60`) + "`"
}
