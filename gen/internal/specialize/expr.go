package specialize

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

func (w *rewriter) expr(expr ast.Expr) value {
	switch expr := expr.(type) {
	case *ast.BasicLit:
		v := primary(expr.Value)
		v.constant = constant.MakeFromLiteral(expr.Value, expr.Kind, 0)
		return v
	case *ast.Ident:
		return w.ident(expr)
	case *ast.ParenExpr:
		return w.paren(expr)
	case *ast.UnaryExpr:
		if expr.Op == token.NOT {
			return not(w.expr(expr.X))
		}
		return value{text: expr.Op.String() + w.expr(expr.X).atLeast(token.UnaryPrec), precedence: token.UnaryPrec}
	case *ast.BinaryExpr:
		return w.binary(expr)
	case *ast.IndexExpr:
		if apply := w.bindingOf(expr.X).apply; apply != nil {
			return finished(apply(w.expr(expr.Index).text))
		}
	case *ast.CallExpr:
		return w.call(expr)
	case *ast.CompositeLit:
		return w.composite(expr)
	}
	return primary(w.splice(expr))
}

// bindingOf returns the binding of an expression that is a stand-in, and nothing for any other.
func (w *rewriter) bindingOf(expr ast.Expr) binding {
	if id, ok := expr.(*ast.Ident); ok && w.isBindable(w.info.Uses[id]) {
		return w.byName[id.Name]
	}
	return binding{}
}

func (w *rewriter) ident(id *ast.Ident) value {
	object := w.info.ObjectOf(id)
	if argument, ok := w.arguments[object]; ok {
		return argument
	}
	switch code := w.bindingOf(id).code; {
	case code != "" && !isWritten(id.Name):
		return finished(code)
	case w.isPackageLevel(object):
		return primary(w.rename(object))
	case object == nil || object.Parent() != types.Universe:
		return primary(id.Name)
	}
	return finished(w.predeclared(id.Name))
}

// paren keeps parentheses that were typed, unless they are round less than was typed in them.
func (w *rewriter) paren(expr *ast.ParenExpr) value {
	inner := w.expr(expr.X)
	if inner.reduced || inner.planned {
		return inner
	}
	v := primary("(" + inner.text + ")")
	v.bare = &inner
	return v
}

func (w *rewriter) binary(expr *ast.BinaryExpr) value {
	x, y, precedence := w.expr(expr.X), w.expr(expr.Y), expr.Op.Precedence()
	if folded, ok := fold(x, expr.Op, y); ok {
		folded.reduced = true
		return folded
	}
	right := precedence + 1
	if expr.Op == token.LAND || expr.Op == token.LOR {
		right = precedence
	}
	return value{text: x.atLeast(precedence) + w.between(expr.X.End(), expr.Y.Pos()) + y.atLeast(right), precedence: precedence}
}

func (w *rewriter) call(call *ast.CallExpr) value {
	if apply := w.bindingOf(call.Fun).apply; apply != nil {
		return finished(apply(w.expr(call.Args[0]).text))
	}
	if id, ok := call.Fun.(*ast.Ident); ok {
		if f := w.inlined[w.info.Uses[id]]; f != nil {
			if v, ok := w.inline(f, call.Args); ok {
				return v
			}
		}
	}
	return primary(w.splice(call))
}

// inline returns the expression that a function comes down to. It fails if
// the plan leaves that open, which is an error only if the call is reached.
func (w *rewriter) inline(f *ast.FuncDecl, args []ast.Expr) (value, bool) {
	inner := *w
	inner.arguments = map[types.Object]value{}
	for _, field := range f.Type.Params.List {
		for _, name := range field.Names {
			inner.arguments[w.info.Defs[name]], args = w.expr(args[0]), args[1:]
		}
	}
	for rest := f.Body.List; len(rest) > 0; {
		switch stmt := rest[0].(type) {
		case *ast.ReturnStmt:
			v := inner.expr(stmt.Results[0])
			v.planned = v.constant != nil
			return v, true
		case *ast.BlockStmt:
			rest = append(slices.Clip(stmt.List), rest[1:]...)
		case *ast.ExprStmt:
			return inner.expr(stmt.X), len(rest) == 1
		case *ast.IfStmt:
			switch condition := inner.expr(stmt.Cond); {
			case condition.constant == nil:
				return value{}, false
			case condition.is(true):
				rest = stmt.Body.List
			case stmt.Else != nil:
				rest = append([]ast.Stmt{stmt.Else}, rest[1:]...)
			default:
				rest = rest[1:]
			}
		default:
			return value{}, false
		}
	}
	return value{}, false
}

// composite leaves out the fields that the plan sets to zero.
func (w *rewriter) composite(lit *ast.CompositeLit) value {
	var kept []string
	if lit.Type == nil {
		return primary(w.splice(lit))
	}
	for _, element := range lit.Elts {
		pair, ok := element.(*ast.KeyValueExpr)
		if !ok {
			return primary(w.splice(lit))
		}
		if v := w.expr(pair.Value); !v.is(false) && !v.isPlanned(0) {
			kept = append(kept, w.node(pair.Key)+": "+v.text)
		}
	}
	if len(kept) == len(lit.Elts) { // it keeps its lines
		return primary(w.splice(lit))
	}
	return primary(w.node(lit.Type) + "{" + strings.Join(kept, ", ") + "}")
}
