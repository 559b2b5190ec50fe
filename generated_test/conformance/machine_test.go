package conformance

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
)

// withTest returns a module that holds a matcher named Words and a test from testdata.
func withTest(t *testing.T, s spec.Spec, test string) *harness.Module {
	module := harness.Alone(t)
	s.Name, s.Package, s.Tests = "Words", "matchers", spec.NoTests
	module.Generate(s)
	code, err := os.ReadFile("testdata/" + test)
	if err != nil {
		t.Fatal(err)
	}
	module.Write(test, code)
	return module
}

func mustRun(t *testing.T, module *harness.Module, env string, args ...string) string {
	t.Helper()
	cmd := module.Command("go", args...)
	cmd.Env = append(cmd.Env, env)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s go %s: %v\n%.5000s", env, args, err, out)
	}
	return string(out)
}

func TestStreamsPast2GiBOn32Bits(t *testing.T) {
	if os.Getenv("DICTGEN_GOARCH") != "arm" {
		t.Skip("DICTGEN_GOARCH is not arm")
	}
	t.Parallel()
	module := withTest(t, spec.Spec{Patterns: []string{"#needle in a haystack"}, Methods: spec.Stream | spec.Replace, Strategy: spec.Sample}, "offsets_test.go")
	module.MustPass()
}

func TestAnOpenMatchInAStreamHasALimit(t *testing.T) {
	t.Parallel()
	rules := automaton.Options{Ignore: automaton.Repeats}
	withTest(t, spec.Spec{Patterns: []string{"bell"}, Methods: spec.Stream | spec.Replace, Rules: rules}, "stretched_test.go").MustPass()
}

func TestGODEBUGAndMacOSTurnKernelsOff(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("only amd64 has optional features")
	}
	t.Parallel()
	module := withTest(t, spec.Spec{Patterns: []string{"needle", "haystack"}, SIMD: true, Strategy: spec.Nibble}, "godebug_test.go")
	const name = "words_dict_amd64.s"
	assembly, err := os.ReadFile(filepath.Join(module.Dir, name))
	if err != nil {
		t.Fatal(err)
	}
	everyFeature := strings.NewReplacer("\tCPUID\n", "\tMOVL $-1, AX; MOVL AX, BX; MOVL AX, CX\n", "\tXGETBV\n", "\tMOVL $-1, AX\n")
	module.Write(name, []byte(everyFeature.Replace(string(assembly))))
	if runtime.GOOS != "darwin" {
		mustRun(t, module, "GOARCH=amd64", "test", "-vet=off", "-run=GODEBUG")
	}
	mustRun(t, module, "GOARCH=amd64", "test", "-vet=off", "-run=MacOS", "-asmflags=-D=GOOS_darwin")
}

func TestStackFramesAreSmall(t *testing.T) {
	t.Parallel()
	module := harness.Alone(t)
	module.Generate(spec.Spec{Name: "Words", Package: "matchers", Patterns: []string{strings.Repeat("a", 4096), "a"}, Tests: spec.NoTests})
	frames := regexp.MustCompile(`(\S+) STEXT.* locals=0x(\w+)`).FindAllStringSubmatch(mustRun(t, module, "GOFLAGS=", "build", "-gcflags=-S"), -1)
	if len(frames) == 0 {
		t.Fatal("the listing shows no frames")
	}
	for _, frame := range frames {
		if size, _ := strconv.ParseInt(frame[2], 16, 64); size > 8<<10 {
			t.Errorf("%s has a frame of %d bytes", frame[1], size)
		}
	}
}
