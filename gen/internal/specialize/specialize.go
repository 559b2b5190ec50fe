// Package specialize turns the Go of package templates/matcher into one matcher's files.
//
// It rewrites the template's text, so that comments stay with their code, but decides
// by the syntax tree and by what each name refers to. A first pass puts in the plan's
// values, folds what they decide, and renames. A second drops what is not reached.
package specialize

import (
	"bytes"
	"fmt"
	"go/format"
	"path"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/gen/internal/source"
)

// A Request describes one generated Go file. Its names are the template's.
type Request struct {
	Name    source.Name
	Heading string // all that comes before the package clause
	Package string

	Parts []Part
	Extra string   // more declarations, finished, which are also kept only if they are reached
	Roots []string // a type that has a "Type.Member" here keeps no other member that is unused

	Hidden []string // the predeclared names that the user's package hides
	Role   string   // keeps apart, between files, the functions that take their place
}

// A Part is some files of the template, and what their stand-ins stand for.
type Part struct {
	Files []string
	Infix string // goes into the names that the files declare, after the matcher's
	*Bindings
}

// A Result is a finished file.
type Result struct {
	Content     []byte
	Declared    []string // its package-level names
	Needed      []string // those that it leaves to tables or other files
	Predeclared []string // those of Go's that it uses
}

// File returns the file that r describes. An error is a fault in dictgen.
func File(r Request) (*Result, error) {
	t, err := loadTemplate()
	if err != nil {
		return nil, err
	}
	return t.specialize(r)
}

func (t *template) specialize(r Request) (*Result, error) {
	var code strings.Builder
	for _, part := range append(r.Parts, Part{[]string{builtinsFile}, r.Role, new(Bindings)}) {
		w := &rewriter{template: t, Part: part, request: &r}
		for _, name := range part.Files {
			code.WriteString(w.file(t.files[name]))
		}
	}
	names := rewriter{template: t, Part: r.Parts[0], request: &r}
	roots := make([]string, len(r.Roots))
	for i, root := range r.Roots {
		owner, _, _ := strings.Cut(root, ".")
		roots[i] = names.rename(t.pkg.Scope().Lookup(owner)) + root[len(owner):]
	}
	p, err := prune(t.imports, code.String()+r.Extra, roots)
	if err != nil {
		return nil, err
	}

	var out bytes.Buffer
	fmt.Fprintf(&out, "%s\npackage %s\n\n%s\n%s", r.Heading, r.Package, importDecl(p.imports), p.code)
	p.Content, err = format.Source(out.Bytes())
	return &p.Result, err
}

// embedPackage is imported only for its directive.
const embedPackage = "embed"

func importDecl(paths []string) string {
	var standard, others string
	for _, importPath := range paths {
		if importPath == embedPackage {
			standard += "_ "
		}
		if strings.Contains(path.Dir(importPath), "/") {
			others += "\n" + strconv.Quote(importPath) + "\n"
		} else {
			standard += strconv.Quote(importPath) + "\n"
		}
	}
	switch len(paths) {
	case 0:
		return ""
	case 1:
		return "import " + standard
	}
	return "import (\n" + standard + others + ")\n"
}
