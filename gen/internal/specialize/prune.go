package specialize

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"
)

// A piece is something that can be left out: a declaration, one line of a
// group of them, a method, a line of a struct's fields, a local variable,
// a parameter, or the value that is given for a parameter or a field.
type piece struct {
	objects  []types.Object
	owner    types.Object // the type of a method or field
	within   *piece       // if not nil, this piece is kept only if that one is
	uses     []ast.Node
	from, to token.Pos // its comment included
	instead  string    // what is written if it is left out
	kept     bool
}

// A pruner makes the second pass.
type pruner struct {
	*unit
	pkg       *types.Package
	pieces    []*piece
	innermost map[*ast.Ident]*piece
	used      map[types.Object]bool
	selected  map[string]bool // members of values whose types rest on an import, and so are not known
	unknown   map[string]bool
	optional  map[types.Object]bool // the parameters and the structs whose values may be dropped
}

type pruned struct {
	File
	code    string
	imports []string
}

// prune removes from code what the roots do not reach.
func prune(imports []string, code string, roots []string) (*pruned, error) {
	p := &pruner{
		unit: newUnit(), innermost: map[*ast.Ident]*piece{}, used: map[types.Object]bool{},
		selected: map[string]bool{}, unknown: map[string]bool{},
	}
	heading := "package p\n" + importDecl(imports)
	file, err := p.parse("", heading+code+"\n")
	if err != nil {
		return nil, fmt.Errorf("the generated code does not parse, which is a fault in dictgen: %w", err)
	}
	p.pkg = p.check("p", emptyPackages{}, file)
	for _, root := range roots {
		name, member, isMember := strings.Cut(root, ".")
		object := p.pkg.Scope().Lookup(name)
		if p.used[object] = true; isMember {
			found, _, _ := types.LookupFieldOrMethod(object.Type(), true, p.pkg, member)
			p.used[origin(found)] = true
		}
	}
	p.findOptional(file)
	for _, decl := range file.Decls {
		p.addDecl(decl)
	}
	slices.SortStableFunc(p.pieces, func(a, b *piece) int { return int(a.from - b.from) })
	for grown := true; grown; {
		grown = false
		for _, piece := range p.pieces {
			if !piece.kept && p.needs(piece) {
				p.keep(piece)
				grown = true
			}
		}
	}
	return p.result(file.FileStart+token.Pos(len(heading)), file.FileEnd), nil
}

func (p *pruner) add(node ast.Node, doc *ast.CommentGroup, owner types.Object, names []*ast.Ident, uses ...ast.Node) {
	added := &piece{owner: owner, from: node.Pos(), to: p.lineEnd(node.End()) + 1}
	if doc != nil {
		added.from = doc.Pos()
	}
	for _, name := range names {
		added.objects = append(added.objects, p.info.Defs[name])
	}
	p.use(added, uses...)
	p.pieces = append(p.pieces, added)
}

// use makes a piece the user of the names in some trees, in place of any piece that encloses it.
func (p *pruner) use(user *piece, trees ...ast.Node) {
	user.uses = trees
	for _, tree := range trees {
		for id := range identifiers(tree) {
			p.innermost[id] = user
		}
	}
}

func (p *pruner) addDecl(decl ast.Decl) {
	if f, ok := decl.(*ast.FuncDecl); ok {
		p.add(f, f.Doc, p.receiver(f), []*ast.Ident{f.Name}, f)
		p.addParameters(f)
		p.addInner(f)
		return
	}
	group := decl.(*ast.GenDecl)
	p.add(group, group.Doc, nil, declaredBy(group))
	whole := p.pieces[len(p.pieces)-1]
	for _, spec := range group.Specs {
		switch spec := spec.(type) {
		case *ast.ValueSpec:
			if group.Lparen.IsValid() {
				p.add(spec, spec.Doc, nil, spec.Names, spec)
			} else {
				p.use(whole, spec)
			}
		case *ast.TypeSpec:
			p.use(whole, p.addFields(spec)...)
		}
	}
}

// addLocals adds a piece for each variable of a block, so that one whose only use was folded away
// is dropped.
func (p *pruner) addLocals(block *ast.BlockStmt) {
	for _, stmt := range block.List {
		switch stmt := stmt.(type) {
		case *ast.DeclStmt:
			if stmt.Decl.(*ast.GenDecl).Tok == token.VAR {
				p.addDecl(stmt.Decl)
			}
		case *ast.AssignStmt:
			if stmt.Tok == token.DEFINE && len(stmt.Lhs) == 1 {
				p.add(stmt, nil, nil, []*ast.Ident{stmt.Lhs[0].(*ast.Ident)}, stmt)
			} else if stmt.Tok == token.DEFINE && len(stmt.Lhs) == len(stmt.Rhs) {
				p.addPairs(stmt)
			} else if stmt.Tok == token.DEFINE {
				p.addBlank(stmt.Lhs[0].(*ast.Ident)) // the first result of a call
			}
		case *ast.RangeStmt:
			if key, ok := stmt.Key.(*ast.Ident); ok && stmt.Tok == token.DEFINE && stmt.Value == nil {
				p.pieces = append(p.pieces, &piece{objects: []types.Object{p.info.Defs[key]}, from: key.Pos(), to: stmt.Range})
			}
		}
	}
}

// addPairs adds a piece for each variable of a, b := x, y, with its value. The last can only become
// a blank, so that no comma is left over.
func (p *pruner) addPairs(stmt *ast.AssignStmt) {
	var names []*ast.Ident
	for _, name := range stmt.Lhs {
		if names = append(names, name.(*ast.Ident)); p.info.Defs[name.(*ast.Ident)] == nil {
			return
		}
	}
	p.add(stmt, nil, nil, names, stmt)
	last := len(names) - 1
	for i, name := range names[:last] {
		addElement(p, stmt.Lhs, i, p.info.Defs[name], nil, name)
		addElement(p, stmt.Rhs, i, p.info.Defs[name], nil, stmt.Rhs[i])
	}
	p.addBlank(names[last])
}

// addBlank lets a new variable become a blank.
func (p *pruner) addBlank(name *ast.Ident) {
	if object := p.info.Defs[name]; object != nil {
		p.pieces = append(p.pieces, &piece{objects: []types.Object{object}, from: name.Pos(), to: name.End(), instead: "_"})
	}
}

// addFields returns what the type itself uses, once its fields are pieces of their own.
func (p *pruner) addFields(spec *ast.TypeSpec) []ast.Node {
	record, ok := spec.Type.(*ast.StructType)
	if !ok || len(record.Fields.List) < 2 {
		return []ast.Node{spec}
	}
	for _, field := range record.Fields.List {
		if field.Names == nil { // an embedded field is kept with its struct
			p.add(field, field.Doc, nil, []*ast.Ident{spec.Name}, field.Type)
		} else {
			p.add(field, field.Doc, p.info.Defs[spec.Name], field.Names, field.Type)
		}
	}
	if spec.TypeParams != nil {
		return []ast.Node{spec.TypeParams}
	}
	return nil
}

func (p *pruner) receiver(f *ast.FuncDecl) types.Object {
	if f.Recv == nil {
		return nil
	}
	return p.objectOf(f.Recv.List[0].Type)
}

func (p *pruner) needs(piece *piece) bool {
	return slices.ContainsFunc(piece.objects, func(object types.Object) bool {
		used := p.used[object] || object != nil && object.Parent() == nil && p.selected[object.Name()]
		return used && (piece.owner == nil || p.used[piece.owner]) && (piece.within == nil || piece.within.kept)
	})
}

func (p *pruner) keep(piece *piece) {
	piece.kept = true
	for _, root := range piece.uses {
		for id, isMember := range identifiers(root) {
			if p.innermost[id] == piece {
				p.note(id, isMember)
			}
		}
	}
}

func (p *pruner) note(id *ast.Ident, isMember bool) {
	_, defines := p.info.Defs[id]
	switch object := origin(p.info.Uses[id]); {
	case object != nil:
		p.used[object] = true
	case isMember:
		p.selected[id.Name] = true
	case !defines && id.Name != "_":
		p.unknown[id.Name] = true
	}
}

func (p *pruner) result(from, to token.Pos) *pruned {
	out := &pruned{File: File{Needed: slices.Sorted(maps.Keys(p.unknown))}}
	var code strings.Builder
	for _, piece := range p.pieces {
		if !piece.kept && piece.from >= from {
			code.WriteString(p.text(from, piece.from) + piece.instead)
			from = piece.to
		}
		for _, object := range piece.objects {
			if piece.kept && isPackageLevel(object) && p.used[object] && !slices.Contains(out.Declared, object.Name()) {
				out.Declared = append(out.Declared, object.Name())
			}
		}
	}
	out.code = code.String() + p.text(from, to)
	for object := range p.used {
		if imported, ok := object.(*types.PkgName); ok {
			out.imports = append(out.imports, imported.Imported().Path())
		} else if object.Parent() == types.Universe {
			out.Predeclared = append(out.Predeclared, object.Name())
		}
	}
	if strings.Contains(out.code, "\n//go:embed ") {
		out.imports = append(out.imports, embedPackage)
	}
	slices.Sort(out.imports)
	slices.Sort(out.Predeclared)
	return out
}
