// Package target looks at the Go package that a matcher is to join. It reads
// only syntax, so the package need not compile.
package target

import (
	"go/build"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/output"
)

// A Folder is the Go files in an output folder, for every platform.
type Folder struct {
	dir       string
	positions *token.FileSet
	files     []file // without the matcher's earlier output; those in this machine's build come first
	earlier   string // the package of that output
}

// Load reads dir, which need not exist. Family holds the names that the matcher's own files may
// have. Files that cannot be read are skipped, since the compiler will report them.
func Load(dir string, family []string) *Folder {
	f := &Folder{dir: dir, positions: token.NewFileSet()}
	var built, others []file
	var isBuilt func(name string) bool
	for path, content := range goFiles(dir) {
		name := filepath.Base(path)
		own, mode := output.Owns(family, name, content), parser.ParseComments
		if own {
			mode = parser.PackageClauseOnly
		}
		file, ok := parseFile(f.positions, path, content, mode)
		if !ok {
			continue
		}
		if own {
			f.earlier = file.Name.Name
			continue
		}
		if isBuilt == nil {
			isBuilt = buildMembers(dir)
		}
		if file.built = isBuilt(name); file.built {
			built = append(built, file)
		} else {
			others = append(others, file)
		}
	}
	f.files = append(built, others...)
	return f
}

// buildMembers returns a function that reports whether this machine builds a file of dir. It asks
// the go command, which knows the user's tags, and falls back on go/build outside a module.
func buildMembers(dir string) func(name string) bool {
	if loaded := list(dir, "readonly", "."); len(loaded) == 1 && len(loaded[0].GoFiles) > 0 {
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
		return other.Name.Name != name || exclusive(tags, other.tags)
	})
	return &Package{Dir: f.dir, positions: f.positions, files: files, tags: tags}
}
