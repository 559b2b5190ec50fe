package spec

import (
	"go/build"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/mod/module"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
)

// These suffixes name the data files of [EmbedTables], for the matcher and for its test.
// See [Spec.Companion].
const (
	DataSuffix     = ".bin"
	TestDataSuffix = "_test.bin"
)

// DataMarker starts each data file. Its zero bytes tell Git that the file is not text.
const DataMarker = "dictgen data\x00\x00\x00\x00"

// MatcherFile returns the base name of the matcher's file. That is File or, by default, Name in
// lower case, without leading underscores, and then "_dict.go".
func (s *Spec) MatcherFile() string {
	if s.File == "" {
		return strings.TrimLeft(strings.Map(ucd.ToLower, s.Name), "_") + "_dict.go"
	}
	return s.File
}

// Companion returns the name of a file beside the matcher's, which has suffix in the place of
// ".go".
func (s *Spec) Companion(suffix string) string {
	return strings.TrimSuffix(s.MatcherFile(), ".go") + suffix
}

// Files returns the names of all the files that this matcher could have, under any settings. A
// caller can use it to remove those that earlier settings left behind.
func (s *Spec) Files() []string {
	var names []string
	for _, suffix := range []string{".go", "_test.go", "_amd64.go", "_amd64.s", "_arm64.go", "_arm64.s", "_purego.go", DataSuffix, TestDataSuffix} {
		names = append(names, s.Companion(suffix))
	}
	return names
}

// checkDataName refuses a name that //go:embed would refuse, or take for a glob.
func checkDataName(name string) error {
	if module.CheckFilePath(name) != nil || strings.Contains(name, "[") { // the first refuses *, ? and \
		return wording.Errorf("//go:embed cannot take a file named %q, which {-tables embed} needs; give {-o} a name such as words_dict.go", name)
	}
	return nil
}

// checkFileName refuses a name that the go command would refuse, or leave out of some builds.
func checkFileName(name string) error {
	nowhere := build.Context{
		GOOS: "none", GOARCH: "none", Compiler: "gc",
		OpenFile: func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader("package p")), nil },
	}
	if !strings.HasSuffix(name, ".go") {
		return wording.Errorf("the file name %q does not end in .go; give {-o} one that does", name)
	}
	if built, _ := nowhere.MatchFile(".", name); !built || strings.HasSuffix(name, "_test.go") {
		return wording.Errorf("the go command leaves a file named %q out of some builds; give {-o} a name such as words_dict.go", name)
	}
	if first := rune(name[0]); first < utf8.RuneSelf && !unicode.IsLetter(first) && !unicode.IsDigit(first) {
		return wording.Errorf("the go command refuses a file named %q; give {-o} a name that starts with a letter or digit", name)
	}
	return nil
}
