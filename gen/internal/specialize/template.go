package specialize

import (
	"go/ast"
	"go/token"
	"go/types"
	"io/fs"
	"path"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/templates"
	"github.com/dictgen/dictgen/templates/matcher"
)

const templatePath = "github.com/dictgen/dictgen/templates/"

// A template is the parsed packages. Each is checked when it is first needed.
type template struct {
	*unit
	settings reflect.Type // a struct with a field for each package that has settings

	mutex        sync.Mutex
	files        map[string][]*ast.File // by folder
	folders      map[string]string      // by package name
	packages     map[string]*types.Package
	declarers    map[string][]string // the folders that declare a name, which is capitalized
	declarations map[types.Object]*declaration
	fields       map[types.Object]*ast.Field
	public       map[types.Object]bool // members included
}

// A declaration is a function, or a group of other things.
type declaration struct {
	ast.Decl
	doc *ast.CommentGroup
}

var loadTemplate = sync.OnceValues(func() (*template, error) {
	return newTemplate(templates.Files, reflect.TypeFor[matcher.Settings]())
})

func newTemplate(source fs.FS, settings reflect.Type) (*template, error) {
	t := &template{
		unit: newUnit(), settings: settings, files: map[string][]*ast.File{}, folders: map[string]string{}, packages: map[string]*types.Package{},
		declarers: map[string][]string{}, declarations: map[types.Object]*declaration{}, fields: map[types.Object]*ast.Field{}, public: map[types.Object]bool{},
	}
	err := fs.WalkDir(source, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" || strings.HasPrefix(name, "internal/") && strings.HasSuffix(name, "_test.go") {
			return err
		}
		text, err := fs.ReadFile(source, name)
		if err != nil {
			return err
		}
		file, err := t.parse(name, strings.ReplaceAll(string(text), "\r\n", "\n"))
		if folder := path.Dir(name); err == nil && file.Name.Name == path.Base(folder) {
			t.files[folder], t.folders[file.Name.Name] = append(t.files[folder], file), folder
			for _, decl := range file.Decls {
				for _, id := range declaredBy(decl) {
					t.declare(folder, id.Name)
				}
			}
		}
		return err
	})
	return t, err
}

func folderOf(importPath string) string { return strings.TrimPrefix(importPath, templatePath) }

func (t *template) declare(folder, name string) {
	if name = source.Capitalized(name); !slices.Contains(t.declarers[name], folder) {
		t.declarers[name] = append(t.declarers[name], folder)
	}
}

// declaredBy returns the package-level names in a declaration.
func declaredBy(decl ast.Decl) (names []*ast.Ident) {
	if f, ok := decl.(*ast.FuncDecl); ok {
		if f.Recv != nil {
			return nil
		}
		return []*ast.Ident{f.Name}
	}
	for _, spec := range decl.(*ast.GenDecl).Specs {
		switch spec := spec.(type) {
		case *ast.ValueSpec:
			names = append(names, spec.Names...)
		case *ast.TypeSpec:
			names = append(names, spec.Name)
		}
	}
	return names
}

// Import implements [types.Importer].
func (t *template) Import(importPath string) (*types.Package, error) {
	folder := folderOf(importPath)
	if t.files[folder] == nil {
		return emptyPackages{}.Import(importPath)
	}
	if t.packages[folder] == nil {
		t.packages[folder] = t.check(importPath, t, t.files[folder]...)
		for _, file := range t.files[folder] {
			t.index(file)
		}
	}
	return t.packages[folder], nil
}

func (t *template) index(file *ast.File) {
	for node := range ast.Preorder(file) {
		if record, ok := node.(*ast.StructType); ok {
			for _, field := range record.Fields.List {
				for _, id := range field.Names {
					t.fields[t.info.Defs[id]] = field
				}
			}
		}
	}
	for _, decl := range file.Decls {
		if f, ok := decl.(*ast.FuncDecl); ok {
			t.declarations[t.info.Defs[f.Name]] = &declaration{f, f.Doc}
			continue
		}
		d := &declaration{decl, decl.(*ast.GenDecl).Doc}
		for _, id := range declaredBy(decl) {
			if t.declarations[t.info.Defs[id]] = d; d.has("public") {
				t.publish(t.info.Defs[id])
			}
		}
	}
}

func (t *template) publish(object types.Object) {
	t.public[object] = true
	if named, ok := object.Type().(*types.Named); ok {
		for method := range named.Methods() {
			t.public[method] = true
		}
		if record, ok := named.Underlying().(*types.Struct); ok {
			for field := range record.Fields() {
				t.public[field] = true
			}
		}
	}
}

// directive returns what follows //dictgen:name in the declaration's comment.
func (d *declaration) directive(name string) (argument string, found bool) {
	if d != nil && d.doc != nil {
		for _, line := range d.doc.List {
			if rest, ok := strings.CutPrefix(line.Text, "//dictgen:"+name); ok {
				return strings.TrimSpace(rest), true
			}
		}
	}
	return "", false
}

func (d *declaration) has(directive string) bool {
	_, found := d.directive(directive)
	return found
}

// lookup returns what "package.Name" or "package.Type.Member" names, or nil.
func (t *template) lookup(name string) types.Object {
	parts := strings.Split(name, ".")
	if t.folders[parts[0]] == "" || len(parts) < 2 {
		return nil
	}
	pkg, _ := t.Import(templatePath + t.folders[parts[0]])
	object := pkg.Scope().Lookup(parts[1])
	if len(parts) > 2 && object != nil {
		object, _, _ = types.LookupFieldOrMethod(object.Type(), true, pkg, parts[2])
	}
	return origin(object)
}

func (t *template) pathOf(pos token.Pos) string { return t.positions.File(pos).Name() }

// settingsOf returns the index of a folder's field in the struct of settings, or the number of
// fields if it has none.
func (t *template) settingsOf(folder string) (i int) {
	for i < t.settings.NumField() && folderOf(t.settings.Field(i).Type.PkgPath()) != folder {
		i++
	}
	return i
}
