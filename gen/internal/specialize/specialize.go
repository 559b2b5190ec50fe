// Package specialize turns the packages of the template into one matcher's files.
// The comment of package templates/matcher has the rules that it follows.
//
// It rewrites the template's text, so that comments stay with their code, but decides by the
// syntax tree and by what each name refers to. A first pass starts from the roots, puts in the
// settings, folds what they decide, and writes what is then called. A second drops what is not used.
package specialize

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"go/format"
	"go/types"
	"maps"
	"path"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/gen/internal/setting"
)

// A Request describes one generated Go file. It names a declaration as "package.Name" or "package.Type.Member".
type Request struct {
	Heading string // all that comes before the package clause
	Package string

	Binder   *setting.Binder
	Roots    []string
	Writes   func(path string) bool // whether the declarations of a template file belong in this one
	Docs     map[string]string      // comments that replace the template's
	Names    map[string]string      // names that do not start with the matcher's
	Assembly []string               // the functions whose bodies are in an assembly file

	Hidden []string // the predeclared names that the user's package hides
	Role   string   // makes the names of their replacements differ between files; empty for the matcher's own file
}

// A File is a finished generated file.
type File struct {
	Suffix      string // what its name has in the place of the matcher's ".go"
	Content     []byte
	Declared    []string // its package-level names
	Needed      []string // the names that it uses, and that tables or other files must declare
	Predeclared []string // the predeclared names that it uses
}

// Write returns the file that r describes. An error is a fault in dictgen.
func Write(r Request) (*File, error) {
	t, err := loadTemplate()
	if err != nil {
		return nil, err
	}
	return t.specialize(r, reflect.ValueOf(r.Binder.Settings).Elem())
}

func (t *template) specialize(r Request, settings reflect.Value) (*File, error) {
	j, err := t.join(r, settings)
	if err != nil {
		return nil, fmt.Errorf("%w, which is a fault in dictgen", err)
	}
	p, err := prune(slices.Sorted(maps.Keys(j.imports)), j.code, j.rootNames)
	if err != nil {
		return nil, err
	}
	for _, name := range p.Needed {
		if fault, ok := j.faults[name]; ok {
			return nil, fmt.Errorf("%s, which is a fault in dictgen", fault)
		}
	}
	var out bytes.Buffer
	fmt.Fprintf(&out, "%s\npackage %s\n\n%s\n%s", r.Heading, r.Package, importDecl(p.imports), p.code)
	p.Content, err = format.Source(out.Bytes())
	return &p.File, err
}

// join makes the first pass.
func (t *template) join(r Request, settings reflect.Value) (*joiner, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	j := &joiner{
		template: t, Request: r, values: settings, imports: map[string]bool{}, faults: map[string]string{},
		written: map[instance]*output{}, joins: map[types.Object]concrete{},
		roots: map[types.Object]bool{}, docs: map[types.Object]string{}, names: map[types.Object]string{}, assembly: map[types.Object]bool{},
	}
	find := func(name string) types.Object {
		object := t.lookup(name)
		if object == nil {
			j.err = errors.Join(j.err, fmt.Errorf("the template has no %s", name))
		}
		return object
	}
	for name, doc := range r.Docs {
		j.docs[find(name)] = doc
	}
	for name, to := range r.Names {
		j.names[find(name)] = to
	}
	for _, name := range r.Assembly {
		j.assembly[find(name)] = true
	}
	for _, name := range r.Roots {
		j.roots[find(name)] = true
	}
	if j.err != nil {
		return nil, j.err
	}
	for _, name := range r.Roots {
		j.addRoot(name)
	}
	j.finish()
	return j, cmp.Or(r.Binder.Err(), j.err)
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
