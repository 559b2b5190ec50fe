// Package spec describes a matcher to generate: its patterns, the rules by which they match, its
// methods, and the form of its files.
//
// Fill in a [Spec] and pass it to [github.com/dictgen/dictgen/gen.Generate]. Only Patterns, Name
// and Package are required. Most callers also set Rules and [Methods]. The other fields default to
// what the dictgen command does without flags.
//
// [Backend], [Strategy], [Tables] and [Spec.SIMD] change a matcher's speed and size, but never its
// API or its results. [Spec.Validate] finds the settings that do not combine, without looking at
// the patterns. Each type of setting implements [flag.Value], with the names that the command
// takes.
package spec

import (
	"cmp"
	"errors"
	"go/token"
	"go/types"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
)

// A Spec describes one matcher. Patterns, Name and Package are required.
type Spec struct {
	// Patterns is the list to search for. A pattern's number is its index here.
	Patterns []string

	// Labels is empty, or has a string for each pattern, which the generated method Label returns.
	Labels []string

	// Rules says how the patterns match. Its EmptySpans is ignored; see Spec.Options.
	Rules automaton.Options

	// MoreLabels maps the number of a pattern to its labels after the first. It needs Labels in
	// Methods.
	MoreLabels map[int][]string

	// ValueType, if not empty, names a predeclared type or a type of the package. Each label is
	// then a Go expression of that type, which the generated method Value returns.
	ValueType string

	// Name is the name of the generated variable, such as Keywords. The other generated names are
	// derived from it, such as KeywordsMatch.
	Name string

	// Package is the name in the package clause of the files.
	Package string

	// File is the base name of the matcher's file. For its default, see Spec.MatcherFile.
	File string

	Methods  Methods   // the methods to generate
	Backend  Backend   // how automata are stored
	Strategy Strategy  // how the search gets through text
	SIMD     bool      // whether to add assembly for amd64 and arm64, with plain Go as the fallback
	Tables   Tables    // whether the tables go in the source or in a data file
	Tests    Tests     // the kind of test to generate
	Stale    Stale     // what that test does when one of Lists has changed
	Go       GoVersion // the oldest Go that must build the files
	Tags     string    // a build constraint for every source file, such as "linux && !race"
	Header   string    // text for the top of every source file, such as a licence

	// Hidden holds the predeclared names that the package declares for itself. The generated code
	// does without Go's min, max and any if they are among them.
	Hidden []string

	// Command holds the arguments that follow "dictgen" in each file's "Code generated" line.
	Command []string

	// Lists holds the files that the patterns came from. The generated test notices when one of
	// them changes.
	Lists []List

	// Progress, if not nil, is called with a short phrase as each stage of the work begins.
	Progress func(stage string)
}

// A List identifies the content of a file that a matcher was generated from.
type List struct {
	Path   string // the path from the matcher's folder, with slashes
	Digest string // the file's SHA-256, as in list.List.Digest

	// Variable, if not empty, names the variable that holds the list in a Go file. Digest then
	// covers only its declaration. WatchVariable sets both.
	Variable string
}

// reserved are the names that generated code needs for itself, beside Go's predeclared ones.
// The list must not grow, or a name in use would stop working. The generator refuses
// the name of any other package only for a matcher that imports it.
var reserved = []string{
	"_", "init", "main", "atomic", "automaton", "bits", "bytes", "cmp", "errors", "fmt", "fnv", "hex", "io", "iotest", "iter",
	"math", "os", "sha256", "slices", "strconv", "strings", "testing", "unicode", "unsafe", "utf8",
}

// Validate returns an error if a setting is wrong whatever the patterns are, or does not combine
// with another. The error names the fields and the remedy. Generate calls it, and may still refuse
// the patterns.
func (s *Spec) Validate() error {
	switch {
	case !token.IsIdentifier(s.Name):
		return wording.Errorf("the name %q is not a Go identifier; give {-name} one such as Keywords", s.Name)
	case types.Universe.Lookup(s.Name) != nil || slices.Contains(reserved, s.Name):
		return wording.Errorf("the name %q hides one that the generated code uses; give another {-name}", s.Name)
	case !token.IsIdentifier(s.Package) || s.Package == "_":
		return wording.Errorf("the package name %q is not a Go identifier; give {-package} one", s.Package)
	case s.Methods >= 1<<len(methodNames) || uint(s.Backend) >= uint(len(backendNames)) ||
		uint(s.Strategy) >= uint(len(strategyNames)) || uint(s.Tests) >= uint(len(testsNames)) || uint(s.Tables) >= uint(len(tablesNames)):
		return errors.New("Spec.Methods, Backend, Strategy, Tables or Tests is out of range; use the named constants")
	case uint(s.Stale) >= uint(len(staleNames)):
		return errors.New("Spec.Stale is out of range; use FailStale or LogStale")
	}
	if err := cmp.Or(s.checkCombination(), s.checkGo(), s.checkLabels(), s.checkValueType()); err != nil {
		return err
	}
	if err := checkFileName(s.MatcherFile()); err != nil {
		return err
	}
	if s.Tables == EmbedTables {
		if err := checkDataName(s.Companion(DataSuffix)); err != nil {
			return err
		}
	}
	if _, err := s.Constraint(); err != nil {
		return err
	}
	if _, err := s.HeaderComment(); err != nil {
		return err
	}
	return s.Rules.Validate()
}

// Begin calls Progress with the name of a stage, if Progress is not nil.
func (s *Spec) Begin(stage string) {
	if s.Progress != nil {
		s.Progress(stage)
	}
}
