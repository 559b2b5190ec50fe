package target

import (
	"go/ast"
	"go/build/constraint"
)

// buildLine returns a file's //go:build expression, or nil.
func buildLine(f *ast.File) constraint.Expr {
	for _, group := range f.Comments {
		for _, comment := range group.List {
			if comment.Pos() > f.Package {
				return nil
			}
			if expr, err := constraint.Parse(comment.Text); err == nil {
				return expr
			}
		}
	}
	return nil
}

// isIgnored reports whether a file says //go:build ignore.
func isIgnored(f *ast.File) bool {
	expr := buildLine(f)
	return expr != nil && expr.String() == "ignore"
}

// exclusive reports whether no choice of tags satisfies both a and b. In doubt, it says no.
func exclusive(a, b constraint.Expr) bool {
	const maxTags = 16
	if a == nil || b == nil {
		return false
	}
	both, bits := &constraint.AndExpr{X: a, Y: b}, map[string]int{}
	both.Eval(func(tag string) bool { // Eval visits every tag
		if _, seen := bits[tag]; !seen {
			bits[tag] = len(bits)
		}
		return false
	})
	if len(bits) > maxTags {
		return false
	}
	for choice := range 1 << len(bits) {
		if both.Eval(func(tag string) bool { return choice>>bits[tag]&1 == 1 }) {
			return false
		}
	}
	return true
}
