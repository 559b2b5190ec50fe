package list

import (
	"errors"
	"go/ast"
	goparser "go/parser"
	"go/scanner"
	"go/token"
	"slices"
	"strconv"
	"strings"
)

// A goReader converts the literals of one Go file, with the types that it declares.
type goReader struct {
	*parser
	text  string
	file  *token.File
	types map[string]ast.Expr
}

// readGo returns a struct of the package-level variables that hold a list.
func (p *parser) readGo(text string) (*node, error) {
	files := token.NewFileSet()
	syntax, err := goparser.ParseFile(files, "", text, goparser.SkipObjectResolution)
	if err != nil {
		return nil, p.goError(text, err)
	}
	g := goReader{p, text, files.File(syntax.Package), map[string]ast.Expr{}}
	var variables []*ast.ValueSpec
	for _, declaration := range syntax.Decls {
		if d, ok := declaration.(*ast.GenDecl); ok {
			for _, spec := range d.Specs {
				if t, ok := spec.(*ast.TypeSpec); ok {
					g.types[t.Name.Name] = t.Type
				} else if d.Tok == token.VAR {
					variables = append(variables, spec.(*ast.ValueSpec))
				}
			}
		}
	}
	root := &node{kind: structNode, line: 1}
	for _, v := range variables {
		for i, name := range v.Names[:min(len(v.Names), len(v.Values))] {
			value, err := g.convert(v.Values[i], nil, 1)
			if err != nil {
				return nil, err
			}
			if name.Name != "_" && holdsList(value) {
				root.items = append(root.items, newString(name.Name, g.line(name)), value)
			}
		}
	}
	return root, nil
}

func (p *parser) goError(text string, err error) error {
	if all, ok := errors.AsType[scanner.ErrorList](err); ok {
		err = p.syntaxError(lineAt(text, min(all[0].Pos.Offset, len(text))), all[0].Msg)
	} else {
		err = p.syntaxError(noLine, err.Error())
	}
	if _, noPackage := goparser.ParseFile(token.NewFileSet(), "", text, goparser.PackageClauseOnly); noPackage != nil {
		return foreignError{err}
	}
	return err
}

// holdsList reports whether n is a map with string keys, or a slice with a string somewhere in it.
func holdsList(n *node) bool {
	for key := range n.members {
		if n.kind == objectNode && key.kind == stringNode {
			return true
		}
	}
	return n.kind == arrayNode && holdsString(n)
}

func holdsString(n *node) bool {
	if n.kind != structNode {
		return n.kind == stringNode || slices.ContainsFunc(n.items, holdsString)
	}
	for _, value := range n.members {
		if holdsString(value) {
			return true
		}
	}
	return false
}

// line ignores //line directives, which name other files.
func (g *goReader) line(n ast.Node) int { return g.file.PositionFor(n.Pos(), false).Line }

// convert converts e. Implied is its type, if it is a composite literal that names none.
func (g *goReader) convert(e, implied ast.Expr, depth int) (*node, error) {
	line := g.line(e)
	if err := g.admitValue(depth, line); err != nil {
		return nil, err
	}
	var value, written strings.Builder
	if joinStrings(e, &value, &written) {
		return newQuoted(value.String(), written.String(), line), nil
	}
	n := &node{kind: scalarNode, line: int32(line), text: g.text[g.file.Offset(e.Pos()):g.file.Offset(e.End())]}
	if address, ok := e.(*ast.UnaryExpr); ok && address.Op == token.AND {
		e = address.X
	}
	if literal, ok := e.(*ast.CompositeLit); ok {
		return n, g.fill(n, literal, implied, depth)
	}
	if n.text == "true" {
		n.kind, n.text, n.written = nullNode, "", n.text
	}
	return n, nil
}

// joinStrings writes out e, and reports whether it is a string literal or a sum of them.
func joinStrings(e ast.Expr, value, written *strings.Builder) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.BinaryExpr:
		return e.Op == token.ADD && joinStrings(e.X, value, written) && joinStrings(e.Y, value, written)
	case *ast.BasicLit:
		text, err := strconv.Unquote(e.Value)
		if err != nil || e.Kind != token.STRING {
			return false
		}
		value.WriteString(text)
		if e.Value[0] == '`' {
			written.WriteString(strings.ReplaceAll(text, `\`, `\\`))
		} else {
			written.WriteString(e.Value[1 : len(e.Value)-1])
		}
		return true
	}
	return false
}

// underlying looks through pointers and the file's own type names.
func (g *goReader) underlying(t ast.Expr) ast.Expr {
	for range maxDepth { // the names may form a ring
		switch named := t.(type) {
		case *ast.StarExpr:
			t = named.X
		case *ast.Ident:
			t = g.types[named.Name]
		default:
			return t
		}
	}
	return nil
}

// fill gives n the kind and the items of a composite literal.
func (g *goReader) fill(n *node, literal *ast.CompositeLit, t ast.Expr, depth int) error {
	if literal.Type != nil {
		t = literal.Type
	}
	var element ast.Expr
	var fields []string
	switch t := g.underlying(t).(type) {
	case *ast.ArrayType:
		n.kind, element = arrayNode, t.Elt
	case *ast.MapType:
		n.kind, element = objectNode, t.Value
	case *ast.StructType:
		if len(t.Fields.List) == 0 {
			n.kind, n.text, n.written = nullNode, "", n.text
			return nil
		}
		n.kind, fields = structNode, fieldNames(t, len(literal.Elts))
	default:
		if n.kind = guessKind(literal, depth); n.kind == scalarNode {
			return nil
		}
	}
	for i, e := range literal.Elts {
		var key ast.Expr
		if pair, ok := e.(*ast.KeyValueExpr); ok {
			key, e = pair.Key, pair.Value
		}
		switch name, isName := key.(*ast.Ident); {
		case n.kind == arrayNode:
		case n.kind == structNode && isName:
			n.items = append(n.items, newString(name.Name, g.line(name)))
		case key != nil:
			k, err := g.convert(key, nil, depth+1)
			if err != nil {
				return err
			}
			n.items = append(n.items, k)
		case i < len(fields):
			n.items = append(n.items, newString(fields[i], g.line(e)))
		default:
			return g.syntaxError(g.line(e), "a value has no key or field")
		}
		value, err := g.convert(e, element, depth+1)
		if err != nil {
			return err
		}
		n.items = append(n.items, value)
	}
	return nil
}

// fieldNames returns the first names of t's fields, with "" for an embedded one.
func fieldNames(t *ast.StructType, count int) (names []string) {
	for _, field := range t.Fields.List[:min(count, len(t.Fields.List))] {
		if len(field.Names) == 0 {
			names = append(names, "")
		}
		for _, name := range field.Names[:min(count, len(field.Names))] {
			names = append(names, name.Name)
		}
	}
	return names
}

// guessKind judges a literal whose type is declared in another file.
func guessKind(literal *ast.CompositeLit, depth int) nodeKind {
	if len(literal.Elts) == 0 {
		return scalarNode
	}
	pair, keyed := literal.Elts[0].(*ast.KeyValueExpr)
	if !keyed {
		if depth == 1 {
			return arrayNode
		}
		return scalarNode // a struct, for all that is known, whose fields have no names here
	}
	if _, isName := pair.Key.(*ast.Ident); isName {
		return structNode
	}
	return objectNode
}
