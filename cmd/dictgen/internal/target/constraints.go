package target

import (
	"go/ast"
	"go/build/constraint"
	"strings"
)

// buildConstraint returns the constraint that the go command finds in a file, or nil.
func buildConstraint(syntax *ast.File, content []byte) constraint.Expr {
	header := string(content[:syntax.Package-syntax.FileStart])
	for _, group := range syntax.Comments {
		for _, comment := range group.List {
			if comment.Pos() > syntax.Package || !constraint.IsGoBuild(comment.Text) {
				continue
			}
			before := header[:comment.Pos()-syntax.FileStart]
			if trimLine(before[strings.LastIndexByte(before, '\n')+1:]) == "" {
				expr, _ := constraint.Parse(comment.Text)
				return expr
			}
		}
	}
	return plusBuild(header)
}

// plusBuild joins the old form of build lines in the text above a package clause.
// Such a line counts only among the leading // comments, and only if a blank line follows it there.
func plusBuild(header string) constraint.Expr {
	var seen, counted constraint.Expr
	for line := range strings.Lines(header) {
		switch text := trimLine(line); {
		case text == "" && strings.HasSuffix(line, "\n"):
			counted = seen
		case !strings.HasPrefix(text, "//"):
			return counted
		default:
			if expr, err := constraint.Parse(text); err == nil {
				seen = and(seen, expr)
			}
		}
	}
	return counted
}

func trimLine(line string) string { return strings.TrimSpace(strings.TrimPrefix(line, "\ufeff")) }

// and joins two constraints, either of which may be nil.
func and(a, b constraint.Expr) constraint.Expr {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	}
	return &constraint.AndExpr{X: a, Y: b}
}

// needsIgnore reports whether a constraint holds only under the tag ignore, which by custom is never set.
func needsIgnore(tags constraint.Expr) bool {
	return exclusive(tags, &constraint.NotExpr{X: &constraint.TagExpr{Tag: "ignore"}})
}

// exclusive reports whether no choice of tags satisfies both a and b. It reports false if there are
// too many tags to try every choice.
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
