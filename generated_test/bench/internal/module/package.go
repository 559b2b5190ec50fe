package module

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"iter"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const listFile = "list.txt"

// A Package is one generated matcher.
type Package struct {
	Generation Usage
	SourceSize int // of all generated files but tests

	module Module
	dir    string // within the module, with slashes
}

// Generate runs dictgen on the patterns in a new package. Its matcher is named Dict.
func (m Module) Generate(ctx context.Context, name string, patterns iter.Seq[string], flags ...string) (p Package, err error) {
	p = Package{module: m, dir: "matchers/" + name}
	dir := filepath.Join(m.Dir, p.dir)
	if err := errors.Join(os.RemoveAll(dir), os.MkdirAll(dir, 0o777)); err != nil {
		return p, err
	}
	if err := writeList(filepath.Join(dir, listFile), patterns); err != nil {
		return p, err
	}
	args := append([]string{"-name", "Dict", "-package", "dict", "-format", "raw"}, flags...)
	cmd := exec.CommandContext(ctx, m.Dictgen, append(args, listFile)...)
	cmd.Dir = dir
	if p.Generation, err = run(cmd); err != nil {
		return p, fmt.Errorf("%s: %w", name, err)
	}
	p.SourceSize, err = sourceSize(dir)
	return p, err
}

// writeList streams, to keep this process's memory out of dictgen's peak.
func writeList(path string, patterns iter.Seq[string]) error {
	f, err := os.Create(path)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(f)
	for p := range patterns {
		w.WriteString(p + "\n")
	}
	return errors.Join(w.Flush(), f.Close())
}

func sourceSize(dir string) (int, error) {
	files, err := os.ReadDir(dir)
	if err != nil {
		return 0, err
	}
	size := 0
	for _, f := range files {
		info, err := f.Info()
		if err != nil {
			return 0, err
		}
		if f.Name() != listFile && !strings.HasSuffix(f.Name(), "_test.go") {
			size += int(info.Size())
		}
	}
	return size, nil
}

// Compile measures a build in which the package's imports are cached and it is not.
func (p Package) Compile(ctx context.Context) (Usage, error) {
	imports, err := p.module.goCommand(ctx, "list", "-f", `{{join .Imports " "}}`, "./"+p.dir).Output()
	if err != nil {
		return Usage{}, fmt.Errorf("listing the imports of %s: %w", p.dir, err)
	}
	// With no argument at all, go would look for a package in the module's root.
	if _, err := run(p.module.goCommand(ctx, "build", append(strings.Fields(string(imports)), "runtime")...)); err != nil {
		return Usage{}, err
	}
	if err := p.module.write(p.dir+"/uncached.go", []byte("package dict // "+rand.Text()+"\n")); err != nil {
		return Usage{}, err
	}
	return run(p.module.goCommand(ctx, "build", "./"+p.dir))
}

// Test runs the generated test.
func (p Package) Test(ctx context.Context) (Usage, error) {
	if tests, _ := filepath.Glob(filepath.Join(p.module.Dir, p.dir, "*_test.go")); len(tests) == 0 {
		return Usage{}, fmt.Errorf("%s has no test", p.dir)
	}
	return run(p.module.goCommand(ctx, "test", "-count=1", "./"+p.dir))
}
