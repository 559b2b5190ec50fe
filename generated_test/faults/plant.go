package main

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/constant"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// A fault is one change to the source.
type fault struct {
	place        token.Position
	within       string // the name of the declaration
	right, wrong string
	line         string
}

func (f fault) String() string {
	return fmt.Sprintf("%s:%d:%d: %s: %.40s becomes %.40s, in %.160s", filepath.Base(f.place.Filename), f.place.Line, f.place.Column, f.within, f.right, f.wrong, f.line)
}

// wrongOperators moves the boundary of an order, and negates a test of equality.
var wrongOperators = map[token.Token]token.Token{
	token.LSS: token.LEQ, token.LEQ: token.LSS, token.GTR: token.GEQ, token.GEQ: token.GTR, token.EQL: token.NEQ, token.NEQ: token.EQL,
}

// entriesPerTable is how many entries of each table get a fault. They are spread evenly.
const entriesPerTable = 8

type planter struct {
	positions *token.FileSet
	pkg       *types.Package
	info      *types.Info
	source    string
	within    string
	faults    []fault
}

// plant returns a Go file with a switch for each fault. They are numbered from 1.
func plant(path string) (code string, _ []fault, err error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return "", nil, err
	}
	p := &planter{positions: token.NewFileSet(), info: &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}, source: string(source)}
	file, err := p.check(path)
	if err != nil {
		return "", nil, err
	}
	code = p.between(file.FileStart, file.Decls[0].Pos())
	for _, decl := range file.Decls {
		code += p.declaration(decl) + "\n"
	}
	return code, p.faults, nil
}

// check finds the types in a file's package, and returns the file.
func (p *planter) check(path string) (own *ast.File, err error) {
	pkg, err := build.ImportDir(filepath.Dir(path), 0)
	if err != nil {
		return nil, err
	}
	var files []*ast.File
	for _, name := range pkg.GoFiles {
		file, err := parser.ParseFile(p.positions, filepath.Join(pkg.Dir, name), nil, 0)
		if err != nil {
			return nil, err
		}
		if files = append(files, file); name == filepath.Base(path) {
			own = file
		}
	}
	if own == nil {
		return nil, fmt.Errorf("%s is not among the files that build here", path)
	}
	p.pkg, err = (&types.Config{Importer: importer.Default()}).Check(pkg.Name, p.positions, files, p.info)
	return own, err
}

func (p *planter) between(from, to token.Pos) string {
	return p.source[p.positions.Position(from).Offset:p.positions.Position(to).Offset]
}

func (p *planter) text(node ast.Node) string { return p.between(node.Pos(), node.End()) }

// add returns the number of a new fault.
func (p *planter) add(at token.Pos, right, wrong string) int {
	place := p.positions.Position(at)
	line, _, _ := strings.Cut(p.source[place.Offset-place.Column+1:], "\n")
	p.faults = append(p.faults, fault{place, p.within, right, wrong, strings.TrimSpace(line)})
	return len(p.faults)
}

func (p *planter) declaration(decl ast.Decl) string {
	if function, ok := decl.(*ast.FuncDecl); ok {
		p.within = function.Name.Name
		return p.node(function)
	}
	group := decl.(*ast.GenDecl)
	table, ok := group.Specs[0].(*ast.ValueSpec)
	if !ok || len(group.Specs) > 1 || len(table.Values) != 1 {
		return p.text(group)
	}
	p.within = table.Names[0].Name
	if entries, ok := table.Values[0].(*ast.CompositeLit); ok {
		return "var " + p.within + " = " + p.array(entries)
	}
	if value := p.info.Types[table.Values[0]].Value; value != nil && value.Kind() == constant.String && !p.isPart(table.Names[0]) {
		return "var " + p.within + " = " + p.bytes(table.Pos(), constant.StringVal(value))
	}
	return p.text(group) // a constant gets its faults where it is used
}

// isPart reports whether a constant is a repeated part of a table, and no table itself.
func (p *planter) isPart(name *ast.Ident) bool { return strings.Contains(p.source, name.Name+" +") }

func isSampled(i, length int) bool { return i%(1+length/entriesPerTable) == 0 }

func (p *planter) array(table *ast.CompositeLit) string {
	code := p.text(table.Type) + "{"
	for i, entry := range table.Elts {
		if isSampled(i, len(table.Elts)) {
			code += p.node(entry) + ",\n"
		} else {
			code += p.text(entry) + ",\n"
		}
	}
	return code + "}"
}

// bytes returns a table that is a string.
func (p *planter) bytes(at token.Pos, table string) string {
	code, from := "", 0
	for i := range len(table) {
		if isSampled(i, len(table)) {
			right, wrong := strconv.Quote(table[i:i+1]), strconv.Quote(string([]byte{table[i] + 1}))
			code += fmt.Sprintf("%q + faultOr(%d, %s, %s) + ", table[from:i], p.add(at, right, wrong), right, wrong)
			from = i + 1
		}
	}
	return code + strconv.Quote(table[from:])
}

// node returns any part of the source with its faults.
func (p *planter) node(node ast.Node) string {
	switch node := node.(type) {
	case *ast.ArrayType:
		return p.text(node) // its length must stay constant
	case *ast.GenDecl:
		if node.Tok == token.CONST {
			return p.text(node)
		}
	case *ast.KeyValueExpr:
		return p.text(node.Key) + ": " + p.node(node.Value)
	}
	if expr, ok := node.(ast.Expr); ok && p.info.Types[expr].Value != nil {
		return p.constant(expr)
	}
	if comparison, ok := node.(*ast.BinaryExpr); ok && wrongOperators[comparison.Op] != token.ILLEGAL {
		x, y, right, wrong := p.node(comparison.X), p.node(comparison.Y), comparison.Op, wrongOperators[comparison.Op]
		number := p.add(comparison.OpPos, right.String(), wrong.String())
		return fmt.Sprintf("(chosenFault != %d && %s %s %s || chosenFault == %[1]d && %[2]s %[5]s %[4]s)", number, x, right, y, wrong)
	}
	code, at := "", node.Pos()
	ast.Inspect(node, func(child ast.Node) bool {
		if _, isSignature := child.(*ast.FuncType); child != nil && child != node && !isSignature {
			code, at = code+p.between(at, child.Pos())+p.node(child), child.End()
		}
		return child == node
	})
	return code + p.between(at, node.End())
}

// constant adds one to an integer, wrapping round.
func (p *planter) constant(expr ast.Expr) string {
	c := p.info.Types[expr]
	if c.Value.Kind() != constant.Int {
		return p.text(expr)
	}
	name := types.TypeString(types.Default(c.Type), func(pkg *types.Package) string {
		if pkg == p.pkg {
			return ""
		}
		return pkg.Name()
	})
	number := p.add(expr.Pos(), p.text(expr), constant.BinaryOp(c.Value, token.ADD, constant.MakeInt64(1)).String())
	return fmt.Sprintf("(%s(%s) + faultOr[%[1]s](%[3]d, 0, 1))", name, p.text(expr), number)
}
