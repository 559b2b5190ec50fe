// Package harness generates matchers into temporary modules, and builds and
// runs them with the settings of the test that calls it.
package harness

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

const project = "github.com/dictgen/dictgen"

// emulators run the architectures that DICTGEN_GOARCH can name.
var emulators = map[string]string{"arm": "qemu-arm", "arm64": "qemu-aarch64", "s390x": "qemu-s390x"}

// A Module is a temporary module of one package.
type Module struct {
	t   *testing.T
	Dir string
	Go  spec.GoVersion // what its matchers are generated for
}

// Alone returns a module that requires nothing, at the Go that DICTGEN_GO names, or else the default.
func Alone(t *testing.T) *Module { return AloneAt(t, goVersion(t)) }

// AloneAt is like [Alone], for one version of Go.
func AloneAt(t *testing.T, version spec.GoVersion) *Module {
	m := &Module{t, t.TempDir(), version}
	m.Write("go.mod", fmt.Appendf(nil, "module matchers\n\ngo %v\n", version))
	return m
}

// inside returns a module that can import this checkout's packages, package probe among them.
func inside(t *testing.T) *Module {
	out, err := exec.Command("go", "list", "-m", "-f", "{{.GoVersion}} {{.Dir}}", project).Output()
	if err != nil {
		t.Fatalf("go list: %v", err)
	}
	version, root, _ := strings.Cut(strings.TrimSpace(string(out)), " ")
	m := &Module{t, t.TempDir(), goVersion(t)}
	m.Write("go.mod", fmt.Appendf(nil, "module %[1]s/generated_test/matchers\n\ngo %[2]s\n\nrequire %[1]s v0.0.0\n\nreplace %[1]s => %[3]q\n",
		project, version, root))
	return m
}

// Write adds a file to the module.
func (m *Module) Write(name string, content []byte) {
	m.t.Helper()
	if err := os.WriteFile(filepath.Join(m.Dir, name), content, 0o666); err != nil {
		m.t.Fatal(err)
	}
}

// Generate adds the files of a matcher to the module.
func (m *Module) Generate(s spec.Spec) {
	m.t.Helper()
	s.Go = m.Go
	out, err := gen.Generate(s)
	if err != nil {
		m.t.Fatal(err)
	}
	for _, file := range out.Files {
		m.Write(file.Name, file.Content)
	}
}

// Command returns a command that runs in the module, offline.
func (m *Module) Command(name string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(m.t.Context(), name, args...)
	cmd.Dir = m.Dir
	// Compiling is most of the tests' time, and goes faster with fewer collections.
	cmd.Env = append(cmd.Environ(), "GOPROXY=off", "GOWORK=off", "GOFLAGS=", "GOGC=400")
	return cmd
}

// Test runs the module's tests, with this test's race detector and build
// tags, on the architecture that DICTGEN_GOARCH names.
func (m *Module) Test(flags ...string) (output string, err error) {
	// Debug information slows the build, and nothing reads it.
	cmd := m.Command("go", "test", "-count=1", "-vet=off", "-gcflags=-dwarf=false")
	info, _ := debug.ReadBuildInfo()
	for _, setting := range info.Settings {
		if setting.Key == "-race" || setting.Key == "-tags" {
			cmd.Args = append(cmd.Args, setting.Key+"="+setting.Value)
		}
	}
	if arch := os.Getenv("DICTGEN_GOARCH"); arch != "" {
		if emulators[arch] == "" {
			m.t.Fatalf("DICTGEN_GOARCH is %q; use arm, arm64 or s390x", arch)
		}
		cmd.Args = append(cmd.Args, "-exec="+emulators[arch])
		cmd.Env = append(cmd.Env, "GOARCH="+arch)
	}
	cmd.Args = append(cmd.Args, flags...)
	out, err := cmd.CombinedOutput()
	return string(out), err
}

// MustPass fails the test if the module's tests fail. The module then stays
// in the folder that DICTGEN_KEEP names, if it names one.
func (m *Module) MustPass(flags ...string) {
	m.t.Helper()
	if m.Go.IsOlder() {
		m.checkOlder()
	}
	output, err := m.Test(flags...)
	if err == nil {
		m.t.Log(strings.TrimSpace(output))
		return
	}
	m.t.Errorf("go test: %v\n%.20000s", err, output)
	if keep := os.Getenv("DICTGEN_KEEP"); keep != "" {
		dir := filepath.Join(keep, filepath.Base(filepath.Dir(m.Dir)))
		m.t.Logf("copying the module to %s", dir)
		if err := os.CopyFS(dir, os.DirFS(m.Dir)); err != nil {
			m.t.Error(err)
		}
	}
}
