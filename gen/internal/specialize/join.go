package specialize

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/scanner"
	"go/token"
	"go/types"
	"path"
	"reflect"
	"slices"
	"strings"
)

// A joiner gathers the declarations of one file, from all the packages.
type joiner struct {
	*template
	Request
	values reflect.Value // of the settings

	roots, assembly map[types.Object]bool
	docs, names     map[types.Object]string

	written map[instance]*output
	outputs []*output
	waiting []func()                  // these write type declarations, once the concrete types of their interfaces are known
	joins   map[types.Object]concrete // by variable
	faults  map[string]string         // errors, by the placeholder that was written for each; one counts only if its placeholder is kept
	err     error

	code      string
	imports   map[string]bool
	rootNames []string
}

// An instance is a declaration with the settings that it is written for.
type instance struct {
	pos   token.Pos
	infix string
}

type output struct {
	instance
	text   string
	public bool
}

// claim returns the place for the text of an instance, or nil if it has been claimed or belongs in another file.
func (j *joiner) claim(i instance) *output {
	file := j.pathOf(i.pos)
	if j.written[i] != nil || !j.Writes(file) && path.Dir(file) != builtinFolder {
		return nil
	}
	j.written[i] = &output{instance: i}
	j.outputs = append(j.outputs, j.written[i])
	return j.written[i]
}

func (j *joiner) addRoot(name string) {
	object := j.lookup(name)
	root := j.use(object)
	if parts := strings.Split(name, "."); len(parts) > 2 {
		root = j.use(j.lookup(parts[0]+"."+parts[1])) + "." + root
	}
	j.rootNames = append(j.rootNames, root)
}

// use returns the generated name of an object, and makes sure that its declaration, if any, is
// written.
func (j *joiner) use(object types.Object) string {
	d := j.declarations[object]
	if d == nil {
		return j.rename(object, "")
	}
	if f, ok := d.Decl.(*ast.FuncDecl); ok {
		return j.function(f, nil)
	}
	if out := j.claim(instance{pos: d.Pos()}); out != nil {
		out.public = j.public[object] && slices.Contains(leadingNames, object.Name())
		j.waiting = append(j.waiting, func() {
			w := &rewriter{joiner: j, pkg: object.Pkg()}
			out.text = w.doc(j.info.Defs[declaredBy(d.Decl)[0]], "") + w.splice(d.Decl)
		})
	}
	return j.rename(object, "")
}

// function returns the generated name of f, and makes sure that f is written. Fixed gives the
// settings that its parameters point to, and each choice of them gets its own copy.
func (j *joiner) function(f *ast.FuncDecl, fixed map[types.Object]*reference) string {
	object, infix := j.info.Defs[f.Name], ""
	for _, param := range j.parameters(f) {
		if fixed[param] != nil {
			infix += fixed[param].infix
		}
	}
	if out := j.claim(instance{f.Pos(), infix}); out != nil {
		w := &rewriter{joiner: j, pkg: object.Pkg(), fixed: fixed, locals: j.localsOf(f)}
		doc, written := w.doc(object, infix), *f
		if j.assembly[object] {
			if written.Body = nil; doc != "" {
				doc += "//\n"
			}
			doc += "//go:noescape\n"
		}
		w.infix = infix
		out.text = doc + w.splice(&written)
	}
	return j.rename(object, infix)
}

// parameters returns the parameters of f, without its receiver.
func (j *joiner) parameters(f *ast.FuncDecl) []*types.Var {
	return slices.Collect(j.info.Defs[f.Name].(*types.Func).Signature().Params().Variables())
}

func (j *joiner) localsOf(node ast.Node) map[string]bool {
	locals := map[string]bool{}
	for id := range identifiers(node) {
		if j.info.Defs[id] != nil && id.Name != "_" {
			locals[id.Name] = true
		}
	}
	return locals
}

// mention writes the declarations that a piece of finished code names, and returns the code.
func (j *joiner) mention(code string) string {
	prefix := j.Binder.Name("")
	if !strings.Contains(code, prefix) {
		return code
	}
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(code)), []byte(code), nil, 0)
	for _, kind, word := s.Scan(); kind != token.EOF; _, kind, word = s.Scan() {
		if name, ok := strings.CutPrefix(word, prefix); ok && kind == token.IDENT && len(j.declarers[name]) == 1 {
			pkg := path.Base(j.declarers[name][0]) + "."
			if object := cmp.Or(j.lookup(pkg+name), j.lookup(pkg+lowered(name))); object != nil {
				j.use(object)
			}
		}
	}
	return code
}

// fault records an error, and returns a placeholder to write in its place. The error is reported
// only if the placeholder survives pruning.
func (j *joiner) fault(pos token.Pos, format string, args ...any) value {
	name := fmt.Sprint("fault_", len(j.faults))
	j.faults[name] = j.positions.Position(pos).String() + ": " + fmt.Sprintf(format, args...)
	return primary(name)
}

// finish writes what is waiting, and puts all in the order of the layers.
func (j *joiner) finish() {
	extra := j.Binder.Extra
	if j.Role == "" {
		extra = slices.Concat(extra, j.Binder.Tables.Accessors)
	}
	rest := j.mention(strings.Join(extra, "\n\n"))
	for i := 0; i < len(j.waiting); i++ {
		j.waiting[i]()
	}
	// The API's types come first, and in each package the file that is named after it.
	layer := func(out *output) int {
		folder, file := path.Split(j.pathOf(out.pos))
		if out.public {
			return 0
		}
		if file == path.Base(folder)+".go" {
			return 2*j.settingsOf(path.Clean(folder)) + 1
		}
		return 2*j.settingsOf(path.Clean(folder)) + 2
	}
	slices.SortStableFunc(j.outputs, func(a, b *output) int {
		return cmp.Or(layer(a)-layer(b), strings.Compare(a.infix, b.infix), cmp.Compare(a.pos, b.pos))
	})
	var code strings.Builder
	for _, out := range j.outputs {
		code.WriteString("\n" + out.text + "\n")
	}
	j.code = code.String() + "\n" + rest
}

// A concrete is the type of a value, which replaces the interface type of any variable that the
// value is assigned to.
type concrete struct {
	name    *types.TypeName
	pointer bool
}

func concreteOf(t types.Type) (c concrete) {
	if pointer, ok := t.(*types.Pointer); ok {
		t, c.pointer = pointer.Elem(), true
	}
	if named, ok := types.Unalias(t).(*types.Named); ok && !types.IsInterface(named) {
		c.name = named.Obj()
	}
	return c
}

// isJoin reports whether a type is a join: an interface between layers, which the specializer
// replaces with its one concrete type.
func isJoin(t types.Type) bool {
	named, ok := t.(*types.Named)
	return ok && types.IsInterface(named) && named.Obj().Pkg() != nil && named.Obj().Pkg().Name() == "occurrence"
}

// assign records the concrete type that a variable of a join is given. It reports false if that
// type is unknown.
func (j *joiner) assign(variable types.Object, v value) bool {
	if variable == nil || !isJoin(variable.Type()) {
		return true
	}
	if v.concrete.name == nil {
		return false
	}
	if old, ok := j.joins[variable]; ok && old != v.concrete {
		j.err = errors.Join(j.err, fmt.Errorf("%s: %s is given both a %s and a %s",
			j.positions.Position(variable.Pos()), variable.Name(), old.name.Name(), v.concrete.name.Name()))
	}
	j.joins[variable] = v.concrete
	return true
}
