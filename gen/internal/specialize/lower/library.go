package lower

import (
	_ "embed"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path"
	"strings"
	"sync"

	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// libraryText has a line for each package and Go version, with the package-level names that the
// version added. Generated code may import only the packages that it lists. TestLibraryList checks
// it against the api folder of the Go installation.
//
//go:embed library.txt
var libraryText string

//go:embed standin/standin.go
var standInText string

// introduced gives, by package and name, the version that brought what Go 1.18 lacks.
var introduced = sync.OnceValue(func() map[string]map[string]spec.GoVersion {
	packages := map[string]map[string]spec.GoVersion{}
	for line := range strings.Lines(libraryText) {
		fields := strings.Fields(line)
		if packages[fields[0]] == nil {
			packages[fields[0]] = map[string]spec.GoVersion{}
		}
		var version spec.GoVersion
		if version.Set(fields[1]) != nil {
			version = spec.DefaultGo + 1
		}
		for _, name := range fields[2:] {
			packages[fields[0]][name] = version
		}
	}
	return packages
})

// standIns is package standin, checked.
var standIns = sync.OnceValue(func() *unit {
	u := &unit{positions: token.NewFileSet(), content: standInText, info: &types.Info{
		Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{},
	}}
	u.syntax, _ = parser.ParseFile(u.positions, "", standInText, parser.ParseComments) // it compiles
	config := types.Config{Importer: library{empty: true}, Error: func(error) {}}
	u.pkg, _ = config.Check("standin", u.positions, []*ast.File{u.syntax}, u.info)
	return u
})

// standInFor returns the name of the stand-in that a name of the library would have.
func standInFor(importPath, name string) string {
	return source.Capitalized(path.Base(importPath)) + name
}

// A library is an importer for the standard library. Its packages hold only the names that have
// stand-ins.
type library struct{ empty bool }

func (lib library) Import(importPath string) (*types.Package, error) {
	p := types.NewPackage(importPath, path.Base(importPath))
	defer p.MarkComplete()
	if lib.empty {
		return p, nil
	}
	for name := range introduced()[importPath] {
		switch object := standIns().pkg.Scope().Lookup(standInFor(importPath, name)).(type) {
		case *types.Func:
			p.Scope().Insert(types.NewFunc(token.NoPos, p, name, object.Signature()))
		case *types.TypeName:
			p.Scope().Insert(types.NewTypeName(token.NoPos, p, name, object.Type()))
		}
	}
	return p, nil
}

// packageOf returns the package that an expression selects from, or nil.
func (u *unit) packageOf(expr *ast.SelectorExpr) *types.PkgName {
	id, ok := expr.X.(*ast.Ident)
	if !ok {
		return nil
	}
	object := u.info.Uses[id]
	if object == nil { // the checker skipped it for an unknown type nearby
		_, object = u.pkg.Scope().Innermost(id.Pos()).LookupParent(id.Name, id.Pos())
	}
	imported, _ := object.(*types.PkgName)
	return imported
}

// libraryName returns a name of the library, or its stand-in.
func (l *lowerer) libraryName(expr *ast.SelectorExpr, imported *types.PkgName) string {
	importPath, name := imported.Imported().Path(), expr.Sel.Name
	switch newer, listed := introduced()[importPath]; {
	case !listed:
		return l.fail(expr, "library.txt lacks its package")
	case newer[name] <= l.version:
		l.imports[importPath] = imported.Name()
		return imported.Name() + "." + name
	case imported.Imported().Scope().Lookup(name) == nil:
		return l.fail(expr, "it is newer, and has no stand-in")
	}
	return l.standIn(standInFor(importPath, name))
}

// standIn returns the name that a stand-in has in the current file, and makes sure that it is
// declared.
func (l *lowerer) standIn(name string) string {
	if l.standIns[name] == "" {
		l.standIns[name] = l.name.Private(l.role + name)
		l.added = append(l.added, name)
	}
	return l.standIns[name]
}

// standInSource returns the declaration of a stand-in, with its comment and its methods.
func (l *lowerer) standInSource(name string) string {
	u := standIns()
	var rename func(ast.Node) string
	rename = func(node ast.Node) string {
		if id, ok := node.(*ast.Ident); ok {
			object := u.info.ObjectOf(id)
			if imported, ok := object.(*types.PkgName); ok {
				l.imports[imported.Imported().Path()] = id.Name
			} else if object != nil && object.Parent() == u.pkg.Scope() {
				return l.standIn(id.Name)
			}
		}
		return u.splice(node, rename)
	}
	var text string
	for _, decl := range u.syntax.Decls {
		if owner, doc := ownerOf(decl); owner == name {
			if doc != nil {
				text += strings.Replace(u.text(doc.Pos(), decl.Pos()), name, l.standIns[name], 1)
			}
			text += rename(decl) + "\n\n"
		}
	}
	return l.formatted(text)
}

// ownerOf returns the name of the stand-in that a declaration is part of.
func ownerOf(decl ast.Decl) (name string, doc *ast.CommentGroup) {
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		if decl.Recv == nil {
			return decl.Name.Name, decl.Doc
		}
		name, _, _ = strings.Cut(strings.TrimPrefix(types.ExprString(decl.Recv.List[0].Type), "*"), "[")
		return name, decl.Doc
	case *ast.GenDecl:
		if declared, ok := decl.Specs[0].(*ast.TypeSpec); ok {
			return declared.Name.Name, decl.Doc
		}
	}
	return "", nil
}
