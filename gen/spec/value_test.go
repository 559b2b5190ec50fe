package spec

import (
	"go/ast"
	"go/parser"
	"strings"
	"testing"
)

var valueCases = []struct{ label, code, fault string }{
	{"A|( B<<2 )", "A | (B << 2)", ""},
	{"A +\n- -1", "A + - -1", ""},
	{"`a\nb // c`", `"a\nb // c"`, ""},
	{"nil", "nil", ""},
	{"f()", "", "a call"},
	{"1 + (T(2))", "", "a call"},
	{"func() {}", "", "another kind"},
	{"T{}", "", "another kind"},
	{"*p", "", "another kind"},
	{"a[0]", "", "another kind"},
	{"<-c", "", "operator <-"},
	{"os.Args", "", "another package"},
	{"1 // one", "", "a comment"},
	{"/* one */ 1", "", "a comment"},
	{"1; var x = 2", "", "not a Go expression"},
	{"two words", "", "not a Go expression"},
	{"iota", "", "not a value"},
	{"_", "", "not a value"},
	{strings.Repeat("-(", 600) + "1", "", "more than 1000 tokens"},
}

func TestValue(t *testing.T) {
	for _, c := range valueCases {
		v, err := (&Spec{ValueType: "T"}).Value(c.label)
		if v.Code != c.code || (err != nil) != (c.fault != "") || err != nil && !strings.Contains(err.Error(), c.fault) {
			t.Errorf("Value(%.40q) = %q, %v; want %q, %q", c.label, v.Code, err, c.code, c.fault)
		}
	}
}

func FuzzValue(f *testing.F) {
	for _, c := range valueCases {
		f.Add(c.label)
	}
	f.Fuzz(func(t *testing.T, label string) {
		v, err := (&Spec{ValueType: "T"}).Value(label)
		if err != nil {
			return
		}
		expr, err := parser.ParseExpr(v.Code)
		if err != nil || strings.Contains(v.Code, "\n") {
			t.Fatalf("%q gives %q: %v", label, v.Code, err)
		}
		for node := range ast.Preorder(expr) {
			switch node.(type) {
			case *ast.Ident, *ast.BasicLit, *ast.ParenExpr, *ast.UnaryExpr, *ast.BinaryExpr:
			default:
				t.Fatalf("%q gives %q, which holds a %T", label, v.Code, node)
			}
		}
	})
}
