package lower

import (
	"fmt"
	"go/build"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
)

func lowered(program string, version spec.GoVersion) (string, error) {
	files := []specialize.File{{Suffix: ".go", Content: []byte(program)}}
	err := Files(files, "X", version)
	return string(files[0].Content), err
}

func TestAProgramPrintsTheSame(t *testing.T) {
	program, err := os.ReadFile("testdata/program.go")
	if err != nil {
		t.Fatal(err)
	}
	var want string
	for version := spec.DefaultGo; version >= spec.OldestGo; version-- {
		code, err := lowered(string(program), version)
		if err != nil {
			t.Fatal(err)
		}
		if tidy, _ := format.Source([]byte(code)); string(tidy) != code {
			t.Errorf("the code for Go %v is not formatted", version)
		}
		cmd := exec.Command("go", "run", ".")
		cmd.Dir, cmd.Env = t.TempDir(), append(os.Environ(), "GOWORK=off", "GOFLAGS=")
		for name, text := range map[string]string{"main.go": code, "go.mod": fmt.Sprintf("module m\n\ngo %v\n", version)} {
			if err := os.WriteFile(filepath.Join(cmd.Dir, name), []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		got, err := cmd.CombinedOutput()
		if version == spec.DefaultGo {
			want = string(got)
		}
		if err != nil || string(got) != want {
			t.Fatalf("Go %v: %v\ngot\n%s\nwant\n%s\nfrom\n%s", version, err, got, want, code)
		}
	}
}

func TestWhatCannotBeLoweredIsAnError(t *testing.T) {
	for code, want := range map[string]string{
		`import "errors"; var _ = errors.Join()`:                                                           "no stand-in",
		`import "net/netip"; var _ netip.Addr`:                                                             "lacks its package",
		`import "strings"; func f() { for range strings.Count("", "") {} }`:                                "rests on the library",
		`func f(s func(func() bool)) { for range s { defer f(s) } }`:                                       "range over a function",
		`func f[T any]() { type local int }`:                                                               "generic function",
		`func f(a, b float64) float64 { return min(a, b) }`:                                                "NaN",
		`func f(g func(*int) bool) { for i := 0; g(&i); {} }`:                                              "before the loop",
		`func f[T comparable]() {}; var _ = f[any]`:                                                        "go1.20",
		`type I[T any] interface{ m(T) }; type n int; func (n) m(int) {}; func f[T any](I[T]) { f(n(0)) }`: "cannot infer",
	} {
		if _, err := lowered("package p\n"+code+"\n", spec.OldestGo); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: the error is %v, want one with %q", code, err, want)
		}
	}
}

// TestLibraryList stops at the default version, since generated code uses no later name.
func TestLibraryList(t *testing.T) {
	declaration := regexp.MustCompile(`(?m)^pkg ([^ ,]+)[^,\n]*, (?:func|type|const|var) (\w+)`)
	seen := map[string]bool{}
	for minor := range spec.DefaultGo + 1 {
		file := strings.Replace(fmt.Sprintf("go1.%d.txt", minor), ".0.", ".", 1)
		text, err := os.ReadFile(filepath.Join(build.Default.GOROOT, "api", file))
		if err != nil {
			t.Fatal(err)
		}
		for _, parts := range declaration.FindAllStringSubmatch(string(text), -1) {
			importPath, name := parts[1], parts[2]
			if newer, listed := introduced()[importPath]; listed && !seen[importPath+"."+name] && max(newer[name], spec.OldestGo) != max(minor, spec.OldestGo) {
				t.Errorf("library.txt must have %s on the line for %s 1.%d", name, importPath, minor)
			}
			seen[importPath+"."+name] = true
		}
	}
}
