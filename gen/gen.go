// Package gen generates the Go source of a matcher for a list of patterns. It is the dictgen
// command as a library, for programs that compute their lists or write their own files.
//
// Fill in a [spec.Spec], call [Generate], and write each of [Output.Files] to the package's folder.
// To take the patterns from files, read each with [list.Read] and call [Prepare] first. Prepare
// fills in the Spec, and reports bad or suspect patterns by file and line.
//
// [Report], [Prepared.Remarks], [Factors] and [Near] give the facts that dictgen explain prints.
//
// # Guarantees
//
// The same Spec gives the same bytes on every machine. The package reads and writes no files, and
// does not limit its memory; see [Input.Fits].
//
// The generated matcher imports only the standard library, does nothing at start-up, and is safe
// for concurrent use. It gives the same results as package [automaton] under the same rules, and
// its generated test checks that.
//
// Errors and warnings give the cause and a remedy. In them, Spec is [spec.Spec], and Options is the
// [automaton.Options] in its Rules.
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
	Name    string // a base name, which is one of those in spec.Spec.Files
	Content []byte // formatted source, or the bytes of a data file
}

// Output is the result of [Generate].
type Output struct {
	// Files holds the files to write, all in one folder. The matcher's comes first.
	Files []File

	// Declared holds the package-level names that the files declare, including the test's, in
	// sorted order. The rest of the package must not declare them.
	Declared []string

	// Predeclared holds the names of Go's own, such as len, that the files use, in sorted order.
	// The package must not declare these either; see spec.Spec.Hidden.
	Predeclared []string

	// Warnings has a sentence for each setting that had no effect.
	Warnings []string

	// Messages holds the same warnings as errors, which the command prints with the names of its
	// flags. Other callers need only Warnings.
	Messages []error

	// Report says what was built, and why.
	Report Report
}

// Generate returns the files of the matcher that s describes, and of its test.
//
// It fails if [spec.Spec.Validate] does, or if the patterns do not fit the settings. An error that
// one pattern causes is an [*automaton.PatternError], and one that an allowed phrase causes is an
// [*automaton.AllowError]. Unlike [Prepare], it does not look for likely mistakes in the list, such
// as a repeat with another label.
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
	var recording *record.Recording
	if s.Tests != spec.NoTests {
		recording = record.Start(&s, engine)
	}
	s.Begin("writing the matcher")
	matcher, err := emit.Write(p)
	if err != nil {
		return nil, err
	}
	out := &Output{Warnings: wording.Strings(p.Warnings), Messages: p.Warnings, Report: newReport(p, matcher)}
	files := matcher.Files
	var testData []byte
	if recording != nil {
		s.Begin("writing the test")
		test, data, err := recording.Test(matcher.Binder, checksums(matcher.Tables), p.HasKernel())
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

// checkImports refuses a matcher whose name is that of a package which one of its files imports.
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

// add appends the files to out. It checks that they declare every name that they use, except for
// the value type.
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
