package specialize

import (
	"go/ast"
	"go/token"
	"go/types"
)

// findOptional finds the parameters and the structs whose values may be dropped if nothing uses them.
func (p *pruner) findOptional(file *ast.File) {
	p.optional = map[types.Object]bool{}
	called := map[*ast.Ident]bool{}
	for node := range ast.Preorder(file) {
		switch node := node.(type) {
		case *ast.CallExpr:
			f, ok := p.objectOf(node.Fun).(*types.Func)
			called[lastName(node.Fun)] = ok && len(node.Args) == f.Signature().Params().Len() && !f.Signature().Variadic()
		case *ast.FuncDecl:
			// A plain struct with no method may be a key, whose fields count though they are never read.
			p.optional[p.receiver(node)] = true
		case *ast.TypeSpec:
			if node.TypeParams != nil {
				p.optional[p.info.Defs[node.Name]] = true
			}
		case *ast.UnaryExpr:
			if lit, ok := node.X.(*ast.CompositeLit); ok {
				p.optional[p.objectOf(lit.Type)] = true
			}
		}
	}
	pinned := map[string]bool{} // the names of functions that are used in some other way than a plain call
	for id := range identifiers(file) {
		_, isFunction := p.info.Uses[id].(*types.Func)
		if _, defines := p.info.Defs[id]; !defines && !called[id] && (isFunction || p.info.Uses[id] == nil) {
			pinned[id.Name] = true
		}
	}
	for _, decl := range file.Decls {
		if f, ok := decl.(*ast.FuncDecl); ok && f.Body != nil && !pinned[f.Name.Name] && !p.used[p.info.Defs[f.Name]] {
			p.findOptionalParameters(f)
		}
	}
}

func (p *pruner) findOptionalParameters(f *ast.FuncDecl) {
	params, inferred := p.info.Defs[f.Name].(*types.Func).Signature().Params(), f.Type.TypeParams == nil
	i := 0
	for _, field := range f.Type.Params.List {
		infers := false
		for id := range identifiers(field.Type) {
			infers = infers || !inferred && id.Name == f.Type.TypeParams.List[0].Names[0].Name
		}
		p.optional[params.At(i)], inferred = len(field.Names) <= 1 && !infers, inferred || infers
		i += max(1, len(field.Names))
	}
}

func (p *pruner) addParameters(f *ast.FuncDecl) {
	params, i := p.info.Defs[f.Name].(*types.Func).Signature().Params(), 0
	for place, field := range f.Type.Params.List {
		if p.optional[params.At(i)] {
			addElement(p, f.Type.Params.List, place, params.At(i), p.innermost[f.Name], field.Type)
		}
		i += max(1, len(field.Names))
	}
}

// addInner adds the pieces in the body of a function, the outer ones first.
func (p *pruner) addInner(f *ast.FuncDecl) {
	for node := range ast.Preorder(f) {
		switch node := node.(type) {
		case *ast.BlockStmt:
			p.addLocals(node)
		case *ast.CallExpr:
			callee, ok := p.objectOf(node.Fun).(*types.Func)
			for i := 0; ok && i < min(len(node.Args), callee.Signature().Params().Len()); i++ {
				if param := callee.Signature().Params().At(i); p.optional[param] {
					addElement(p, node.Args, i, param, p.innermost[lastName(node.Fun)], node.Args[i])
				}
			}
		case *ast.CompositeLit:
			for i, element := range node.Elts {
				if pair, ok := element.(*ast.KeyValueExpr); ok && p.objectOf(node.Type) != nil && p.optional[p.objectOf(node.Type)] && p.objectOf(pair.Key) != nil {
					addElement(p, node.Elts, i, p.objectOf(pair.Key), p.innermost[lastName(node.Type)], pair)
				}
			}
		}
	}
}

// addElement adds a piece for one element of a list, with its comma. The piece is kept only if
// object is used elsewhere.
func addElement[N ast.Node](p *pruner, list []N, i int, object types.Object, within *piece, uses ast.Node) {
	added := &piece{objects: []types.Object{object}, within: within, from: list[i].Pos(), to: list[i].End()}
	if i+1 < len(list) {
		added.to = list[i+1].Pos()
	} else if p.text(added.to, added.to+1) == token.COMMA.String() {
		added.to++
	}
	p.use(added, uses)
	p.pieces = append(p.pieces, added)
}
