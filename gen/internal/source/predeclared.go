package source

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/gen/spec"
)

// standIn is min or max for two integers. It imports nothing, since the package may have a cmp of its own too.
const standIn = `
// %s stands in for Go's %s, which this package hides.
func %[1]s[T ~int | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64](a, b T) T {
	if b %[3]s a {
		return b
	}
	return a
}
`

var standIns = []struct{ builtin, suffix, operator string }{{"min", "Lesser", "<"}, {"max", "Greater", ">"}}

// Avoid rewrites the declarations in code to do without min, max and any, as far
// as the package hides them. It also returns the predeclared names that they still
// use. Role keeps apart the helpers of files that are compiled together.
func Avoid(s *spec.Spec, role string, code []byte) (avoided []byte, predeclared []string, err error) {
	files, file, err := parse(code)
	if err != nil {
		return nil, nil, err
	}
	hidden := map[*ast.Ident]bool{}
	for _, id := range file.Unresolved {
		if types.Universe.Lookup(id.Name) != nil {
			predeclared, hidden[id] = append(predeclared, id.Name), slices.Contains(s.Hidden, id.Name)
		}
	}

	type edit struct {
		from, to token.Pos
		text     string
	}
	var edits []edit
	var helpers string
	for _, id := range file.Unresolved {
		if hidden[id] && id.Name == "any" {
			edits = append(edits, edit{id.Pos(), id.End(), "interface{}"})
		}
	}
	for _, f := range standIns {
		name, before := Name(s.Name).Private(role+f.suffix), len(edits)
		for node := range ast.Preorder(file) {
			call, ok := node.(*ast.CallExpr)
			if !ok || len(call.Args) < 2 {
				continue
			}
			if id, ok := call.Fun.(*ast.Ident); ok && hidden[id] && id.Name == f.builtin {
				inner := call.Args[1 : len(call.Args)-1] // min(a, b, c) is min(min(a, b), c)
				edits = append(edits, edit{id.Pos(), id.End(), strings.Repeat(name+"(", len(inner)) + name})
				for _, arg := range inner {
					edits = append(edits, edit{arg.End(), arg.End(), ")"})
				}
			}
		}
		if len(edits) > before {
			helpers += fmt.Sprintf(standIn, name, f.builtin, f.operator)
		}
	}
	if len(edits) == 0 {
		return code, predeclared, nil
	}

	slices.SortFunc(edits, func(a, b edit) int { return int(a.from - b.from) })
	offset := func(pos token.Pos) int { return files.Position(pos).Offset - len(clause) }
	copied := 0
	for _, e := range edits {
		avoided, copied = append(append(avoided, code[copied:offset(e.from)]...), e.text...), offset(e.to)
	}
	return Avoid(s, role, slices.Concat(avoided, code[copied:], []byte(helpers))) // only to list the names
}

var word = regexp.MustCompile(`[\pL\pN_]+`)

// TablePredeclared returns the predeclared names in the declaration of a table.
// It reads only the line with the type, since the rest is literals and may be huge.
func TablePredeclared(declaration []byte) []string {
	for line := range bytes.Lines(declaration) {
		if line = bytes.TrimSpace(line); len(line) > 0 && !bytes.HasPrefix(line, []byte("//")) {
			return slices.DeleteFunc(word.FindAllString(string(line), -1), func(name string) bool { return types.Universe.Lookup(name) == nil })
		}
	}
	return nil
}
