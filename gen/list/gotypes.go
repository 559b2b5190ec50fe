package list

import "go/ast"

// underlying looks through pointers, type arguments and the file's own type names.
// It stops at a name that the file does not declare.
func (g *goReader) underlying(t ast.Expr) ast.Expr {
	for range maxDepth { // the names may form a ring
		t = bareType(t)
		name, ok := t.(*ast.Ident)
		if !ok || g.types[name.Name] == nil {
			return t
		}
		t = g.types[name.Name]
	}
	return nil
}

// bareType strips t of stars, parentheses and type arguments.
func bareType(t ast.Expr) ast.Expr {
	for {
		switch outer := t.(type) {
		case *ast.StarExpr:
			t = outer.X
		case *ast.ParenExpr:
			t = outer.X
		case *ast.IndexExpr:
			t = outer.X
		case *ast.IndexListExpr:
			t = outer.X
		default:
			return t
		}
	}
}

// predeclared returns the name of the boolean, numeric or string type that underlies t, or "".
func (g *goReader) predeclared(t ast.Expr) string {
	if name, ok := g.underlying(t).(*ast.Ident); ok {
		switch name.Name {
		case "bool", "string", "byte", "rune", "uintptr", "float32", "float64", "complex64", "complex128",
			"int", "int8", "int16", "int32", "int64", "uint", "uint8", "uint16", "uint32", "uint64":
			return name.Name
		}
	}
	return ""
}

func (g *goReader) isStringSlice(t ast.Expr) bool {
	slice, ok := g.underlying(t).(*ast.ArrayType)
	return ok && g.predeclared(slice.Elt) == "string"
}

// mayHaveMembers reports whether e, of type t if that is known, could stand for a struct, a map or a slice.
func (g *goReader) mayHaveMembers(e, t ast.Expr) bool {
	switch e := e.(type) {
	case *ast.BasicLit, *ast.BinaryExpr, *ast.UnaryExpr, *ast.FuncLit:
		return false
	case *ast.Ident:
		if e.Name == "nil" || e.Name == "true" || e.Name == "false" {
			return false
		}
	}
	return g.predeclared(t) == ""
}

// structFields holds the fields of a struct type.
type structFields struct {
	names []string // in order
	types map[string]ast.Expr
}

// fieldsOf remembers its answers, since every element of a list asks.
func (g *goReader) fieldsOf(t *ast.StructType) *structFields {
	if fields := g.structs[t]; fields != nil {
		return fields
	}
	fields := &structFields{types: map[string]ast.Expr{}}
	for _, field := range t.Fields.List {
		names := field.Names
		if len(names) == 0 {
			names = []*ast.Ident{embeddedName(field.Type)}
		}
		for _, name := range names {
			fields.names = append(fields.names, name.Name)
			fields.types[name.Name] = field.Type
		}
	}
	g.structs[t] = fields
	return fields
}

func embeddedName(t ast.Expr) *ast.Ident {
	switch t := bareType(t).(type) {
	case *ast.Ident:
		return t
	case *ast.SelectorExpr:
		return t.Sel
	}
	return ast.NewIdent("")
}
