// Package gen generates a Go matcher for a list of patterns.
//
// Data flows one way: patterns become automata, which are minimized; a plan
// chooses their form and the way through text; they are packed into tables;
// and the template is specialized for them. The output depends on nothing but the [spec.Spec].
package gen

import (
	"fmt"
	"go/parser"
	"go/token"
	"path"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/emit"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/record"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/internal/specialize/lower"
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
	Messages    []error
	Report      Report
}

// Generate returns the files of the matcher that s describes. An error that
// one pattern causes is an [*automaton.PatternError].
func Generate(s spec.Spec) (*Output, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	s.Rules = s.Options()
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
	out := &Output{Warnings: wording.Strings(p.Warnings), Messages: p.Warnings, Report: newReport(p, matcher)}
	files := matcher.Files
	var testData []byte
	if s.Tests != spec.NoTests {
		s.Begin("writing the test")
		test, data, err := record.Test(&s, engine, matcher.Binder, checksums(matcher.Tables), p.HasKernel())
		if err != nil {
			return nil, err
		}
		test.Suffix = "_test.go"
		files, testData = append(files, *test), data
	}
	if err := lower.Files(files, source.Name(s.Name), s.Go); err != nil {
		return nil, err
	}
	if err := checkImports(&s, files); err != nil {
		return nil, err
	}
	err = out.add(&s, files)
	if testData != nil {
		out.Files = append(out.Files, File{s.Companion(spec.TestDataSuffix), testData})
	}
	return out, err
}

func checksums(tables []pack.Stored) (sums []record.Table) {
	for _, table := range tables {
		if entries, sum := table.Checksum(); entries != "" {
			sums = append(sums, record.Table{Name: table.Declared(), Entries: entries, Sum: sum})
		}
	}
	return sums
}

// checkImports refuses a name that one of the files imports. A matcher that does without the package may have its name.
func checkImports(s *spec.Spec, files []specialize.File) error {
	for _, file := range files {
		if !strings.HasSuffix(file.Suffix, ".go") {
			continue
		}
		syntax, err := parser.ParseFile(token.NewFileSet(), s.Companion(file.Suffix), file.Content, parser.ImportsOnly)
		if err != nil {
			return fmt.Errorf("%w, which is a fault in dictgen", err)
		}
		for _, imported := range syntax.Imports {
			if importPath := strings.Trim(imported.Path.Value, `"`); imported.Name == nil && path.Base(importPath) == s.Name {
				return wording.Errorf("the name %q hides the package %s, which the generated code imports under these {flags|settings}; give another {-name}", s.Name, importPath)
			}
		}
	}
	return nil
}

// add takes in the files, which must between them declare all that they need but the user's type.
func (out *Output) add(s *spec.Spec, files []specialize.File) error {
	for _, file := range files {
		out.Files = append(out.Files, File{s.Companion(file.Suffix), file.Content})
		out.Declared, out.Predeclared = append(out.Declared, file.Declared...), append(out.Predeclared, file.Predeclared...)
	}
	out.Declared = slices.Compact(slices.Sorted(slices.Values(out.Declared)))
	out.Predeclared = slices.Compact(slices.Sorted(slices.Values(out.Predeclared)))
	for _, file := range files {
		for _, name := range file.Needed {
			if name != s.ValueType && !slices.Contains(out.Declared, name) {
				return fmt.Errorf("the generated code lacks %s, which is a fault in dictgen", name)
			}
		}
	}
	return nil
}
