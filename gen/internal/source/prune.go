package source

import (
	"bytes"
	"go/ast"
	"go/token"
	"slices"
)

// A piece is something that can be left out: a declaration, one line of a
// group of them, a method, or a line of a struct's fields.
type piece struct {
	names    []string
	owner    string     // the type of a method or field
	uses     []ast.Node // where it names other pieces
	from, to token.Pos  // comments included
	kept     bool
}

// Prune removes from code what cannot be reached from the roots, and returns
// the names that the rest uses. It goes by names, not types: a field or method
// stays if its type does and it is exported or any selector has its name.
func Prune(code []byte, roots ...string) (pruned []byte, used map[string]bool, err error) {
	files, file, err := parse(code)
	if err != nil {
		return nil, nil, err
	}
	all := pieces(file)
	used = map[string]bool{}
	for _, root := range roots {
		used[root] = true
	}
	for grown := true; grown; {
		grown = false
		for _, p := range all {
			if !p.kept && p.needed(used) {
				p.kept, grown = true, true
				for _, node := range p.uses {
					noteNames(node, used)
				}
			}
		}
	}

	offset := func(pos token.Pos) int { return files.Position(pos).Offset - len(clause) }
	copied := 0
	for _, p := range all {
		if from, to := offset(p.from), offset(p.to); !p.kept && from >= copied {
			pruned = append(pruned, code[copied:from]...)
			copied = to + bytes.IndexByte(code[to:], '\n') + 1
		}
	}
	return bytes.ReplaceAll(append(pruned, code[copied:]...), []byte("\nconst (\n)\n"), nil), used, nil
}

func (p *piece) needed(used map[string]bool) bool {
	return slices.ContainsFunc(p.names, func(name string) bool {
		if p.owner == "" {
			return used[name]
		}
		return used[p.owner] && (token.IsExported(name) || used["."+name])
	})
}

// noteNames records identifiers, with a dot before those that name a field or method.
func noteNames(node ast.Node, used map[string]bool) {
	ast.Inspect(node, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Ident:
			used[node.Name] = true
		case *ast.SelectorExpr:
			used["."+node.Sel.Name] = true
		case *ast.KeyValueExpr:
			if key, ok := node.Key.(*ast.Ident); ok {
				used["."+key.Name] = true
			}
		}
		return true
	})
}

// pieces returns those of a file in the order of their starts.
func pieces(file *ast.File) []*piece {
	var all []*piece
	add := func(node ast.Node, doc *ast.CommentGroup, owner string, names []*ast.Ident, uses ...ast.Node) {
		p := &piece{owner: owner, uses: uses, from: node.Pos(), to: node.End()}
		if doc != nil {
			p.from = doc.Pos()
		}
		for _, name := range names {
			p.names = append(p.names, name.Name)
		}
		all = append(all, p)
	}
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			add(decl, decl.Doc, receiverType(decl), []*ast.Ident{decl.Name}, decl)
		case *ast.GenDecl:
			for _, s := range decl.Specs {
				switch s := s.(type) {
				case *ast.ValueSpec:
					if decl.Lparen.IsValid() {
						add(s, s.Doc, "", s.Names, s)
					} else {
						add(decl, decl.Doc, "", s.Names, s)
					}
				case *ast.TypeSpec:
					record, ok := s.Type.(*ast.StructType)
					if !ok || s.Name.IsExported() || len(record.Fields.List) < 2 {
						add(decl, decl.Doc, "", []*ast.Ident{s.Name}, s)
						continue
					}
					add(decl, decl.Doc, "", []*ast.Ident{s.Name})
					if s.TypeParams != nil {
						all[len(all)-1].uses = []ast.Node{s.TypeParams}
					}
					for _, field := range record.Fields.List {
						add(field, field.Doc, s.Name.Name, field.Names, field.Type)
					}
				}
			}
		}
	}
	return all
}

func receiverType(f *ast.FuncDecl) (name string) {
	if f.Recv != nil {
		ast.Inspect(f.Recv.List[0].Type, func(node ast.Node) bool {
			if id, ok := node.(*ast.Ident); ok && name == "" {
				name = id.Name
			}
			return true
		})
	}
	return name
}
