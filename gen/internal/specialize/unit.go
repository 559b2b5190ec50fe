package specialize

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"iter"
	"path"
	"strings"
)

// A unit is parsed and checked source.
type unit struct {
	positions *token.FileSet
	texts     map[*token.File]string
	info      *types.Info
}

func newUnit() *unit {
	return &unit{positions: token.NewFileSet(), texts: map[*token.File]string{}, info: &types.Info{
		Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}, Instances: map[*ast.Ident]types.Instance{},
	}}
}

func (u *unit) parse(name, text string) (*ast.File, error) {
	file, err := parser.ParseFile(u.positions, name, text, parser.ParseComments|parser.SkipObjectResolution)
	if err == nil {
		u.texts[u.positions.File(file.Pos())] = text
	}
	return file, err
}

// check resolves names. There is no toolchain to ask, so a package outside the template is
// empty, and the errors that follow from that are expected. The compiler checks the rest.
func (u *unit) check(importPath string, importer types.Importer, files ...*ast.File) *types.Package {
	config := types.Config{Importer: importer, Error: func(error) {}}
	pkg, _ := config.Check(importPath, u.positions, files, u.info)
	for _, file := range files {
		u.resolveRest(pkg, file)
	}
	return pkg
}

// resolveRest looks up, in their scopes, the names that the checker skipped for those errors.
func (u *unit) resolveRest(pkg *types.Package, file *ast.File) {
	var before types.Object
	for id, isMember := range identifiers(file) {
		if _, defines := u.info.Defs[id]; !defines && u.info.Uses[id] == nil {
			var object types.Object
			if imported, ok := before.(*types.PkgName); ok {
				object = imported.Imported().Scope().Lookup(id.Name)
			} else if !isMember {
				_, object = pkg.Scope().Innermost(id.Pos()).LookupParent(id.Name, id.Pos())
			}
			if object != nil {
				u.info.Uses[id] = object
			}
		}
		before = u.info.Uses[id]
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

// Children returns the nodes directly below node, in source order and without comments.
func Children(node ast.Node) []ast.Node {
	var children []ast.Node
	ast.Inspect(node, func(child ast.Node) bool {
		switch child.(type) {
		case nil, *ast.CommentGroup:
			return false
		case *ast.FuncType: // in a declaration, it encloses the name, so its own children count
			return true
		}
		if child != node {
			children = append(children, child)
		}
		return child == node
	})
	return children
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

// lastName returns the name that an expression such as a.b[T] ends in, or nil.
func lastName(expr ast.Expr) *ast.Ident {
	switch expr := ast.Unparen(expr).(type) {
	case *ast.Ident:
		return expr
	case *ast.SelectorExpr:
		return expr.Sel
	case *ast.IndexExpr:
		return lastName(expr.X)
	case *ast.StarExpr:
		return lastName(expr.X)
	}
	return nil
}

// objectOf returns what an expression such as a.b[T] names, as it was declared, or nil.
func (u *unit) objectOf(expr ast.Expr) types.Object {
	id := lastName(expr)
	if id == nil {
		return nil
	}
	return origin(u.info.ObjectOf(id))
}

func origin(object types.Object) types.Object {
	switch object := object.(type) {
	case *types.Var:
		return object.Origin()
	case *types.Func:
		return object.Origin()
	}
	return object
}
