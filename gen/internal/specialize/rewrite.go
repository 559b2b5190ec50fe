package specialize

import (
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"
)

// A rewriter makes the first pass over one part.
type rewriter struct {
	*template
	Part
	request *Request

	arguments map[types.Object]value // inside a function that is written in place
	onward    string                 // inside a loop that runs once: what takes the place of continue
}

func (w *rewriter) file(file *ast.File) string {
	var out strings.Builder
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			if w.inlined[w.info.Defs[decl.Name]] == nil {
				out.WriteString("\n" + w.function(decl) + "\n")
			}
		case *ast.GenDecl:
			if decl.Tok != token.IMPORT {
				out.WriteString("\n" + w.general(decl) + "\n")
			}
		}
	}
	return out.String()
}

func (w *rewriter) function(f *ast.FuncDecl) string {
	name := f.Name.Name
	if f.Recv != nil {
		name = types.ExprString(f.Recv.List[0].Type) + "." + name
	}
	doc := w.doc(name, f.Doc)
	if !w.byName[name].assembly {
		return doc + w.splice(f)
	}
	if doc != "" {
		doc += "//\n"
	}
	declared := *f
	declared.Body = nil
	return doc + "//go:noescape\n" + w.splice(&declared)
}

func (w *rewriter) general(decl *ast.GenDecl) string {
	if isStandIn(w.positions.File(decl.Pos()).Name()) { // its comment is about the template
		return w.splice(decl)
	}
	name := ""
	if spec, ok := decl.Specs[0].(*ast.ValueSpec); ok {
		name = spec.Names[0].Name
	}
	return w.doc(name, decl.Doc) + w.splice(decl)
}

func (w *rewriter) doc(name string, doc *ast.CommentGroup) string {
	if bound := w.byName[name].doc; bound != "" {
		return bound + "\n"
	}
	if doc == nil {
		return ""
	}
	return w.between(doc.Pos(), doc.End()) + "\n"
}

// node returns the new text of any node.
func (w *rewriter) node(node ast.Node) string {
	switch node := node.(type) {
	case *ast.BlockStmt:
		return w.block(node)
	case *ast.ValueSpec:
		if object := w.info.Defs[node.Names[0]]; w.isBindable(object) {
			if code := w.byName[object.Name()].code; code != "" {
				return w.rename(object) + " = " + code
			}
			return w.rename(object) + " = unbound_" + object.Name() // which is an error if it is reached
		}
	case ast.Expr:
		return w.expr(node).text
	}
	return w.splice(node)
}

// splice returns the text of a node as it stands, with the new text of its children.
func (w *rewriter) splice(node ast.Node) string {
	var children []ast.Node
	ast.Inspect(node, func(child ast.Node) bool {
		switch child.(type) {
		case nil, *ast.CommentGroup:
			return false
		case *ast.FuncType: // in a declaration, it lies round the name
			return true
		}
		if child != node {
			children = append(children, child)
		}
		return child == node
	})
	var out strings.Builder
	at := node.Pos()
	for _, child := range children {
		out.WriteString(w.between(at, child.Pos()) + w.node(child))
		at = child.End()
	}
	return out.String() + w.between(at, node.End())
}

var word = regexp.MustCompile(`\w*[dD]ict\w*`)

// between returns text that holds only punctuation and comments, with the new names in the comments.
func (w *rewriter) between(from, to token.Pos) string {
	text := w.text(from, to)
	if !strings.Contains(text, "ict") {
		return text
	}
	return word.ReplaceAllStringFunc(text, func(name string) string {
		if object := w.pkg.Scope().Lookup(name); object != nil {
			return w.rename(object)
		}
		return name
	})
}

func (w *rewriter) isPackageLevel(object types.Object) bool {
	return object != nil && object.Parent() == w.pkg.Scope()
}

func (w *rewriter) isBindable(object types.Object) bool {
	return w.isPackageLevel(object) && isStandIn(w.fileOf(object))
}

// rename returns the name that a package-level object has in the generated files.
func (w *rewriter) rename(object types.Object) string {
	name, infix := object.Name(), ""
	if slices.Contains(w.Files, w.fileOf(object)) {
		infix = w.Infix
	}
	if bound := w.byName[name].name; bound != "" {
		return bound
	}
	if rest, ok := strings.CutPrefix(name, "dict"); ok {
		return w.request.Name.Private(infix + rest)
	}
	if rest, ok := strings.CutPrefix(name, "Dict"); ok {
		return string(w.request.Name) + rest
	}
	return name
}

// predeclared returns what takes the place of one of Go's names.
func (w *rewriter) predeclared(name string) string {
	if slices.Contains(w.request.Hidden, name) {
		switch name {
		case "any":
			return "interface{}"
		case "min":
			return w.request.Name.Private(w.request.Role + "Lesser")
		case "max":
			return w.request.Name.Private(w.request.Role + "Greater")
		}
	}
	return name
}
