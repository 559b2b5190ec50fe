package specialize

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"strings"
)

func (w *rewriter) expr(expr ast.Expr) value {
	if r := w.setting(expr); r != nil {
		return w.settingValue(r, expr)
	}
	switch expr := expr.(type) {
	case *ast.BasicLit:
		v := primary(expr.Value)
		v.constant = constant.MakeFromLiteral(expr.Value, expr.Kind, 0)
		return v
	case *ast.Ident:
		return w.ident(expr)
	case *ast.SelectorExpr:
		return w.selector(expr)
	case *ast.ParenExpr:
		return w.paren(expr)
	case *ast.UnaryExpr:
		return w.unary(expr)
	case *ast.BinaryExpr:
		return w.binary(expr)
	case *ast.IndexExpr:
		if r := w.setting(expr.X); r != nil {
			return w.entry(r, expr.Index)
		}
	case *ast.TypeAssertExpr:
		if asserted := w.objectOf(expr.Type); asserted != nil && isJoin(asserted.Type()) {
			return w.expr(expr.X)
		}
	case *ast.CallExpr:
		return w.call(expr)
	case *ast.CompositeLit:
		return w.composite(expr)
	}
	return primary(w.splice(expr))
}

func (w *rewriter) ident(id *ast.Ident) value {
	object := origin(w.info.ObjectOf(id))
	if argument, ok := w.arguments[object]; ok {
		return argument
	}
	if object == nil || id.Name == "_" {
		return primary(id.Name)
	}
	if object.Parent() == types.Universe {
		return finished(w.predeclared(id.Name))
	}
	if w.info.Defs[id] != nil && w.info.Uses[id] == nil {
		return primary(w.rename(object, w.infix))
	}
	v := primary(w.use(object))
	switch object := object.(type) {
	case *types.PkgName:
		w.imports[object.Imported().Path()] = true
	case *types.Const:
		// Other constants may rest on a setting, and so have another value in the generated file.
		if _, named := object.Type().(*types.Named); named {
			v.constant = object.Val()
		}
	case *types.Var:
		if v.concrete = concreteOf(object.Type()); isJoin(object.Type()) {
			v.concrete = w.joins[object]
		}
	}
	return v
}

func (w *rewriter) selector(expr *ast.SelectorExpr) value {
	if w.isTemplatePackage(expr.X) {
		return w.ident(expr.Sel)
	}
	if w.info.Uses[expr.Sel] == nil && !expr.Sel.IsExported() {
		w.useMethodsNamed(expr.Sel.Name)
	}
	return w.expr(expr.X).member(w.ident(expr.Sel))
}

func (w *rewriter) isTemplatePackage(expr ast.Expr) bool {
	imported, ok := w.objectOf(expr).(*types.PkgName)
	return ok && w.files[folderOf(imported.Imported().Path())] != nil
}

// useMethodsNamed writes every method of the package that has the given name. It is needed where a
// receiver's type depends on the standard library, and so is unknown.
func (w *rewriter) useMethodsNamed(name string) {
	for _, file := range w.files[folderOf(w.pkg.Path())] {
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Recv != nil && f.Name.Name == name {
				w.function(f, nil)
			}
		}
	}
}

// paren keeps the template's parentheses, unless folding has simplified what is inside them.
func (w *rewriter) paren(expr *ast.ParenExpr) value {
	inner := w.expr(expr.X)
	if inner.reduced || inner.planned {
		return inner
	}
	v := primary("(" + inner.text + ")")
	v.bare, v.concrete = &inner, inner.concrete
	return v
}

func (w *rewriter) unary(expr *ast.UnaryExpr) value {
	operand := w.expr(expr.X)
	if expr.Op == token.NOT {
		return not(operand)
	}
	if expr.Op == token.AND {
		return addressOf(operand)
	}
	return value{text: expr.Op.String() + operand.atLeast(token.UnaryPrec), precedence: token.UnaryPrec}
}

var opposites = map[token.Token]string{token.EQL: "!=", token.NEQ: "==", token.LSS: ">=", token.GEQ: "<", token.GTR: "<=", token.LEQ: ">"}

func (w *rewriter) binary(expr *ast.BinaryExpr) value {
	x, precedence := w.expr(expr.X), expr.Op.Precedence()
	logical := expr.Op == token.LAND || expr.Op == token.LOR
	y := x // if x decides, nothing that y calls is written
	if !logical || !x.is(expr.Op == token.LOR) {
		y = w.expr(expr.Y)
	}
	if folded, ok := fold(x, expr.Op, y); ok {
		folded.reduced = true
		return folded
	}
	if logical && x.text == y.text && !strings.Contains(strings.ReplaceAll(x.text, "len(", ""), "(") {
		x.reduced = true // two settings were equal, and vet refuses the repeat
		return x
	}
	if expr.Op == token.ADD && x.isPlanned(0) {
		y.reduced = true
		return y
	}
	right := precedence + 1
	if logical {
		right = precedence
	}
	v := value{text: x.atLeast(precedence) + w.between(expr.X.End(), expr.Y.Pos()) + y.atLeast(right), precedence: precedence}
	if opposite, ok := opposites[expr.Op]; ok {
		v.negated = &value{text: x.atLeast(precedence) + " " + opposite + " " + y.atLeast(right), precedence: precedence}
	}
	if expr.Op == token.OR && x.constant != nil && y.constant != nil {
		v.constant = compute(x.constant, expr.Op, y.constant)
	}
	return v
}

// composite leaves out the fields that the settings make zero.
func (w *rewriter) composite(lit *ast.CompositeLit) value {
	if lit.Type == nil {
		return primary(w.splice(lit))
	}
	var kept []string
	fields := map[string]value{}
	for _, element := range lit.Elts {
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			v := w.expr(pair.Value)
			if w.assign(w.objectOf(pair.Key), v); v.is(false) || v.isPlanned(0) || v.text == "nil" {
				continue
			}
			fields[w.node(pair.Key)] = v
		}
		kept = append(kept, w.node(element))
	}
	v := primary(w.node(lit.Type) + "{" + strings.Join(kept, ", ") + "}")
	if len(kept) == len(lit.Elts) && strings.Contains(w.text(lit.Lbrace, lit.Rbrace), "\n") { // it keeps its lines
		v.text = w.splice(lit)
	}
	if name, ok := w.objectOf(lit.Type).(*types.TypeName); ok {
		v.concrete.name, v.isLiteral, v.fields = name, true, fields
	}
	return v
}
