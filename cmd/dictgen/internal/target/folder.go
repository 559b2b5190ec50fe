// Package target looks at the Go package that a matcher is to join. It reads
// only syntax, so the package need not compile.
package target

import (
	"context"
	"go/ast"
	"go/build"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"golang.org/x/tools/go/packages"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/output"
)

// listTimeout ends the wait for a go command that is stuck, as on a locked module cache.
const listTimeout = 10 * time.Second

// A Folder is the Go files in an output folder, for every platform.
type Folder struct {
	dir       string
	positions *token.FileSet
	files     []file // without the matcher's earlier output; those in this machine's build come first
	earlier   string // the package of that output
}

type file struct {
	*ast.File
	path  string
	built bool // on this machine, and not as a test
}

// Load reads dir, which need not exist. Family holds the names that the
// matcher's own files may have. Files that cannot be read are the compiler's to report.
func Load(dir string, family []string) *Folder {
	f := &Folder{dir: dir, positions: token.NewFileSet()}
	var built, others []file
	var isBuilt func(name string) bool
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		name := entry.Name()
		if filepath.Ext(name) != ".go" || name[0] == '.' || name[0] == '_' {
			continue
		}
		path := filepath.Join(dir, name)
		content, err := os.ReadFile(path)
		if err != nil {
			continue
		}
		own, mode := output.Owns(family, name, content), parser.ParseComments
		if own {
			mode = parser.PackageClauseOnly
		}
		syntax, _ := parser.ParseFile(f.positions, path, content, mode|parser.SkipObjectResolution)
		if syntax.Name.Name == "" || isIgnored(syntax) {
			continue
		}
		if own {
			f.earlier = syntax.Name.Name
			continue
		}
		if isBuilt == nil {
			isBuilt = buildMembers(dir)
		}
		if isBuilt(name) {
			built = append(built, file{syntax, path, true})
		} else {
			others = append(others, file{syntax, path, false})
		}
	}
	f.files = append(built, others...)
	return f
}

// buildMembers returns a test for the files that this machine builds in dir. The
// go command knows best, with the user's tags; outside a module, go/build must do.
func buildMembers(dir string) func(name string) bool {
	ctx, cancel := context.WithTimeout(context.Background(), listTimeout)
	defer cancel()
	loaded, err := packages.Load(&packages.Config{
		Context:    ctx,
		Mode:       packages.NeedName | packages.NeedFiles,
		Dir:        dir,
		BuildFlags: []string{"-mod=readonly"},
		Env:        append(os.Environ(), "GOPROXY=off", "GONOPROXY=none", "GOTOOLCHAIN=local", "GOPACKAGESDRIVER=off", "CGO_ENABLED=1"),
	}, ".")
	if err == nil && len(loaded) == 1 && len(loaded[0].GoFiles) > 0 {
		return func(name string) bool {
			return slices.ContainsFunc(loaded[0].GoFiles, func(path string) bool { return filepath.Base(path) == name })
		}
	}
	return func(name string) bool {
		matches, _ := build.Default.MatchFile(dir, name)
		return matches && !strings.HasSuffix(name, "_test.go")
	}
}

// PackageName returns the name of the package in the folder, or "" if there is none.
func (f *Folder) PackageName() string {
	for _, file := range f.files {
		if name := file.Name.Name; !strings.HasSuffix(name, "_test") || !strings.HasSuffix(file.path, "_test.go") {
			return name
		}
	}
	return f.earlier
}

// OtherPackage returns the path of a file that is built, but not in the named package, or "".
func (f *Folder) OtherPackage(name string) string {
	for _, file := range f.files {
		if file.built && file.Name.Name != name {
			return file.path
		}
	}
	return ""
}

// Package returns the files of the named package, with its internal tests, but
// without those that are never built under tags, which may be nil.
func (f *Folder) Package(name string, tags constraint.Expr) *Package {
	files := slices.DeleteFunc(slices.Clone(f.files), func(other file) bool {
		return other.Name.Name != name || exclusive(tags, buildLine(other.File))
	})
	return &Package{Dir: f.dir, positions: f.positions, files: files}
}
