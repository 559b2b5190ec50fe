package target

import (
	"go/ast"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"iter"
	"os"
	"path/filepath"
)

// IgnoredPackage is the one package name whose files the go command never builds.
const IgnoredPackage = "documentation"

type file struct {
	*ast.File
	path  string
	tags  constraint.Expr // nil for none
	built bool            // on this machine, and not as a test
}

// goFiles yields the path and content of each file in dir that the go command would open as Go.
func goFiles(dir string) iter.Seq2[string, []byte] {
	return func(yield func(string, []byte) bool) {
		entries, _ := os.ReadDir(dir)
		for _, entry := range entries {
			name := entry.Name()
			if filepath.Ext(name) != ".go" || name[0] == '.' || name[0] == '_' {
				continue
			}
			path := filepath.Join(dir, name)
			if content, err := os.ReadFile(path); err == nil && !yield(path, content) {
				return
			}
		}
	}
}

// parseFile parses as much of a file as it can, and reports whether any build holds it.
func parseFile(positions *token.FileSet, path string, content []byte, mode parser.Mode) (file, bool) {
	syntax, _ := parser.ParseFile(positions, path, outline(content), mode|parser.SkipObjectResolution)
	if syntax.Name.Name == "" || syntax.Name.Name == IgnoredPackage {
		return file{}, false
	}
	tags := buildConstraint(syntax, content)
	return file{File: syntax, path: path, tags: tags}, !needsIgnore(tags)
}
