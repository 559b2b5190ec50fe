package target

import (
	"fmt"
	"go/ast"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"go/types"
	"path"
	"slices"

	"github.com/dictgen/dictgen/gen"
)

// A Package is the files that a matcher will be compiled with.
type Package struct {
	Dir       string
	positions *token.FileSet
	files     []file
	tags      constraint.Expr // of the matcher; nil for none
}

// CheckAssembly fails if the package cannot hold Go assembly.
func (p *Package) CheckAssembly() error {
	for _, file := range p.files {
		for _, spec := range file.Imports {
			if importPath(spec) == "C" {
				return fmt.Errorf("%s: the package uses cgo, so it cannot hold Go assembly; drop -simd, or give -o a file in a package of its own", p.place(spec))
			}
		}
	}
	return nil
}

// CheckNames fails if the generated files and the package use one name for two things.
func (p *Package) CheckNames(out *gen.Output) error {
	imported := map[string]bool{}
	for _, generated := range out.Files {
		if path.Ext(generated.Name) != ".go" {
			continue
		}
		syntax, _ := parser.ParseFile(token.NewFileSet(), "", generated.Content, parser.ImportsOnly)
		for _, spec := range syntax.Imports {
			imported[generatedImportName(spec)] = true
		}
	}
	generates := func(name string) bool { return name != "_" && name != "init" && slices.Contains(out.Declared, name) }
	dependencies := p.dependencies()
	for _, file := range p.files {
		for _, spec := range file.Imports {
			for _, name := range dependencies.names(file, spec, p.tags) {
				if generates(name) {
					return fmt.Errorf("%s: %s is imported here, and the matcher would declare it; give another -name", p.place(spec), name)
				}
			}
		}
		for _, id := range declared(file.File) {
			switch {
			case generates(id.Name) && ast.IsGenerated(file.File):
				return fmt.Errorf("%s: %s is declared here, and the matcher would declare it again; give another -name, or remove this generated file if it is an old one", p.place(id), id.Name)
			case generates(id.Name):
				return fmt.Errorf("%s: %s is declared here, and the matcher would declare it again; give another -name, or rename this one", p.place(id), id.Name)
			case slices.Contains(out.Predeclared, id.Name):
				return fmt.Errorf("%s: this %s hides Go's own, which the generated code uses; rename it, or give -o a file in another package", p.place(id), id.Name)
			case id.Name != "_" && imported[id.Name]:
				return fmt.Errorf("%s: %s is declared here, and the generated code imports a package of that name; rename it, or give -o a file in another package", p.place(id), id.Name)
			}
		}
	}
	return nil
}

// Hidden returns the predeclared names that the package declares for itself.
func (p *Package) Hidden() []string {
	var names []string
	for _, file := range p.files {
		for _, id := range declared(file.File) {
			if types.Universe.Lookup(id.Name) != nil {
				names = append(names, id.Name)
			}
		}
	}
	return names
}

// Lacks returns a function that reports whether a name is certainly not in scope in the package. If
// the package has no files yet, the function always reports false.
func (p *Package) Lacks() func(name string) bool {
	names, known := map[string]bool{}, len(p.files) > 0
	for _, file := range p.files {
		for _, id := range declared(file.File) {
			names[id.Name] = true
		}
	}
	return func(name string) bool { return known && !names[name] && types.Universe.Lookup(name) == nil }
}

func (p *Package) place(node ast.Node) string {
	position := p.positions.PositionFor(node.Pos(), false)
	return fmt.Sprintf("%s:%d", position.Filename, position.Line)
}

// generatedImportName returns the name of an import in a generated file, where each package is named by the end of its path.
func generatedImportName(spec *ast.ImportSpec) string {
	if spec.Name != nil {
		return spec.Name.Name
	}
	return path.Base(importPath(spec))
}

// declared returns the package-level names of a file.
func declared(file *ast.File) []*ast.Ident {
	var names []*ast.Ident
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			if decl.Recv == nil {
				names = append(names, decl.Name)
			}
		case *ast.GenDecl:
			for _, spec := range decl.Specs {
				switch spec := spec.(type) {
				case *ast.TypeSpec:
					names = append(names, spec.Name)
				case *ast.ValueSpec:
					names = append(names, spec.Names...)
				}
			}
		}
	}
	return names
}
