package specialize

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

// A run is rewritten statements, each after a line break.
type run struct {
	text  string
	final bool // nothing after it is reached

	// If it ends in "if c { return false }", guard is that statement and passes is the opposite of c.
	guard, passes string
}

func (w *rewriter) block(block *ast.BlockStmt) string {
	text := w.body(block).text
	if w.isOneLine(block) && strings.Count(text, "\n") <= 1 {
		return "{ " + strings.TrimSpace(text) + " }"
	}
	return "{" + text + "\n}"
}

func (w *rewriter) isOneLine(block *ast.BlockStmt) bool {
	return !strings.Contains(w.text(block.Lbrace, block.Rbrace), "\n")
}

func (w *rewriter) body(block *ast.BlockStmt) run {
	if w.isOneLine(block) && len(block.List) == 1 {
		return w.stmt(block.List[0], nil)
	}
	return w.list(block.Lbrace+1, block.List)
}

// list rewrites statements that follow an offset. The comments above a statement, and after it on
// its line, are kept or dropped with it.
func (w *rewriter) list(from token.Pos, stmts []ast.Stmt) (out run) {
	for i, stmt := range stmts {
		above := strings.TrimRight(w.between(from, stmt.Pos()), " \t")
		from = w.lineEnd(stmt.End())
		next := w.stmt(stmt, stmts[i+1:])
		if before, ok := strings.CutSuffix(out.text, out.guard); ok && out.guard != "" && next.text == "\nreturn true" && isLoop(stmts[i-1]) {
			// The loop has come down to one test, which staticcheck wants returned.
			return run{text: before + "\nreturn " + out.passes, final: true}
		}
		if next.text != "" {
			out.guard, out.passes = next.guard, next.passes
			out.text += strings.TrimSuffix(above, "\n") + next.text + w.between(stmt.End(), from)
		}
		if out.final = next.final; out.final {
			break
		}
	}
	return out
}

func isLoop(stmt ast.Stmt) bool {
	_, ok := stmt.(*ast.ForStmt)
	return ok
}

func (w *rewriter) stmt(stmt ast.Stmt, following []ast.Stmt) run {
	switch stmt := stmt.(type) {
	case *ast.BlockStmt:
		return w.body(stmt)
	case *ast.IfStmt:
		return w.branch(stmt)
	case *ast.SwitchStmt:
		if stmt.Tag == nil {
			return w.cases(stmt)
		}
	case *ast.ForStmt:
		return w.loop(stmt, following)
	case *ast.RangeStmt:
		if once, ok := w.singlePass(stmt); ok {
			return once
		}
	case *ast.AssignStmt:
		if code := w.replacement(stmt.Rhs); code != "" {
			return run{text: "\n" + code}
		}
		if id, ok := stmt.Lhs[0].(*ast.Ident); ok && len(stmt.Lhs) == 1 && stmt.Tok == token.DEFINE {
			return w.define(id, stmt.Rhs[0])
		}
		if len(stmt.Lhs) == len(stmt.Rhs) {
			for i, target := range stmt.Lhs {
				if variable := w.objectOf(target); variable != nil && isJoin(variable.Type()) {
					w.assign(variable, w.expr(stmt.Rhs[i]))
				}
			}
		}
	case *ast.ExprStmt:
		if call, ok := stmt.X.(*ast.CallExpr); ok {
			return w.callStatement(call, false)
		}
	case *ast.ReturnStmt:
		if code := w.replacement(stmt.Results); code != "" {
			return run{text: "\n" + code, final: true}
		}
		if len(stmt.Results) == 1 {
			if call, ok := stmt.Results[0].(*ast.CallExpr); ok {
				return w.callStatement(call, true)
			}
		}
		return run{text: "\n" + w.splice(stmt), final: true}
	case *ast.BranchStmt:
		if stmt.Tok == token.CONTINUE && w.onward != "" {
			return run{text: w.onward, final: true}
		}
		return run{text: "\n" + w.splice(stmt), final: true}
	}
	return run{text: "\n" + w.splice(stmt)}
}

func (w *rewriter) replacement(values []ast.Expr) string {
	if len(values) == 1 {
		if call, ok := values[0].(*ast.CallExpr); ok {
			return w.code(call)
		}
	}
	return ""
}

// define rewrites name := expr. A variable that only gives another name to a join, or to settings, is not written.
func (w *rewriter) define(name *ast.Ident, expr ast.Expr) run {
	variable := w.info.Defs[name]
	if r := w.setting(expr); w.isGroup(r) {
		w.fixed = with(w.fixed, variable, r)
		return run{}
	}
	v := w.expr(expr)
	if variable == nil || !isJoin(variable.Type()) {
		return run{text: "\n" + name.Name + " := " + v.text}
	}
	if !strings.ContainsAny(v.text, "({") {
		w.arguments = with(w.arguments, variable, v)
		return run{}
	}
	if w.assign(variable, v); v.pointee != nil && v.pointee.isLiteral {
		// The compiler gives a variable more of the stack than it does a literal.
		v = *v.pointee
		w.arguments = with(w.arguments, variable, addressOf(value{text: name.Name, precedence: token.HighestPrec, concrete: v.concrete}))
	}
	return run{text: "\n" + name.Name + " := " + v.text}
}

func with[V any](m map[types.Object]V, key types.Object, v V) map[types.Object]V {
	if m == nil {
		m = map[types.Object]V{}
	}
	m[key] = v
	return m
}

// after returns a run that starts with a statement, if there is one.
func (w *rewriter) after(init ast.Stmt, rest run) run {
	if init != nil {
		rest.text = "\n" + w.splice(init) + rest.text
	}
	return rest
}

func (w *rewriter) clause(init ast.Stmt) string {
	if init == nil {
		return ""
	}
	return w.splice(init) + "; "
}

func (w *rewriter) branch(stmt *ast.IfStmt) run {
	condition := w.expr(stmt.Cond).unwrapped()
	if condition.is(true) {
		return w.after(stmt.Init, w.body(stmt.Body))
	}
	var otherwise run
	if stmt.Else != nil {
		otherwise = w.stmt(stmt.Else, nil)
	}
	if condition.is(false) {
		return w.after(stmt.Init, otherwise)
	}
	then := w.body(stmt.Body)
	if then.text == "" && otherwise.text == "" {
		return w.after(stmt.Init, run{})
	}
	text := "\nif " + w.clause(stmt.Init) + condition.text + " {" + then.text + "\n}"
	switch {
	case w.staysOpen(stmt.Else) && otherwise.text != "":
		text += " else " + otherwise.text[1:]
	case otherwise.text != "":
		text += " else {" + otherwise.text + "\n}"
	}
	out := run{text: text, final: then.final && otherwise.final}
	if stmt.Init == nil && then.text == "\nreturn false" && otherwise.text == "" {
		out.guard, out.passes = text, not(condition).text
	}
	return out
}

// staysOpen reports whether what follows an else is still an if statement.
func (w *rewriter) staysOpen(stmt ast.Stmt) bool {
	next, ok := stmt.(*ast.IfStmt)
	if !ok {
		return false
	}
	condition := w.expr(next.Cond)
	return condition.constant == nil || condition.is(false) && w.staysOpen(next.Else)
}

func (w *rewriter) caseCondition(clause *ast.CaseClause) value {
	if clause.List == nil {
		return finished("true")
	}
	if len(clause.List) > 1 {
		return w.fault(clause.Pos(), "a case has several conditions, which must be joined with ||")
	}
	return w.expr(clause.List[0])
}

// cases rewrites a switch that has no tag.
func (w *rewriter) cases(stmt *ast.SwitchStmt) run {
	var kept string
	allLeave, final := true, false
	for _, clause := range stmt.Body.List {
		clause := clause.(*ast.CaseClause)
		condition := w.caseCondition(clause)
		if condition.is(false) {
			continue
		}
		body := w.list(clause.Colon+1, clause.Body)
		allLeave = allLeave && body.final && !strings.Contains(body.text, "break")
		if !condition.is(true) {
			kept += "\ncase " + condition.text + ":" + body.text
			continue
		}
		if kept == "" {
			return w.after(stmt.Init, body)
		}
		kept, final = kept+"\ndefault:"+body.text, allLeave
		break
	}
	if kept == "" {
		return w.after(stmt.Init, run{})
	}
	return run{text: "\nswitch " + w.clause(stmt.Init) + "{" + kept + "\n}", final: final}
}

// loop drops a loop that the plan never enters. It writes a loop over a list as its
// body, if the plan says that each list ends after its first node.
func (w *rewriter) loop(stmt *ast.ForStmt, following []ast.Stmt) run {
	if stmt.Init == nil && stmt.Cond != nil && w.expr(stmt.Cond).is(false) {
		return run{}
	}
	inner := *w
	inner.onward = ""
	if post, ok := stmt.Post.(*ast.AssignStmt); ok && post.Tok == token.ASSIGN && w.expr(post.Rhs[0]).isPlanned(0) {
		inner.onward = w.stmt(following[0], nil).text
		return w.after(stmt.Init, inner.body(stmt.Body))
	}
	return run{text: "\n" + inner.splice(stmt)}
}

// singlePass writes a range over a planned count of 1 as its body, if that holds no branch and declares nothing.
func (w *rewriter) singlePass(stmt *ast.RangeStmt) (_ run, ok bool) {
	key, named := stmt.Key.(*ast.Ident)
	if !named || stmt.Tok != token.DEFINE || !w.expr(stmt.X).isPlanned(1) || slices.ContainsFunc(stmt.Body.List, declares) {
		return run{}, false
	}
	for node := range ast.Preorder(stmt.Body) {
		if _, branches := node.(*ast.BranchStmt); branches {
			return run{}, false
		}
	}
	w.arguments = with(w.arguments, w.info.Defs[key], finished("0"))
	return w.body(stmt.Body), true
}

func declares(stmt ast.Stmt) bool {
	assignment, assigns := stmt.(*ast.AssignStmt)
	_, isDeclaration := stmt.(*ast.DeclStmt)
	return isDeclaration || assigns && assignment.Tok == token.DEFINE
}
