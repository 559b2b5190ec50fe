package list

import (
	goparser "go/parser"
	"go/scanner"
	"go/token"
	"math/bits"

	"github.com/dictgen/dictgen/gen/list/internal/nodecount"
)

// The prices are bytes of live heap where a pointer has 8. They follow from the sizes of the
// types, and are floors, so that no list which fits is refused.
const (
	nodePrice        = 72  // a node, and its place in its parent
	yamlNodePrice    = 176 // a yaml.Node, its place and its text
	yamlCommentPrice = 300 // in an array that is copied as it grows
	tomlNodePrice    = 56  // a node in the library's array
	tomlMemberPrice  = 120 // the value's node, and an entry of tomlReader.members
	goLiteralPrice   = 72  // an ast.BasicLit, and its place
	goNamePrice      = 48  // an ast.Ident
	goBracePrice     = 80  // an ast.CompositeLit
	goOperatorPrice  = 48  // an ast.KeyValueExpr or BinaryExpr
)

// A budget is a reader that knows how much memory there is.
type budget interface{ Fits(bytes int64) error }

// A treeMemory counts what the trees of one file take.
type treeMemory struct {
	budget        budget // nil if there is no limit
	held, checked int64
}

// hold counts more bytes of tree, and asks the budget after each mebibyte.
func (p *parser) hold(bytes int64) error {
	m := &p.memory
	if m.held += bytes; m.held-m.checked < 1<<20 {
		return nil
	}
	m.checked = m.held
	return p.fits(0)
}

// fits returns an error if there is no room for that many more bytes.
func (p *parser) fits(more int64) error {
	if p.memory.budget == nil {
		return nil
	}
	if err := p.memory.budget.Fits((p.memory.held + more) * bits.UintSize / 64); err != nil {
		return limitError{p.errorf(noLine, "%v", err)}
	}
	return nil
}

// The parsers of YAML, TOML and Go cannot be stopped halfway, so these three price their trees beforehand.

func (p *parser) holdYAMLSyntax(text string) error {
	if p.memory.budget == nil {
		return nil
	}
	largest, all, comments := nodecount.YAML(text)
	p.memory.held += largest*yamlNodePrice + comments*yamlCommentPrice
	return p.fits(all * nodePrice)
}

func (p *parser) holdTOMLSyntax(text string) error {
	if p.memory.budget == nil {
		return nil
	}
	// The library doubles its array, and holds the old one while it copies.
	array := int64(tomlNodePrice) << bits.Len64(uint64(nodecount.TOML(text)))
	p.memory.held += array
	return p.fits(array / 2)
}

func (p *parser) holdGoSyntax(text string) error {
	if p.memory.budget == nil {
		return nil
	}
	files, source := token.NewFileSet(), []byte(text)
	if _, err := goparser.ParseFile(files, "", source, goparser.PackageClauseOnly); err != nil {
		return nil // the parser will stop there too, and say why
	}
	var s scanner.Scanner
	s.Init(files.AddFile("", -1, len(source)), source, nil, 0)
	for {
		switch _, t, literal := s.Scan(); {
		case t == token.EOF:
			return p.fits(int64(len(source))) // the parser has a copy of its own
		case t == token.IDENT:
			p.memory.held += goNamePrice + int64(len(literal))
		case t.IsLiteral():
			p.memory.held += goLiteralPrice + int64(len(literal))
		case t == token.LBRACE:
			p.memory.held += goBracePrice
		case t == token.COLON || t == token.LPAREN || t.Precedence() > token.LowestPrec:
			p.memory.held += goOperatorPrice
		}
	}
}
