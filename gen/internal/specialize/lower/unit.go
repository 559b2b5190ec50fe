package lower

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/gen/internal/specialize"
)

// A unit is parsed and checked source. Its last file is the one that is being rewritten.
type unit struct {
	positions *token.FileSet
	syntax    *ast.File
	content   string
	pkg       *types.Package
	info      *types.Info
	faults    []types.Error
}

// load checks files as a version of the language, or as the newest.
func load(language string, contents ...[]byte) (*unit, error) {
	u := &unit{positions: token.NewFileSet(), content: string(contents[len(contents)-1]), info: &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{},
		Instances: map[*ast.Ident]types.Instance{}, Selections: map[*ast.SelectorExpr]*types.Selection{}, Scopes: map[ast.Node]*types.Scope{},
	}}
	var files []*ast.File
	for _, content := range contents {
		file, err := parser.ParseFile(u.positions, "", content, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		file.GoVersion = "" // a build line would raise the language to 1.21
		dropTableEntries(file)
		u.syntax, files = file, append(files, file)
	}
	config := types.Config{
		GoVersion: language, Importer: library{},
		Error: func(err error) { u.faults = append(u.faults, err.(types.Error)) },
	}
	u.pkg, _ = config.Check("p", u.positions, files, u.info)
	return u, nil
}

// dropTableEntries spares the checker long runs of literals, where no length rests on them.
func dropTableEntries(file *ast.File) {
	isCode := func(element ast.Expr) bool { _, ok := element.(*ast.BasicLit); return !ok }
	ast.Inspect(file, func(node ast.Node) bool {
		if table, ok := node.(*ast.CompositeLit); ok && !slices.ContainsFunc(table.Elts, isCode) {
			if array, ok := table.Type.(*ast.ArrayType); ok {
				if _, counted := array.Len.(*ast.Ellipsis); !counted {
					table.Elts = nil
				}
			}
		}
		return true
	})
}

// faultsBeyond returns the type errors of u that the original does not have. Both have errors that
// come from the unknown standard library, and those are ignored.
func (u *unit) faultsBeyond(original *unit) (err error) {
	for _, fault := range u.faults {
		isOld := slices.ContainsFunc(original.faults, func(old types.Error) bool { return old.Msg == fault.Msg })
		if !isOld && !strings.HasPrefix(fault.Msg, "undefined: ") && !strings.Contains(fault.Msg, "and not used") {
			err = errors.Join(err, fault)
		}
	}
	return err
}

// universals returns the predeclared names in the current file.
func (u *unit) universals() map[string]bool {
	names := map[string]bool{}
	for node := range ast.Preorder(u.syntax) {
		if id, ok := node.(*ast.Ident); ok && u.info.Uses[id] != nil && u.info.Uses[id].Parent() == types.Universe {
			names[id.Name] = true
		}
	}
	return names
}

func (u *unit) text(from, to token.Pos) string {
	return u.content[from-u.syntax.FileStart : to-u.syntax.FileStart]
}

// splice returns the text of a node as it stands, with the new text of its children.
func (u *unit) splice(node ast.Node, rewrite func(ast.Node) string) string {
	var out strings.Builder
	at := node.Pos()
	for _, child := range specialize.Children(node) {
		out.WriteString(u.text(at, child.Pos()) + rewrite(child))
		at = child.End()
	}
	return out.String() + u.text(at, node.End())
}
