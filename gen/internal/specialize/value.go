package specialize

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
)

// A value is a rewritten expression.
type value struct {
	text       string
	precedence int

	constant constant.Value // nil unless it is known
	planned  bool           // a setting has decided it, so it may be folded away

	reduced bool   // an operand was folded out of it
	bare    *value // the same without its parentheses
	negated *value // its opposite, if that can be written without a !

	concrete  concrete         // its type, if that is one of the template
	pointee   *value           // x, if this is &x
	isLiteral bool             // it is a composite literal
	fields    map[string]value // of that literal
}

func addressOf(v value) value {
	return value{text: "&" + v.atLeast(token.UnaryPrec), precedence: token.UnaryPrec, concrete: concrete{v.concrete.name, true}, pointee: &v}
}

// member returns v.name.
func (v value) member(name value) value {
	if v.pointee != nil && v.pointee.fields[name.text].text != "" {
		return v.pointee.fields[name.text]
	}
	if v.pointee != nil && !v.pointee.isLiteral {
		v = *v.pointee
	}
	name.text = v.atLeast(token.HighestPrec) + "." + name.text
	return name
}

func primary(text string) value { return value{text: text, precedence: token.HighestPrec} }

func literal(c constant.Value) value {
	return value{text: spell(c), precedence: token.HighestPrec, constant: c, planned: true}
}

// spell writes a high bit, or a mask of the bits below it, in hexadecimal, where a reader can see what it is.
func spell(c constant.Value) string {
	if c.Kind() == constant.Int {
		if n, exact := constant.Uint64Val(c); exact && n >= 1<<16-1 && (n&(n-1) == 0 || n&(n+1) == 0) {
			return fmt.Sprintf("%#x", n)
		}
	}
	return c.ExactString()
}

// finished returns the value of code that a setting gives.
func finished(code string) value {
	v := primary(code)
	expr, _ := parser.ParseExpr(code) // the second pass reports what does not parse
	switch expr := expr.(type) {
	case *ast.BasicLit:
		v.constant, v.planned = constant.MakeFromLiteral(code, expr.Kind, 0), true
	case *ast.Ident:
		if code == "true" || code == "false" {
			return literal(constant.MakeBool(code == "true"))
		}
	case *ast.BinaryExpr:
		v.precedence = expr.Op.Precedence()
	case *ast.UnaryExpr, *ast.StarExpr:
		v.precedence = token.UnaryPrec
	}
	return v
}

// atLeast returns the text, in parentheses if it binds less tightly than a precedence.
func (v value) atLeast(precedence int) string {
	if v.precedence < precedence {
		return "(" + v.text + ")"
	}
	return v.text
}

func (v value) unwrapped() value {
	if v.bare != nil {
		return *v.bare
	}
	return v
}

func (v value) is(truth bool) bool {
	return v.constant != nil && v.constant.Kind() == constant.Bool && constant.BoolVal(v.constant) == truth
}

func (v value) isPlanned(n int64) bool {
	return v.planned && v.constant.Kind() == constant.Int && constant.Compare(v.constant, token.EQL, constant.MakeInt64(n))
}

func not(v value) value {
	switch {
	case v.constant != nil:
		return literal(constant.MakeBool(v.is(false)))
	case v.unwrapped().negated != nil:
		return v.unwrapped().negated.unwrapped()
	}
	return value{text: "!" + v.atLeast(token.UnaryPrec), precedence: token.UnaryPrec, negated: &v}
}

// fold simplifies x op y if the settings decide the result, or make one operand irrelevant. It
// reports whether it did.
func fold(x value, op token.Token, y value) (value, bool) {
	if op == token.LAND || op == token.LOR {
		switch decides := op == token.LOR; {
		case x.is(decides) || y.is(!decides):
			return x.unwrapped(), true
		case y.is(decides) || x.is(!decides):
			return y.unwrapped(), true
		}
		return value{}, false
	}
	if x.constant != nil && y.constant != nil && (x.planned || y.planned) {
		return literal(compute(x.constant, op, y.constant)), true
	}
	switch op {
	case token.ADD, token.SUB, token.OR, token.XOR, token.AND_NOT, token.SHL, token.SHR:
		if y.isPlanned(0) {
			return x.unwrapped(), true
		}
	case token.MUL, token.QUO:
		if y.isPlanned(1) || op == token.MUL && x.isPlanned(0) {
			return x.unwrapped(), true
		}
		if op == token.MUL && x.isPlanned(1) {
			return y.unwrapped(), true
		}
	}
	return value{}, false
}

func compute(x constant.Value, op token.Token, y constant.Value) constant.Value {
	switch op {
	case token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ:
		return constant.MakeBool(constant.Compare(x, op, y))
	case token.SHL, token.SHR:
		count, _ := constant.Uint64Val(y)
		return constant.Shift(x, op, uint(count))
	case token.QUO:
		op = token.QUO_ASSIGN // integer division
	}
	return constant.BinaryOp(x, op, y)
}
