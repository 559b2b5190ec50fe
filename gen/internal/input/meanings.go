package input

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/gen/list"
)

// meanings returns what an entry of an -alike list says that its character means.
func meanings(l *list.List, entry int) []string {
	label := l.Entries[entry].Label
	if strings.EqualFold(filepath.Ext(l.Name), ".go") {
		if characters := goCharacters(label); characters != nil {
			return append(characters, l.MoreLabels[entry]...)
		}
	}
	return append([]string{label}, l.MoreLabels[entry]...)
}

// goCharacters reads a label that is Go source: a rune literal, or a slice of rune or string literals.
// It returns nil for anything else.
func goCharacters(source string) (characters []string) {
	if strings.HasPrefix(source, "{") {
		source = "[]rune" + source // a map's values may leave out their type
	}
	e, err := parser.ParseExpr(source)
	if err != nil {
		return nil
	}
	elements := []ast.Expr{e}
	slice, inSlice := e.(*ast.CompositeLit)
	if inSlice {
		elements = slice.Elts
	}
	for _, element := range elements {
		switch literal, ok := element.(*ast.BasicLit); {
		case ok && literal.Kind == token.CHAR:
			r, _, _, _ := strconv.UnquoteChar(literal.Value[1:], '\'') // the parser has checked it
			characters = append(characters, string(r))
		case ok && literal.Kind == token.STRING && inSlice:
			text, _ := strconv.Unquote(literal.Value)
			characters = append(characters, text)
		default:
			return nil
		}
	}
	return characters
}
