package specialize

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"iter"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/dictgen/dictgen/templates"
)

const builtinsFile = "builtins.go"

// A unit is parsed and checked source.
type unit struct {
	positions *token.FileSet
	texts     map[*token.File]string
	info      *types.Info
	pkg       *types.Package
}

func newUnit() *unit {
	return &unit{positions: token.NewFileSet(), texts: map[*token.File]string{}, info: &types.Info{
		Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{},
	}}
}

func (u *unit) parse(name, text string) (*ast.File, error) {
	file, err := parser.ParseFile(u.positions, name, text, parser.ParseComments|parser.SkipObjectResolution)
	if err == nil {
		u.texts[u.positions.File(file.Pos())] = text
	}
	return file, err
}

// check resolves names. There is no toolchain to ask, so each import is an empty package,
// and the errors that follow from that are expected. The compiler checks the rest.
func (u *unit) check(files ...*ast.File) {
	config := types.Config{Importer: emptyPackages{}, Error: func(error) {}}
	u.pkg, _ = config.Check("p", u.positions, files, u.info)
	for _, file := range files {
		u.resolveRest(file)
	}
}

// resolveRest looks up, in their scopes, the names that the checker skipped for those errors.
func (u *unit) resolveRest(file *ast.File) {
	for id, isMember := range identifiers(file) {
		if _, defines := u.info.Defs[id]; !defines && !isMember && u.info.Uses[id] == nil {
			if _, object := u.pkg.Scope().Innermost(id.Pos()).LookupParent(id.Name, id.Pos()); object != nil {
				u.info.Uses[id] = object
			}
		}
	}
}

// identifiers yields the names in a tree, and whether each stands where a field or method does.
func identifiers(root ast.Node) iter.Seq2[*ast.Ident, bool] {
	return func(yield func(*ast.Ident, bool) bool) {
		members := map[ast.Node]bool{}
		for node := range ast.Preorder(root) {
			switch node := node.(type) {
			case *ast.SelectorExpr:
				members[node.Sel] = true
			case *ast.KeyValueExpr:
				members[node.Key] = true
			case *ast.Ident:
				if !yield(node, members[node]) {
					return
				}
			}
		}
	}
}

type emptyPackages struct{}

func (emptyPackages) Import(importPath string) (*types.Package, error) {
	p := types.NewPackage(importPath, path.Base(strings.TrimSuffix(importPath, "/v2")))
	p.MarkComplete()
	return p, nil
}

func (u *unit) text(from, to token.Pos) string {
	file := u.positions.File(from)
	return u.texts[file][file.Offset(from):file.Offset(to)]
}

// lineEnd returns the end of the line that holds pos, before the line break.
func (u *unit) lineEnd(pos token.Pos) token.Pos {
	file := u.positions.File(pos)
	line, _, _ := strings.Cut(u.texts[file][file.Offset(pos):], "\n")
	return pos + token.Pos(len(line))
}

type template struct {
	*unit
	files   map[string]*ast.File
	imports []string
	inlined map[types.Object]*ast.FuncDecl // the functions that are written in place
}

var loadTemplate = sync.OnceValues(func() (*template, error) {
	folder, err := fs.Sub(templates.Files, "matcher")
	if err != nil {
		return nil, err
	}
	return newTemplate(folder)
})

func newTemplate(folder fs.FS) (*template, error) {
	t := &template{unit: newUnit(), files: map[string]*ast.File{}, inlined: map[types.Object]*ast.FuncDecl{}}
	names, err := fs.Glob(folder, "*.go")
	if err != nil {
		return nil, err
	}
	var all []*ast.File
	for _, name := range names {
		text, err := fs.ReadFile(folder, name)
		if err != nil {
			return nil, err
		}
		file, err := t.parse(name, strings.ReplaceAll(string(text), "\r\n", "\n"))
		if err != nil {
			return nil, err
		}
		t.files[name], all = file, append(all, file)
		for _, spec := range file.Imports {
			t.imports = append(t.imports, strings.Trim(spec.Path.Value, `"`))
		}
	}
	slices.Sort(t.imports)
	t.imports = slices.Compact(t.imports)
	t.check(all...)
	for name, file := range t.files {
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Recv == nil && !isWritten(f.Name.Name) && !isStandIn(name) {
				t.inlined[t.info.Defs[f.Name]] = f
			}
		}
	}
	return t, nil
}

func isStandIn(file string) bool { return strings.HasPrefix(file, "standin_") }

// isWritten reports whether a package-level name is one that generated files have.
func isWritten(name string) bool {
	return strings.HasPrefix(name, "dict") || strings.Contains(name, "Dict")
}

func (t *template) fileOf(object types.Object) string { return t.positions.File(object.Pos()).Name() }
