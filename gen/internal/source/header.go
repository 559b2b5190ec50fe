package source

import (
	"go/build/constraint"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/spec"
)

// Header returns what opens every generated file, in Go or assembly: the user's
// header, the line that marks it as generated and gives the command, and the build
// line. Own is the file's own constraint, if it has one. The spec must be valid.
func Header(s *spec.Spec, own string) string {
	text, _ := s.HeaderComment()
	if text != "" {
		text += "\n"
	}
	text += spec.Marker
	for _, arg := range s.Command {
		text += " " + quote(arg)
	}
	// The version lets a file use that Go in a module whose go line is older.
	var all constraint.Expr = &constraint.TagExpr{Tag: "go" + s.Go.String()}
	for _, part := range []string{s.Tags, own} {
		if part != "" {
			expr, _ := constraint.Parse("//go:build " + part)
			all = &constraint.AndExpr{X: all, Y: expr}
		}
	}
	return text + "\"; DO NOT EDIT.\n\n//go:build " + all.String() + "\n"
}

// quote spells an argument so that both go generate and a shell read it back. Where no spelling
// suits both, it suits go generate, and is still harmless in a shell.
func quote(arg string) string {
	if arg != "" && !strings.ContainsFunc(arg, needsQuotes) {
		return arg
	}
	// Both leave a final $ alone.
	return strings.NewReplacer(`$"`, `$"`, "$", spec.Dollar, "`", `\x60`).Replace(ucd.Quote(arg))
}

func needsQuotes(r rune) bool {
	return !ucd.IsLetter(r) && !ucd.IsDigit(r) && !strings.ContainsRune("-_.,/=+:@", r)
}
