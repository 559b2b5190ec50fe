// Package module generates and compiles matchers in a scratch Go module.
package module

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

const (
	benchPath = "github.com/dictgen/dictgen/generated_test/bench"
	// A path below the benchmark's may import its internal packages.
	scratchPath = benchPath + "/scratch"
)

// A Module is a scratch module and the command that generates into it.
type Module struct{ Dir, Dictgen string }

// Create makes dir a module that imports the benchmark, which must be the
// current folder. If dictgen is empty it builds the command from this checkout.
func Create(ctx context.Context, dir, dictgen string) (m Module, err error) {
	if m.Dir, err = filepath.Abs(dir); err != nil {
		return m, err
	}
	if err := m.writeGoMod(); err != nil {
		return m, err
	}
	if dictgen == "" {
		dictgen = filepath.Join(m.Dir, "dictgen.exe") // Windows needs the suffix; others ignore it
		if _, err := run(exec.CommandContext(ctx, "go", "build", "-C", "../..", "-o", dictgen, "./cmd/dictgen")); err != nil {
			return m, err
		}
	}
	m.Dictgen, err = locate(dictgen)
	return m, err
}

// locate returns a path to command that holds in any folder.
func locate(command string) (string, error) {
	path, err := exec.LookPath(command)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}

func (m Module) writeGoMod() error {
	bench, err1 := os.Getwd()
	mod, err2 := os.ReadFile("go.mod")
	sum, err3 := os.ReadFile("go.sum")
	if errors.Join(err1, err2, err3) != nil || !declares(mod, benchPath) {
		return errors.New("not in the benchmark's folder; use go run -C generated_test/bench")
	}
	if old, err := os.ReadFile(filepath.Join(m.Dir, "go.mod")); err == nil && !declares(old, scratchPath) {
		return fmt.Errorf("%s holds another module; give -keep a new folder", m.Dir)
	}
	mod = bytes.Replace(mod, []byte(benchPath), []byte(scratchPath), 1)
	mod = fmt.Appendf(mod, "\nrequire %s v0.0.0\n\nreplace %[1]s => %q\n", benchPath, bench)
	return errors.Join(m.write("go.mod", mod), m.write("go.sum", sum))
}

func declares(goMod []byte, path string) bool {
	fields := strings.Fields(string(goMod))
	return len(fields) >= 2 && fields[1] == path
}

func (m Module) write(name string, data []byte) error {
	path := filepath.Join(m.Dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o666)
}

// goCommand trims paths so that the build cache works across temporary folders.
func (m Module) goCommand(ctx context.Context, verb string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, "go", append([]string{verb, "-trimpath", "-buildvcs=false"}, args...)...)
	cmd.Dir = m.Dir
	cmd.Env = append(cmd.Environ(), "GOWORK=off")
	return cmd
}

// Usage is what a command cost.
type Usage struct {
	Wall, CPU time.Duration
	PeakRSS   float64 // bytes; NaN where the system does not say
}

func run(cmd *exec.Cmd) (Usage, error) {
	start := time.Now()
	out, err := cmd.CombinedOutput()
	if err != nil {
		return Usage{}, fmt.Errorf("%s: %w\n%s", cmd, err, bytes.TrimSpace(out))
	}
	state := cmd.ProcessState
	return Usage{time.Since(start), state.UserTime() + state.SystemTime(), peakRSS(state)}, nil
}
