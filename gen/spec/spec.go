// Package spec says what to generate: the patterns, the match rules and the
// shape of the generated code. Its fields mirror the flags of the command.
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

// A Spec describes one matcher. Patterns, Name and Package are required; the
// zero value of every other field is the command's default.
type Spec struct {
	Patterns []string
	Labels   []string // none, or one for each pattern
	Rules    automaton.Options

	MoreLabels map[int][]string // by pattern, the labels after its first; needs the method [Labels]
	ValueType  string           // if not empty, each label is an expression of this type; see [Spec.Value]

	Name     string // prefix of every generated name
	Package  string
	File     string // base name of the matcher's file; see [Spec.MatcherFile]
	Methods  Methods
	Backend  Backend
	Strategy Strategy
	SIMD     bool
	Tables   Tables
	Tests    Tests
	Stale    Stale
	Go       GoVersion // the oldest that must build the files
	Tags     string    // a build constraint for every source file, as after //go:build
	Header   string    // text for the top of every source file, such as a licence

	// Hidden are the predeclared names that the package declares for itself.
	// The generated code does without min, max and any if they are among them.
	Hidden []string

	Command []string // the arguments that each file's header shows after "dictgen"
	Lists   []List   // the generated test notices when one of these changes

	Progress func(stage string) // if not nil, is told as each stage begins
}

// A List is a file that patterns or allowed phrases came from.
type List struct {
	Path   string // from the output folder, with slashes
	Digest string // hex SHA-256 of the file, with every CRLF replaced by LF

	// Variable, if not empty, holds the list in a Go file. Digest is then that of
	// its declaration alone, as [WatchVariable] sets it.
	Variable string
}

// reserved are the names that generated code needs for itself, beside Go's predeclared ones.
// The list must not grow, or a name in use would stop working. The generator refuses
// the name of any other package only for a matcher that imports it.
var reserved = []string{
	"_", "init", "main", "atomic", "automaton", "bits", "bytes", "cmp", "errors", "fmt", "fnv", "hex", "io", "iotest", "iter",
	"math", "os", "sha256", "slices", "strconv", "strings", "testing", "unicode", "unsafe", "utf8",
}

// Validate reports a setting that is wrong whatever the patterns are.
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

// Begin tells Progress of a stage.
func (s *Spec) Begin(stage string) {
	if s.Progress != nil {
		s.Progress(stage)
	}
}
