package lower

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strings"
)

func (l *lowerer) rangeLoop(loop *ast.RangeStmt) string {
	over := l.underlying(loop.X)
	if signature, ok := over.(*types.Signature); ok {
		return l.rangeOverFunc(loop, signature)
	}
	if l.version >= modernLoops && over != nil {
		return l.splice(loop, l.node)
	}
	if basic, ok := over.(*types.Basic); ok && basic.Info()&types.IsInteger != 0 {
		return l.rangeOverInt(loop, types.Default(l.info.TypeOf(loop.X)))
	}
	if over == nil && isSpelledAsInt(loop.X) {
		return l.rangeOverInt(loop, types.Typ[types.Int])
	}
	if over == nil && loop.Value == nil {
		return l.fail(loop, "the type rests on the library; range over len(x) or int(x), or with two variables")
	}
	var copies string
	if loop.Tok == token.DEFINE && l.version < modernLoops {
		for _, variable := range []ast.Expr{loop.Key, loop.Value} {
			if id, ok := variable.(*ast.Ident); ok && l.usageOf(id, loop.Body).outlives {
				copies += fmt.Sprintf("\n%s := %[1]s", id.Name)
			}
		}
	}
	return l.withBody(loop, loop.Body, copies, "")
}

// isSpelledAsInt reports whether an expression is an int, whatever the types of its parts.
func isSpelledAsInt(expr ast.Expr) bool {
	switch expr := ast.Unparen(expr).(type) {
	case *ast.CallExpr:
		name := types.ExprString(expr.Fun)
		return name == "len" || name == "cap" || name == "int"
	case *ast.BinaryExpr:
		return isSpelledAsInt(expr.X) || expr.Op != token.SHL && expr.Op != token.SHR && isSpelledAsInt(expr.Y)
	}
	return types.ExprString(expr) == "b.N"
}

func (l *lowerer) rangeOverInt(loop *ast.RangeStmt, t types.Type) string {
	limit, zero := l.node(loop.X), "0"
	if t != types.Typ[types.Int] {
		zero = l.typeText(loop, t) + "(0)"
	}
	var counter, first string
	if id, ok := loop.Key.(*ast.Ident); loop.Key == nil || ok && id.Name == "_" {
		counter = l.fresh("round")
	} else if use := l.usageOf(id, loop.Body); loop.Tok == token.DEFINE && !use.outlives && !use.changes {
		counter = id.Name
	} else {
		counter = l.fresh("round")
		first = fmt.Sprintf("\n%s %s %s", l.node(loop.Key), loop.Tok, counter)
	}
	body := l.block(loop.Body, first, "")
	if l.info.Types[loop.X].Value != nil {
		return fmt.Sprintf("for %s := %s; %[1]s < %[3]s; %[1]s++ %[4]s", counter, zero, limit, body)
	}
	return fmt.Sprintf("for %s, %s := %s, %s; %[1]s < %[2]s; %[1]s++ %[5]s", counter, l.fresh("rounds"), zero, limit, body)
}

// forLoop gives each iteration its own copy of a variable that may outlive it. A copy that changes is written back.
func (l *lowerer) forLoop(loop *ast.ForStmt) string {
	var first, last string
	if init, ok := loop.Init.(*ast.AssignStmt); ok && init.Tok == token.DEFINE && l.version < modernLoops {
		for _, variable := range init.Lhs {
			id := variable.(*ast.Ident)
			if l.usageOf(id, loop.Cond).outlives || l.usageOf(id, loop.Post).outlives {
				return l.fail(loop, "its clauses take the address of "+id.Name+"; declare that before the loop")
			}
			if use := l.usageOf(id, loop.Body); use.outlives && use.changes {
				shared := l.fresh("shared")
				first += fmt.Sprintf("\n%s, %s := &%[2]s, %[2]s", shared, id.Name)
				last += fmt.Sprintf("*%s = %s\n", shared, id.Name)
				l.checkUnshadowed(id, loop.Body)
			} else if use.outlives {
				first += fmt.Sprintf("\n%s := %[1]s", id.Name)
			}
		}
	}
	l.copies[loop] = last
	return l.withBody(loop, loop.Body, first, last)
}

func (l *lowerer) checkUnshadowed(variable *ast.Ident, body *ast.BlockStmt) {
	for node := range ast.Preorder(body) {
		if id, ok := node.(*ast.Ident); ok && id.Name == variable.Name && l.info.Defs[id] != nil {
			l.fail(id, "it hides a loop's variable that must be written back")
		}
	}
}

func (l *lowerer) withBody(loop ast.Stmt, body *ast.BlockStmt, first, last string) string {
	return l.splice(loop, func(child ast.Node) string {
		if child == body {
			return l.block(body, first, last)
		}
		return l.node(child)
	})
}

// block returns a block with more statements at its ends. First starts with a line break, and last ends with one.
func (l *lowerer) block(block *ast.BlockStmt, first, last string) string {
	text := l.node(block)
	if first == "" && last == "" {
		return text
	}
	if n := len(block.List); n > 0 && leaves(block.List[n-1]) {
		last = ""
	}
	inner := strings.TrimSpace(text[1 : len(text)-1])
	for word := range strings.FieldsSeq(strings.ReplaceAll(first, ",", " ")) {
		if scope := l.info.Scopes[block]; scope != nil && scope.Lookup(word) != nil { // the block declares the name again
			inner = text
		}
	}
	if inner != "" {
		inner += "\n"
	}
	return "{" + first + "\n" + inner + last + "}"
}

func leaves(stmt ast.Stmt) bool {
	switch stmt.(type) {
	case *ast.ReturnStmt, *ast.BranchStmt:
		return true
	}
	return false
}

// A usage is what some code may do with a variable.
type usage struct{ outlives, changes bool }

func (l *lowerer) usageOf(variable *ast.Ident, code ast.Node) (use usage) {
	object := l.info.Defs[variable]
	if object == nil || code == nil {
		return use
	}
	addressed := func(expr ast.Expr) {
		if l.holder(expr) == object {
			use = usage{true, true}
		}
	}
	assigned := func(targets ...ast.Expr) {
		for _, target := range targets {
			use.changes = use.changes || l.holder(target) == object
		}
	}
	for node := range ast.Preorder(code) {
		switch node := node.(type) {
		case *ast.FuncLit:
			for inner := range ast.Preorder(node) {
				if id, ok := inner.(*ast.Ident); ok && l.info.Uses[id] == object {
					use.outlives = true
				}
			}
		case *ast.UnaryExpr:
			if node.Op == token.AND {
				addressed(node.X)
			}
		case *ast.SliceExpr:
			if _, ok := l.underlying(node.X).(*types.Array); ok {
				addressed(node.X)
			}
		case *ast.SelectorExpr:
			if s := l.info.Selections[node]; s != nil && s.Kind() == types.MethodVal && !isPointer(s.Recv()) && isPointer(s.Obj().(*types.Func).Signature().Recv().Type()) {
				addressed(node.X)
			}
		case *ast.AssignStmt:
			assigned(node.Lhs...)
		case *ast.IncDecStmt:
			assigned(node.X)
		case *ast.RangeStmt:
			assigned(node.Key, node.Value)
		}
	}
	return use
}

func isPointer(t types.Type) bool {
	_, ok := t.(*types.Pointer)
	return ok
}

// holder returns the variable whose own memory holds what an expression names, or nil.
func (l *lowerer) holder(expr ast.Expr) types.Object {
	switch expr := ast.Unparen(expr).(type) {
	case *ast.Ident:
		return l.info.Uses[expr]
	case *ast.SelectorExpr:
		if !isPointer(l.underlying(expr.X)) {
			return l.holder(expr.X)
		}
	case *ast.IndexExpr:
		if _, ok := l.underlying(expr.X).(*types.Array); ok {
			return l.holder(expr.X)
		}
	}
	return nil
}
