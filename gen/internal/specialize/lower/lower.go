// Package lower rewrites a matcher's finished files for a Go older than the template's, in language and library.
//
// It checks the files' types without a toolchain, so of the standard library it knows only what package
// standin replaces. What it cannot rewrite is an error. For the template, that means:
//
//   - A range with fewer than two variables is over something whose type does not rest on the library,
//     or else over len(x), int(x) or b.N.
//   - The body of a range over a function has no defer.
//   - A generic function declares no type.
//   - A name that the library gained after Go 1.18 has a stand-in, and its package is in library.txt.
//   - No method or field is newer than Go 1.18. Only the conformance tests can see that.
package lower

import (
	"errors"
	"fmt"
	"go/ast"
	"go/format"
	"go/token"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
)

// The versions that brought features of the language.
const (
	arrayConversions  spec.GoVersion = 20
	typesInGenerics   spec.GoVersion = 20
	newBuiltins       spec.GoVersion = 21
	functionInference spec.GoVersion = 21
	modernLoops       spec.GoVersion = 22 // range over an integer, and a variable for each iteration
)

// Files rewrites the Go files of a matcher in place, if the version calls for it. The matcher's own comes first.
func Files(files []specialize.File, name source.Name, version spec.GoVersion) error {
	if !version.IsOlder() {
		return nil
	}
	matcher, shared := files[0].Content, map[string]string{}
	for i := range files {
		if !strings.HasSuffix(files[i].Suffix, ".go") {
			continue
		}
		l := &lowerer{version: version, name: name, standIns: maps.Clone(shared), imports: map[string]string{}}
		before, after := [][]byte{matcher}, [][]byte{files[0].Content}
		switch {
		case i == 0:
			before, after, shared = nil, nil, l.standIns
		case files[i].Suffix == "_test.go":
			l.role = "Test"
		default:
			l.role = "Kernel"
		}
		if err := l.file(&files[i], before, after); err != nil {
			return fmt.Errorf("the generated code cannot be written for Go %v, which is a fault in dictgen: %w", version, err)
		}
	}
	return nil
}

// A lowerer rewrites one file.
type lowerer struct {
	*unit
	version spec.GoVersion
	name    source.Name
	role    string // keeps apart the stand-ins of different files

	standIns map[string]string // the names that they have here
	added    []string          // those that this file declares
	imports  map[string]string // what the new text uses: the name, by path
	err      error

	taken   map[string]bool       // the names in the current declaration
	targets map[ast.Stmt]ast.Stmt // for each break, continue or goto, the statement that it names
	copies  map[ast.Stmt]string   // for a loop, what must run before its next iteration
	results *ast.FieldList        // of the current function
	body    *yieldBody            // the innermost one in that function, or nil
}

// file rewrites f. Before and after are the matcher's file in its two forms, unless f is that file.
func (l *lowerer) file(f *specialize.File, before, after [][]byte) (err error) {
	if l.unit, err = load("", append(before, f.Content)...); err != nil {
		return err
	}
	var code strings.Builder
	start := l.syntax.Name.End()
	at := start
	for _, decl := range l.syntax.Decls {
		if group, ok := decl.(*ast.GenDecl); !ok || group.Tok != token.IMPORT {
			code.WriteString(l.text(at, decl.Pos()) + l.declaration(decl))
		}
		at = decl.End()
	}
	code.WriteString(l.text(at, l.syntax.FileEnd))
	for i := 0; i < len(l.added); i++ { // one may add another
		code.WriteString("\n" + l.standInSource(l.added[i]) + "\n")
		f.Declared = append(f.Declared, l.standIns[l.added[i]])
	}
	imports := l.importDecl()
	if l.err != nil {
		return l.err
	}
	f.Content = []byte(l.text(l.syntax.FileStart, start) + imports + code.String())
	lowered, err := load("go"+l.version.String(), append(after, f.Content)...)
	if err != nil {
		return err
	}
	f.Predeclared = l.predeclared(lowered, f.Predeclared)
	return lowered.faultsBeyond(l.unit)
}

// predeclared returns the predeclared names that the lowered file uses. It leaves out those that
// the original used but did not list: they come from the user's values, and may name the package's
// own declarations.
func (l *lowerer) predeclared(lowered *unit, listed []string) (names []string) {
	old := l.universals()
	for name := range lowered.universals() {
		if !old[name] || slices.Contains(listed, name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// declaration formats only what it changes, since the formatter is slow on tables.
func (l *lowerer) declaration(decl ast.Decl) string {
	l.taken, l.targets, l.copies = map[string]bool{}, branchTargets(decl), map[ast.Stmt]string{}
	for node := range ast.Preorder(decl) {
		if id, ok := node.(*ast.Ident); ok {
			l.taken[id.Name] = true
		}
	}
	text := l.node(decl)
	if text == l.text(decl.Pos(), decl.End()) {
		return text
	}
	return l.formatted(text)
}

func (l *lowerer) formatted(decl string) string {
	const clause = "package p\n\n"
	text, err := format.Source([]byte(clause + decl))
	l.err = errors.Join(l.err, err)
	return strings.TrimSpace(strings.TrimPrefix(string(text), clause))
}

func (l *lowerer) importDecl() string {
	for _, imported := range l.syntax.Imports {
		if imported.Name != nil && imported.Name.Name == "_" {
			l.imports[strings.Trim(imported.Path.Value, `"`)] = "_"
		}
	}
	var lines []string
	for _, importPath := range slices.Sorted(maps.Keys(l.imports)) {
		line := strconv.Quote(importPath)
		if name := l.imports[importPath]; name != path.Base(importPath) {
			line = name + " " + line
		}
		lines = append(lines, line)
	}
	switch len(lines) {
	case 0:
		return ""
	case 1:
		return "\n\nimport " + lines[0]
	}
	return "\n\nimport (\n\t" + strings.Join(lines, "\n\t") + "\n)"
}

// fail notes what cannot be rewritten. It returns a text that parses in the node's place.
func (l *lowerer) fail(node ast.Node, cause string) string {
	text := l.text(node.Pos(), node.End())
	line, _, _ := strings.Cut(text, "\n")
	l.err = errors.Join(l.err, fmt.Errorf("%s: %s", line, cause))
	return text
}

// fresh returns a name for a new variable.
func (l *lowerer) fresh(base string) string {
	name := base
	for n := 2; l.taken[name]; n++ {
		name = base + strconv.Itoa(n)
	}
	l.taken[name] = true
	return name
}
