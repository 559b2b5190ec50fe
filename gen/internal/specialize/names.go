package specialize

import (
	"go/token"
	"go/types"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/gen/internal/source"
)

const builtinFolder = "internal/builtin"

// leadingNames are the declarations that open a file.
var leadingNames = []string{"Dict", "Matcher", "Match"}

// publicNames are the API's type names. If the matcher's name is unexported, a private declaration
// with one of these names would collide with them.
var publicNames = []string{"Matcher", "Match", "Set", "Edited"}

func lowered(name string) string { return source.Name(name).Private("") }

func isPackageLevel(object types.Object) bool {
	return object != nil && object.Pkg() != nil && object.Parent() == object.Pkg().Scope()
}

// rename returns the name that an object has in the generated files.
func (j *joiner) rename(object types.Object, infix string) string {
	name := object.Name()
	field, _ := object.(*types.Var)
	switch {
	case j.names[object] != "":
		return j.names[object]
	case field != nil && field.Embedded():
		return j.use(concreteOf(field.Type()).name)
	case !isPackageLevel(object):
		if object.Parent() != nil || j.public[object] || j.roots[object] || !object.Exported() {
			return name
		}
		if name = lowered(name); token.IsKeyword(name) {
			name += "_"
		}
		return name
	case j.public[object]:
		return string(j.Binder.Tables.Name) + strings.TrimPrefix(name, "Dict")
	case folderOf(object.Pkg().Path()) == builtinFolder:
		infix = j.Role
	}
	return j.Binder.Name(j.suffix(folderOf(object.Pkg().Path()), infix+source.Capitalized(name)))
}

// suffix returns the part of a generated name that follows the matcher's name. If another folder
// has claimed the name, the package's name is put before it.
func (j *joiner) suffix(folder, name string) string {
	name = source.Capitalized(name)
	if owner := j.Binder.Owners[name]; owner != "" && owner != folder || slices.Contains(publicNames, name) {
		return source.Capitalized(path.Base(folder)) + name
	}
	j.Binder.Owners[name] = folder
	return name
}

// predeclared returns what to write for a predeclared name, which differs if the user's package
// hides it.
func (j *joiner) predeclared(name string) string {
	if slices.Contains(j.Hidden, name) {
		switch name {
		case "any":
			return "interface{}"
		case "min":
			return j.use(j.lookup("builtin.Lesser"))
		case "max":
			return j.use(j.lookup("builtin.Greater"))
		}
	}
	return name
}

// doc returns the comment of a declaration, with its new name and without directives.
func (w *rewriter) doc(object types.Object, infix string) string {
	if doc := w.docs[object]; doc != "" {
		return doc + "\n"
	}
	d := w.declarations[object]
	var lines []string
	if d.doc != nil {
		for _, line := range d.doc.List {
			if strings.HasPrefix(line.Text, "// ") || strings.HasPrefix(line.Text, "//\t") || line.Text == "//" {
				lines = append(lines, line.Text+"\n")
			}
		}
	}
	doc := strings.TrimSuffix(strings.Join(lines, ""), "//\n")
	for _, start := range []string{"// ", "// A ", "// An "} {
		if rest, ok := strings.CutPrefix(doc, start+object.Name()+" "); ok {
			doc = "// " + w.rename(object, infix) + " " + rest
		}
	}
	return w.comments(doc)
}

var docLink = regexp.MustCompile(`\B\[[A-Za-z][\w.]*\]`)

// comments rewrites the doc links in a text to the generated names. Only names in the API stay
// links.
func (w *rewriter) comments(text string) string {
	if !strings.Contains(text, "//") {
		return text
	}
	return docLink.ReplaceAllStringFunc(text, func(link string) string {
		name := link[1 : len(link)-1]
		first, _, _ := strings.Cut(name, ".")
		if w.pkg.Scope().Lookup(first) != nil {
			name = w.pkg.Name() + "." + name
		}
		object := w.lookup(name)
		if object == nil {
			return link
		}
		renamed := w.rename(object, "")
		if !isPackageLevel(object) {
			renamed = w.rename(w.lookup(name[:strings.LastIndex(name, ".")]), "") + "." + renamed
		}
		if w.public[object] {
			return "[" + renamed + "]"
		}
		return renamed
	})
}
