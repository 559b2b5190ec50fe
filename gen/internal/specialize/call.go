package specialize

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"
)

// A call is a call of a template function, with its operands rewritten.
type call struct {
	*ast.CallExpr
	callee   *ast.FuncDecl
	receiver *value
	args     []value // without the arguments that point to settings
	inner    *rewriter
	joined   bool // the concrete type of each interface argument is known
}

// resolve returns nil if the function is not one of the template.
func (w *rewriter) resolve(expr *ast.CallExpr) *call {
	object, ok := w.objectOf(expr.Fun).(*types.Func)
	if !ok {
		return nil
	}
	c := &call{CallExpr: expr, joined: true}
	if selector, ok := expr.Fun.(*ast.SelectorExpr); ok && object.Signature().Recv() != nil {
		receiver := w.expr(selector.X)
		if c.receiver = &receiver; w.declarations[object] == nil && receiver.concrete.name != nil {
			method, _, _ := types.LookupFieldOrMethod(receiver.concrete.name.Type(), true, object.Pkg(), object.Name())
			object, _ = origin(method).(*types.Func)
		}
	}
	if object == nil || w.declarations[object] == nil {
		return nil
	}
	c.callee = w.declarations[object].Decl.(*ast.FuncDecl)
	c.inner = &rewriter{joiner: w.joiner, pkg: object.Pkg(), locals: w.locals, fixed: map[types.Object]*reference{}, arguments: map[types.Object]value{}}
	params := w.parameters(c.callee)
	for i, arg := range expr.Args {
		param := params[min(i, len(params)-1)]
		if r := w.setting(arg); w.isGroup(r) {
			c.inner.fixed[param] = r
			continue
		}
		v := w.expr(arg)
		c.args, c.joined = append(c.args, v), c.joined && (!isJoin(param.Type()) || v.concrete.name != nil)
		v.planned = v.constant != nil
		c.inner.arguments[param] = v
	}
	if c.receiver != nil {
		receiver := *c.receiver
		if concreteOf(object.Signature().Recv().Type()).pointer && receiver.concrete.name != nil && !receiver.concrete.pointer {
			receiver = addressOf(receiver)
		}
		c.inner.arguments[object.Signature().Recv()] = receiver
	}
	for i, arg := range slices.Collect(w.info.Instances[lastName(expr.Fun)].TypeArgs.Types()) {
		text := primary(types.TypeString(arg, nil))
		if param, ok := arg.(*types.TypeParam); ok && w.arguments[param.Obj()].text != "" {
			text = w.arguments[param.Obj()]
		}
		c.inner.arguments[object.Signature().TypeParams().At(i).Obj()] = text
	}
	return c
}

func (c *call) isInline() bool {
	return c.inner.declarations[c.inner.info.Defs[c.callee.Name]].has("inline")
}

func (w *rewriter) call(expr *ast.CallExpr) value {
	if c := w.resolve(expr); c != nil {
		return w.resolved(c)
	}
	switch object := w.objectOf(expr.Fun).(type) {
	case *types.Builtin:
		if r := w.setting(expr.Args[0]); r != nil && object.Name() == "len" {
			if v, ok := w.length(r, expr); ok {
				return v
			}
		}
	case *types.TypeName:
		v := primary(w.splice(expr))
		if w.declarations[object] != nil {
			v.concrete.name = object
		}
		return v
	case *types.Func:
		if receiver := object.Signature().Recv(); receiver != nil && isJoin(receiver.Type()) {
			return w.fault(expr.Pos(), "the receiver of %s is not known, or lacks it", object.Name())
		}
	}
	if r := w.setting(expr.Fun); r != nil && w.source(r) != nil && w.source(r).Index != nil {
		return w.entry(r, expr.Args[0])
	}
	return primary(w.splice(expr))
}

func (w *rewriter) resolved(c *call) value {
	if !c.joined {
		return w.fault(c.Pos(), "the type of an argument of %s is not known", c.callee.Name.Name)
	}
	if c.isInline() {
		if v, ok := c.inner.reduce(c.callee.Body.List); ok {
			return v
		}
	}
	for _, param := range w.parameters(c.callee) {
		w.assign(param, c.inner.arguments[param])
	}
	name := primary(w.function(c.callee, c.inner.fixed))
	if c.receiver != nil {
		name = c.receiver.member(name)
	} else if explicit, ok := c.Fun.(*ast.IndexExpr); ok {
		name.text += "[" + w.expr(explicit.Index).text + "]"
	}
	var args []string
	for _, arg := range c.args {
		args = append(args, arg.unwrapped().text)
	}
	dots := ""
	if c.Ellipsis.IsValid() {
		dots = "..."
	}
	v := primary(name.text + "(" + strings.Join(args, ", ") + dots + ")")
	if results := w.info.Defs[c.callee.Name].(*types.Func).Signature().Results(); results.Len() == 1 {
		v.concrete = concreteOf(results.At(0).Type())
	}
	return v
}

// reduce returns the expression that the body of a function comes down to, if the settings leave only that.
func (w *rewriter) reduce(body []ast.Stmt) (value, bool) {
	for len(body) > 0 {
		switch stmt := body[0].(type) {
		case *ast.ReturnStmt:
			if len(stmt.Results) != 1 || w.replacement(stmt.Results) != "" {
				return value{}, false
			}
			v := w.expr(stmt.Results[0])
			v.planned = v.constant != nil
			return v, true
		case *ast.BlockStmt:
			body = slices.Concat(stmt.List, body[1:])
		case *ast.SwitchStmt:
			chosen, ok := w.chosenCase(stmt)
			if !ok || stmt.Tag != nil {
				return value{}, false
			}
			body = slices.Concat(chosen, body[1:])
		case *ast.IfStmt:
			switch condition := w.expr(stmt.Cond); {
			case condition.constant == nil || stmt.Init != nil:
				return value{}, false
			case condition.is(true):
				body = slices.Concat(stmt.Body.List, body[1:])
			case stmt.Else != nil:
				body = append([]ast.Stmt{stmt.Else}, body[1:]...)
			default:
				body = body[1:]
			}
		default:
			return value{}, false
		}
	}
	return value{}, false
}

// chosenCase returns the statements of a switch, if the settings decide it.
func (w *rewriter) chosenCase(stmt *ast.SwitchStmt) ([]ast.Stmt, bool) {
	for _, clause := range stmt.Body.List {
		if condition := w.caseCondition(clause.(*ast.CaseClause)); !condition.is(false) {
			return clause.(*ast.CaseClause).Body, condition.is(true) && stmt.Init == nil
		}
	}
	return nil, stmt.Init == nil
}

// callStatement rewrites a statement that is a call, or returns one. The body of an inline function takes its place if it can.
func (w *rewriter) callStatement(expr *ast.CallExpr, returns bool) run {
	keyword := "\n"
	if returns {
		keyword += "return "
	}
	c := w.resolve(expr)
	if c == nil {
		return run{text: keyword + w.call(expr).text, final: returns}
	}
	if c.isInline() && c.joined && !returns && c.inner.doesNothing(c.callee.Body) {
		return run{}
	}
	if c.isInline() && c.joined && w.fitsInPlace(c, returns) {
		if returns {
			c.inner.locals = maps.Clone(w.locals)
		}
		maps.Copy(c.inner.locals, w.localsOf(c.callee.Body))
		return run{text: c.inner.body(c.callee.Body).text, final: returns}
	}
	switch v := w.resolved(c).unwrapped(); {
	case returns || v.precedence == token.HighestPrec && v.constant == nil:
		return run{text: keyword + v.text, final: returns}
	case v.constant == nil:
		return run{text: "\n_ = " + v.text}
	}
	return run{}
}

// doesNothing reports whether a body is only if statements that the settings rule out.
func (w *rewriter) doesNothing(body *ast.BlockStmt) bool {
	return !slices.ContainsFunc(body.List, func(stmt ast.Stmt) bool {
		branch, ok := stmt.(*ast.IfStmt)
		return !ok || branch.Init != nil || branch.Else != nil || !w.expr(branch.Cond).is(false)
	})
}

// fitsInPlace reports whether the body of a function means the same in the place of its call.
func (w *rewriter) fitsInPlace(c *call, returns bool) bool {
	if results := c.callee.Type.Results; results != nil && !returns {
		return false
	}
	for _, arg := range c.args {
		if arg.constant == nil && strings.ContainsAny(arg.text, "({") {
			return false
		}
	}
	signature := w.info.Defs[c.callee.Name].(*types.Func).Signature()
	results := slices.Collect(signature.Results().Variables())
	changes := func(target ast.Expr) bool {
		id, ok := target.(*ast.Ident)
		argument := c.inner.arguments[w.info.Uses[id]].text
		return ok && argument != "" && !(returns && token.IsIdentifier(argument))
	}
	for node := range ast.Preorder(c.callee.Body) {
		switch node := node.(type) {
		case *ast.Ident:
			used, _ := w.info.Uses[node].(*types.Var)
			if w.info.Defs[node] != nil && w.locals[node.Name] || slices.Contains(results, used) {
				return false
			}
		case *ast.ReturnStmt:
			if len(node.Results) == 0 || !returns {
				return false
			}
		case *ast.AssignStmt:
			if slices.ContainsFunc(node.Lhs, changes) {
				return false
			}
		case *ast.IncDecStmt:
			if changes(node.X) {
				return false
			}
		}
	}
	return true
}
