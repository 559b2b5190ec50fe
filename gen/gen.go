// Package gen generates a Go matcher for a list of patterns.
//
// Data flows one way: patterns become automata, which are minimized; a plan
// chooses their form and the way through text; they are packed into tables;
// and templates are filled in. The output depends on nothing but the [spec.Spec].
package gen

import (
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/emit"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/record"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// A File is one generated file.
type File struct {
	Name    string // a base name, one of [spec.Spec.Files]
	Content []byte
}

// Output is all that Generate makes.
type Output struct {
	Files       []File   // the matcher comes first
	Declared    []string // the package-level names in the files, tests included
	Predeclared []string // those of Go's predeclared names that the files use, and the package must not hide
	Warnings    []string
	Report      Report
}

// Generate returns the files of the matcher that s describes. An error that
// one pattern causes is an [*automaton.PatternError].
func Generate(s spec.Spec) (*Output, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	s.Begin("building the automaton")
	engine, err := automaton.New(s.Patterns, s.Rules)
	if err != nil {
		return nil, err
	}
	p, err := plan.New(&s, engine)
	if err != nil {
		return nil, err
	}
	s.Begin("writing the matcher")
	matcher, err := emit.Write(p)
	if err != nil {
		return nil, err
	}
	out := &Output{Declared: matcher.Declared, Predeclared: matcher.Predeclared, Warnings: p.Warnings, Report: newReport(p, matcher)}
	for _, file := range matcher.Files {
		out.Files = append(out.Files, File{s.Companion(file.Suffix), file.Content})
	}
	if s.Tests != spec.NoTests {
		s.Begin("writing the test")
		if err := out.addTest(p, engine, matcher.Tables); err != nil {
			return nil, err
		}
	}
	slices.Sort(out.Declared)
	out.Declared = slices.Compact(out.Declared)
	slices.Sort(out.Predeclared)
	out.Predeclared = slices.Compact(out.Predeclared)
	return out, nil
}

func (out *Output) addTest(p *plan.Plan, engine *automaton.Matcher, tables []pack.Table) error {
	var sums []record.Table
	for _, table := range tables {
		if entries := table.Entries(); entries != nil {
			sums = append(sums, record.Table{Name: table.Declared(), Sum: record.Sum(entries)})
		}
	}
	code, err := record.Test(p.Spec, engine, sums, p.Vector())
	if err != nil {
		return err
	}
	code, predeclared, err := source.Avoid(p.Spec, "Test", code)
	if err != nil {
		return err
	}
	out.Predeclared = append(out.Predeclared, predeclared...)
	content, declared, err := source.File(source.Header(p.Spec, ""), p.Package, code)
	out.Files, out.Declared = append(out.Files, File{p.Companion("_test.go"), content}), append(out.Declared, declared...)
	return err
}
