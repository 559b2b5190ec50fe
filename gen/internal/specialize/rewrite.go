package specialize

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

// A rewriter makes the first pass over one declaration.
type rewriter struct {
	*joiner
	pkg   *types.Package
	infix string

	fixed     map[types.Object]*reference // the variables that point to settings
	arguments map[types.Object]value      // what stands for a variable or a type parameter
	locals    map[string]bool             // the names that the function declares
	onward    string                      // inside a loop that runs once: what takes the place of continue
}

// node returns the new text of any node.
func (w *rewriter) node(node ast.Node) string {
	switch node := node.(type) {
	case *ast.BlockStmt:
		return w.block(node)
	case *ast.Field:
		if len(node.Names) > 0 && w.info.Defs[node.Names[0]] != nil && isJoin(w.info.Defs[node.Names[0]].Type()) {
			return w.node(node.Names[0]) + " " + w.joined(w.info.Defs[node.Names[0]], node.Type)
		}
	case *ast.FieldList:
		return w.withoutFixed(node)
	case ast.Expr:
		return w.expr(node).text
	}
	return w.splice(node)
}

// joined returns the type that a variable of an interface gets.
func (w *rewriter) joined(variable types.Object, declared ast.Expr) string {
	c, ok := w.joins[variable]
	if !ok {
		return w.fault(declared.Pos(), "nothing is assigned to %s", variable.Name()).text
	}
	text := w.use(c.name)
	if c.name.Type().(*types.Named).TypeParams() != nil {
		text += "[" + w.expr(declared.(*ast.IndexExpr).Index).text + "]"
	}
	if c.pointer {
		return "*" + text
	}
	return text
}

// withoutFixed leaves out the parameters that point to settings.
func (w *rewriter) withoutFixed(list *ast.FieldList) string {
	isFixed := func(f *ast.Field) bool { return len(f.Names) > 0 && w.fixed[w.info.Defs[f.Names[0]]] != nil }
	if !slices.ContainsFunc(list.List, isFixed) {
		return w.splice(list)
	}
	var kept []string
	for _, field := range list.List {
		if !isFixed(field) {
			kept = append(kept, w.node(field))
		}
	}
	return "(" + strings.Join(kept, ", ") + ")"
}

// splice returns the text of a node as it stands, with the new text of its children.
func (w *rewriter) splice(node ast.Node) string {
	var out strings.Builder
	at := node.Pos()
	for _, child := range Children(node) {
		out.WriteString(w.between(at, child.Pos()) + w.node(child))
		at = child.End()
	}
	return out.String() + w.between(at, node.End())
}

// between returns text that holds only punctuation and comments.
func (w *rewriter) between(from, to token.Pos) string { return w.comments(w.text(from, to)) }
