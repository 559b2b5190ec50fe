package output

import (
	"slices"
	"testing"

	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

func FuzzHeaderIsReadBack(f *testing.F) {
	f.Add("a b", "")
	f.Add("$x`\"\\\n$", "Copyright\r\n\n/* Us")
	f.Add(spec.Dollar, "//line other.go:1\nUs")
	f.Fuzz(func(t *testing.T, arg, above string) {
		readHeader([]byte(above))
		s := spec.Spec{Patterns: []string{"a"}, Name: "K", Package: "p", Methods: spec.Lookup, Tests: spec.NoTests, Header: above, Command: []string{arg, "k.txt"}}
		if s.Validate() != nil {
			return
		}
		out, err := gen.Generate(s)
		if err != nil {
			t.Fatal(err)
		}
		if h, _ := readHeader(out.Files[0].Content); !slices.Equal(h.command, s.Command) {
			t.Errorf("the command is read as %q, want %q", h.command, s.Command)
		}
	})
}
