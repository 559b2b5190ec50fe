package lower

import (
	"go/ast"
	"go/types"
	"strings"
)

// node returns the new text of any node.
func (l *lowerer) node(node ast.Node) string {
	switch node := node.(type) {
	case *ast.FuncDecl:
		l.checkLocalTypes(node)
		return l.function(node, node.Type)
	case *ast.FuncLit:
		return l.function(node, node.Type)
	case *ast.LabeledStmt:
		return l.labeled(node)
	case *ast.RangeStmt:
		return l.rangeLoop(node)
	case *ast.ForStmt:
		return l.forLoop(node)
	case *ast.BranchStmt:
		return l.branch(node)
	case *ast.ReturnStmt:
		if l.body != nil {
			return l.returning(l.list(node.Results))
		}
	case *ast.DeferStmt:
		if l.body != nil {
			return l.fail(node, "it is in a range over a function")
		}
	case *ast.CallExpr:
		return l.call(node)
	case *ast.IndexExpr:
		return l.indexed(node, node.X, node.Index)
	case *ast.IndexListExpr:
		return l.indexed(node, node.X, node.Indices...)
	case *ast.SelectorExpr:
		return l.named(node) + l.typeArguments(node.Sel)
	case *ast.Ident:
		return node.Name + l.typeArguments(node)
	}
	return l.splice(node, l.node)
}

func (l *lowerer) list(exprs []ast.Expr) string {
	var texts []string
	for _, expr := range exprs {
		texts = append(texts, l.node(expr))
	}
	return strings.Join(texts, ", ")
}

func (l *lowerer) function(node ast.Node, signature *ast.FuncType) string {
	results, body := l.results, l.body
	defer func() { l.results, l.body = results, body }()
	l.results, l.body = signature.Results, nil
	return l.splice(node, l.node)
}

func (l *lowerer) checkLocalTypes(f *ast.FuncDecl) {
	object, ok := l.info.Defs[f.Name].(*types.Func)
	if !ok || l.version >= typesInGenerics || object.Signature().TypeParams().Len()+object.Signature().RecvTypeParams().Len() == 0 {
		return
	}
	for node := range ast.Preorder(f) {
		if local, ok := node.(*ast.TypeSpec); ok {
			l.fail(local, "the type is declared in a generic function")
		}
	}
}

// named is like node, but adds no type arguments: they follow, or a call implies them.
func (l *lowerer) named(expr ast.Expr) string {
	switch expr := expr.(type) {
	case *ast.Ident:
		return expr.Name
	case *ast.SelectorExpr:
		if imported := l.packageOf(expr); imported != nil {
			return l.libraryName(expr, imported)
		}
		return l.node(expr.X) + l.text(expr.X.End(), expr.End())
	}
	return l.node(expr)
}

// withHead returns the text of a call or an index, whose head takes no type arguments.
func (l *lowerer) withHead(node ast.Node, head ast.Expr) string {
	return l.splice(node, func(child ast.Node) string {
		if child == head {
			return l.named(head)
		}
		return l.node(child)
	})
}

// typeArguments spells what is inferred for a generic function that is used as a value.
func (l *lowerer) typeArguments(id *ast.Ident) string {
	instance, ok := l.info.Instances[id]
	if _, isFunc := l.info.Uses[id].(*types.Func); !ok || !isFunc || l.version >= functionInference {
		return ""
	}
	var texts []string
	for argument := range instance.TypeArgs.Types() {
		texts = append(texts, l.typeText(id, argument))
	}
	return "[" + strings.Join(texts, ", ") + "]"
}

func (l *lowerer) typeText(at ast.Node, t types.Type) string {
	text := types.TypeString(t, func(p *types.Package) string {
		if p == l.pkg {
			return ""
		}
		return "?"
	})
	if strings.Contains(text, "invalid type") || strings.Contains(text, "?") {
		l.fail(at, "a type that must be spelled rests on the library")
		return "int"
	}
	return text
}

func (l *lowerer) indexed(node, head ast.Expr, indices ...ast.Expr) string {
	if name, ok := head.(*ast.SelectorExpr); ok {
		if imported := l.packageOf(name); imported != nil && imported.Imported().Path() == "iter" && strings.HasPrefix(name.Sel.Name, "Seq") {
			return "func(yield func(" + l.list(indices) + ") bool)"
		}
	}
	return l.withHead(node, head)
}

func (l *lowerer) call(call *ast.CallExpr) string {
	if id, ok := call.Fun.(*ast.Ident); ok && l.version < newBuiltins && l.info.Uses[id] == types.Universe.Lookup(id.Name) {
		switch id.Name {
		case "min":
			return l.extreme(call, "BuiltinMin")
		case "max":
			return l.extreme(call, "BuiltinMax")
		case "clear":
			if _, ok := l.underlying(call.Args[0]).(*types.Map); ok {
				return l.standIn("BuiltinClearMap") + "(" + l.list(call.Args) + ")"
			} else if l.underlying(call.Args[0]) == nil {
				return l.fail(call, "the type rests on the library")
			}
			return l.standIn("BuiltinClear") + "(" + l.list(call.Args) + ")"
		}
	}
	if l.info.Types[call.Fun].IsType() && l.version < arrayConversions {
		_, toArray := l.underlying(call.Fun).(*types.Array)
		if _, fromSlice := l.underlying(call.Args[0]).(*types.Slice); toArray && fromSlice {
			return "(*(*" + l.node(call.Fun) + ")(" + l.list(call.Args) + "))"
		}
	}
	return l.withHead(call, call.Fun)
}

// extreme rewrites a call of min or max. Ints have a stand-in of their own, which is cheaper to
// inline.
func (l *lowerer) extreme(call *ast.CallExpr, standIn string) string {
	result := l.info.Types[call]
	if basic, ok := l.underlying(call).(*types.Basic); ok && basic.Info()&types.IsFloat != 0 {
		return l.fail(call, "the stand-in does not order NaN")
	}
	if result.Value != nil { // it must stay a constant
		for _, arg := range call.Args {
			if value := l.info.Types[arg].Value; value != nil && value.ExactString() == result.Value.ExactString() {
				return l.constant(arg, result.Type)
			}
		}
	}
	if result.Type != types.Typ[types.Int] {
		standIn += "Of"
	}
	text := l.node(call.Args[0])
	for _, arg := range call.Args[1:] {
		text = l.standIn(standIn) + "(" + text + ", " + l.node(arg) + ")"
	}
	return text
}

// constant returns an expression as an operand of type t.
func (l *lowerer) constant(expr ast.Expr, t types.Type) string {
	if basic, ok := t.(*types.Basic); !ok || basic.Kind() != types.Int && basic.Info()&types.IsUntyped == 0 {
		return l.typeText(expr, t) + "(" + l.node(expr) + ")"
	}
	if _, ok := expr.(*ast.BinaryExpr); ok {
		return "(" + l.node(expr) + ")"
	}
	return l.node(expr)
}

// underlying returns the underlying type of an expression, or nil if it is not known.
func (l *lowerer) underlying(expr ast.Expr) types.Type {
	if t := l.info.TypeOf(expr); t != nil && t.Underlying() != types.Typ[types.Invalid] {
		return t.Underlying()
	}
	return nil
}
