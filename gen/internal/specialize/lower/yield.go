package lower

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

// A yieldBody is the body of a range over a function, which is rewritten as a function literal. A
// jump out of it stores the number of an exit and returns false. The jump itself is made after the
// call.
type yieldBody struct {
	loop      *ast.RangeStmt
	exit      string          // the variable for that number
	exits     []func() string // each writes its jump, once the body is left
	variables string          // the declarations that they need
}

func (l *lowerer) rangeOverFunc(loop *ast.RangeStmt, sequence *types.Signature) string {
	var parameters []string
	var first string
	yielded := sequence.Params().At(0).Type().Underlying().(*types.Signature).Params()
	for i, variable := range []ast.Expr{loop.Key, loop.Value}[:yielded.Len()] {
		name := "_"
		if id, ok := variable.(*ast.Ident); ok && loop.Tok == token.DEFINE && l.info.Scopes[loop.Body].Lookup(id.Name) == nil {
			name = id.Name
		} else if variable != nil {
			name = l.fresh("yielded")
			first += fmt.Sprintf("\n%s %s %s", l.node(variable), loop.Tok, name)
		}
		parameters = append(parameters, name+" "+l.typeText(loop, yielded.At(i).Type()))
	}
	outer, body := l.body, &yieldBody{loop: loop}
	l.body = body
	block := l.block(loop.Body, first, "return true\n")
	l.body = outer
	text := fmt.Sprintf("%s(func(%s) bool %s)", l.node(loop.X), strings.Join(parameters, ", "), block)
	for i, jump := range body.exits {
		text += fmt.Sprintf("\nif %s == %d {\n%s\n}", body.exit, i+1, jump())
	}
	return body.variables + text
}

// leave returns the statements that stop the current body, and arranges for jump to be written
// after it.
func (l *lowerer) leave(jump func() string) string {
	b := l.body
	if b.exit == "" {
		b.exit = l.fresh("exit")
		b.variables += b.exit + " := 0\n"
	}
	b.exits = append(b.exits, jump)
	return fmt.Sprintf("%s = %d\nreturn false", b.exit, len(b.exits))
}

// returning returns the statements that return values from the current function.
func (l *lowerer) returning(values string) string {
	if l.body == nil {
		return "return " + values
	}
	if values == "" {
		return l.leave(func() string { return l.returning("") })
	}
	var names []string
	for _, field := range l.results.List {
		for range max(1, len(field.Names)) {
			name := l.fresh("result")
			names = append(names, name)
			l.body.variables += "var " + name + " " + l.node(field.Type) + "\n"
		}
	}
	kept := strings.Join(names, ", ")
	return kept + " = " + values + "\n" + l.leave(func() string { return l.returning(kept) })
}

func (l *lowerer) branch(stmt *ast.BranchStmt) string {
	target, text := l.targets[stmt], l.text(stmt.Pos(), stmt.End())
	switch b := l.body; {
	case target == nil:
	case b != nil && target == b.loop:
		return fmt.Sprint("return ", stmt.Tok == token.CONTINUE)
	case b != nil && (target.Pos() < b.loop.Body.Pos() || target.Pos() >= b.loop.End()):
		return l.leave(func() string { return l.branch(stmt) })
	case stmt.Tok == token.CONTINUE:
		return l.copies[target] + text
	}
	return text
}

// labeled drops the label of a range over a function, unless a goto needs it.
func (l *lowerer) labeled(stmt *ast.LabeledStmt) string {
	if loop, ok := stmt.Stmt.(*ast.RangeStmt); ok {
		_, needless := l.underlying(loop.X).(*types.Signature)
		for _, target := range l.targets {
			needless = needless && target != stmt
		}
		if needless {
			return l.node(loop)
		}
	}
	return l.splice(stmt, l.node)
}

// branchTargets gives the statement that each break or continue ends, and the labeled one that each goto names.
func branchTargets(decl ast.Decl) map[ast.Stmt]ast.Stmt {
	targets := map[ast.Stmt]ast.Stmt{}
	ast.PreorderStack(decl, nil, func(node ast.Node, stack []ast.Node) bool {
		if branch, ok := node.(*ast.BranchStmt); ok && branch.Tok != token.FALLTHROUGH {
			for _, outer := range slices.Backward(stack) {
				if targets[branch] = targetAt(outer, branch); targets[branch] != nil {
					break
				}
			}
		}
		return true
	})
	return targets
}

// targetAt returns the target of a branch if a node that encloses it decides that, or else nil.
func targetAt(outer ast.Node, branch *ast.BranchStmt) ast.Stmt {
	var siblings []ast.Stmt
	switch outer := outer.(type) {
	case *ast.ForStmt, *ast.RangeStmt:
		if branch.Label == nil {
			return outer.(ast.Stmt)
		}
	case *ast.SwitchStmt, *ast.TypeSwitchStmt, *ast.SelectStmt:
		if branch.Label == nil && branch.Tok == token.BREAK {
			return outer.(ast.Stmt)
		}
	case *ast.BlockStmt:
		siblings = outer.List
	case *ast.CaseClause:
		siblings = outer.Body
	case *ast.CommClause:
		siblings = outer.Body
	}
	for _, stmt := range siblings {
		if labeled, ok := stmt.(*ast.LabeledStmt); ok && branch.Label != nil && labeled.Label.Name == branch.Label.Name {
			if branch.Tok == token.GOTO {
				return labeled
			}
			return labeled.Stmt
		}
	}
	return nil
}
