package list

import (
	"errors"
	"go/ast"
	goparser "go/parser"
	"go/scanner"
	"go/token"
	"strconv"
	"strings"
)

// A goReader converts the literals of one Go file, with the types that it declares.
type goReader struct {
	*parser
	text    string
	file    *token.File
	types   map[string]ast.Expr
	structs map[*ast.StructType]*structFields
}

// readGo returns a struct of the package-level variables that a path may start with.
func (p *parser) readGo(text string) (*node, error) {
	if err := p.holdGoSyntax(text); err != nil {
		return nil, err
	}
	files := token.NewFileSet()
	syntax, err := goparser.ParseFile(files, "", text, goparser.SkipObjectResolution)
	if err != nil {
		return nil, p.goError(text, err)
	}
	p.calls = map[*node]string{}
	g := goReader{p, text, files.File(syntax.Package), map[string]ast.Expr{}, map[*ast.StructType]*structFields{}}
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
	all := &node{kind: structNode, line: 1}
	for _, v := range variables {
		for i, name := range v.Names[:min(len(v.Names), len(v.Values))] {
			value, err := g.convert(v.Values[i], v.Type, 1)
			if err != nil {
				return nil, err
			}
			if name.Name != "_" {
				all.items = append(all.items, newString(name.Name, g.line(name)), value)
			}
		}
	}
	return p.chooseVariables(all), nil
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

// line ignores //line directives, which name other files.
func (g *goReader) line(n ast.Node) int { return g.file.PositionFor(n.Pos(), false).Line }

// convert converts e. Implied is the type that its place gives it, or nil.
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
	e = ast.Unparen(e)
	if address, ok := e.(*ast.UnaryExpr); ok && address.Op == token.AND {
		e = ast.Unparen(address.X)
	}
	if literal, ok := e.(*ast.CompositeLit); ok {
		return n, g.fill(n, literal, implied, depth)
	}
	if n.text == "true" || n.text == "nil" && g.isStringSlice(implied) {
		n.kind, n.text, n.written = nullNode, "", n.text
	}
	n.opaque = g.mayHaveMembers(e, implied)
	if call, ok := e.(*ast.CallExpr); ok && !call.Ellipsis.IsValid() {
		return n, g.fillFromCall(n, call, depth)
	}
	return n, nil
}

// fillFromCall makes n the call's only argument if that is a string, or under Options.Pairs the arguments of a NewReplacer.
func (g *goReader) fillFromCall(n *node, call *ast.CallExpr, depth int) error {
	if embeddedName(call.Fun).Name == "NewReplacer" {
		if !g.options.Pairs {
			g.replacer = int(n.line)
			return nil
		}
		n.opaque = false
		return g.fill(n, &ast.CompositeLit{Elts: call.Args}, &ast.ArrayType{}, depth)
	}
	var value, written strings.Builder
	if len(call.Args) == 1 && joinStrings(call.Args[0], &value, &written) {
		g.calls[n] = n.text
		n.kind, n.escapes, n.text, n.written = stringNode, true, value.String(), written.String()
	}
	return nil
}

// convertKey converts a map's key of type t. A rune literal there is the character that it spells.
func (g *goReader) convertKey(e, t ast.Expr, depth int) (*node, error) {
	n, err := g.convert(e, t, depth)
	literal, ok := ast.Unparen(e).(*ast.BasicLit)
	if err != nil || !ok || literal.Kind != token.CHAR {
		return n, err
	}
	written := literal.Value[1 : len(literal.Value)-1]
	r, _, _, _ := strconv.UnquoteChar(written, '\'') // the parser has checked it
	n = newQuoted(string(r), written, int(n.line))
	if name := g.predeclared(t); name == "byte" || name == "uint8" {
		n.text = string([]byte{byte(r)})
	}
	n.runeKey = true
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

// fill gives n the kind and the items of a composite literal.
func (g *goReader) fill(n *node, literal *ast.CompositeLit, t ast.Expr, depth int) error {
	if literal.Type != nil {
		t = literal.Type
	}
	var keyType, element ast.Expr
	var fields *structFields
	switch t := g.underlying(t).(type) {
	case *ast.ArrayType:
		n.kind, element = arrayNode, t.Elt
	case *ast.MapType:
		n.kind, keyType, element = objectNode, t.Key, t.Value
	case *ast.StructType:
		if len(t.Fields.List) == 0 {
			n.kind, n.text, n.written = nullNode, "", n.text
			return nil
		}
		n.kind, fields = structNode, g.fieldsOf(t)
	default:
		if n.kind = guessKind(literal, depth); n.kind == scalarNode {
			n.opaque = len(literal.Elts) > 0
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
			if fields != nil {
				element = fields.types[name.Name]
			}
		case key != nil:
			k, err := g.convertKey(key, keyType, depth+1)
			if err != nil {
				return err
			}
			n.items = append(n.items, k)
		case fields != nil && i < len(fields.names):
			n.items = append(n.items, newString(fields.names[i], g.line(e)))
			element = fields.types[fields.names[i]]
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
