package spec

import (
	"errors"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
)

// maxValueTokens bounds a label that is a value, and so how deep it nests.
const maxValueTokens = 1000

// A Value is a label that has been parsed as an expression of [Spec.ValueType].
type Value struct {
	Code  string   // the expression, formatted on one line
	Names []string // the names in it that the package must declare
}

// Value parses a label as an expression of type ValueType. It accepts literals, names, operators
// and parentheses, and refuses anything else, such as a call. It checks the type only if that is
// predeclared and the label uses no name from the package; the compiler checks the rest.
func (s *Spec) Value(label string) (Value, error) {
	v, err := s.parseValue(label)
	if err != nil {
		return v, wording.Errorf("the label %.80q is no value for {-value-type} %s: %w; write a Go literal, a name from the package, or several joined by operators", label, s.ValueType, err)
	}
	return v, nil
}

func (s *Spec) parseValue(label string) (v Value, err error) {
	if err := checkTokens(label); err != nil {
		return v, err
	}
	expr, err := parser.ParseExpr(label)
	if err != nil {
		return v, errors.New("it is not a Go expression")
	}
	for node := range ast.Preorder(expr) {
		switch node := node.(type) {
		case *ast.ParenExpr, *ast.BinaryExpr:
		case *ast.UnaryExpr:
			if node.Op == token.ARROW || node.Op == token.TILDE {
				return v, fmt.Errorf("it holds the operator %s", node.Op)
			}
		case *ast.BasicLit:
			if node.Kind == token.STRING { // a raw one may hold line ends and unprintable characters
				text, _ := strconv.Unquote(node.Value) // the parser has checked it
				*node = ast.BasicLit{Kind: token.STRING, Value: ucd.Quote(text)}
			}
		case *ast.Ident:
			switch predeclared := s.isPredeclared(node.Name); {
			case node.Name == "_" || predeclared && !slices.Contains([]string{"true", "false", "nil"}, node.Name):
				return v, fmt.Errorf("%s is not a value", node.Name)
			case !predeclared:
				v.Names = append(v.Names, node.Name)
			}
		case *ast.CallExpr:
			return v, errors.New("it holds a call or a conversion")
		case *ast.SelectorExpr:
			return v, errors.New("it selects a field, or a name of another package")
		default:
			return v, errors.New("it is another kind of expression")
		}
	}
	var code strings.Builder
	if err := format.Node(&code, token.NewFileSet(), expr); err != nil { // with no positions, it breaks no line
		return v, err
	}
	v.Code = code.String()
	if v.Names == nil && s.isPredeclared(s.ValueType) {
		if _, err := types.Eval(token.NewFileSet(), nil, token.NoPos, "[]"+s.ValueType+"{"+v.Code+"}"); err != nil {
			return v, errors.New("it does not fit that type")
		}
	}
	return v, nil
}

// checkTokens refuses a comment, which the parser would drop, and a label that is too long.
func checkTokens(label string) error {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(label)), []byte(label), nil, scanner.ScanComments)
	for range maxValueTokens + 2 { // a semicolon is put in before the end
		switch _, kind, _ := s.Scan(); kind {
		case token.COMMENT:
			return errors.New("it holds a comment")
		case token.EOF:
			return nil
		}
	}
	return fmt.Errorf("it has more than %d tokens", maxValueTokens)
}

func (s *Spec) isPredeclared(name string) bool {
	return types.Universe.Lookup(name) != nil && !slices.Contains(s.Hidden, name)
}

func (s *Spec) checkValueType() error {
	object := types.Universe.Lookup(s.ValueType)
	_, isType := object.(*types.TypeName)
	switch {
	case s.ValueType == "":
	case !token.IsIdentifier(s.ValueType) || object != nil && !isType || s.ValueType == "comparable":
		return wording.Errorf("{-value-type} %q is not the name of a type; give a predeclared type or one of the package, which may be an alias", s.ValueType)
	case slices.Contains(reserved, s.ValueType):
		return wording.Errorf("{-value-type} %q is a name that the generated code uses; rename the type", s.ValueType)
	case !s.Methods.Numbered():
		return wording.Errorf("{-value-type} needs a method that reports which pattern matched; add one such as {find or lookup|Find or Lookup} to {-methods}")
	}
	return nil
}
