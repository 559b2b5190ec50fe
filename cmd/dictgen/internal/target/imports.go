package target

import (
	"go/ast"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/mod/module"
	"golang.org/x/tools/go/packages"
)

// dependencies holds, by import path, the imported packages that are on this machine.
type dependencies map[string]*packages.Package

// dependencies finds the packages that are imported under their own name or a dot.
func (p *Package) dependencies() dependencies {
	missing := map[string]bool{}
	for _, file := range p.files {
		for _, spec := range file.Imports {
			if path := importPath(spec); (spec.Name == nil || spec.Name.Name == ".") && path != "C" && module.CheckImportPath(path) == nil {
				missing[path] = true
			}
		}
	}
	found := dependencies{}
	for _, mod := range []string{"readonly", "vendor"} {
		if len(missing) == 0 {
			break
		}
		for _, pkg := range list(p.Dir, mod, slices.Sorted(maps.Keys(missing))...) {
			if pkg.Dir != "" {
				found[pkg.PkgPath] = pkg
				delete(missing, pkg.PkgPath)
			}
		}
	}
	return found
}

// names returns the names that an import brings into a file, in the builds that tags allows.
func (d dependencies) names(importer file, spec *ast.ImportSpec, tags constraint.Expr) []string {
	pkg := d[importPath(spec)]
	switch {
	case spec.Name != nil && spec.Name.Name == "." && pkg != nil:
		return exported(pkg, and(tags, importer.tags))
	case spec.Name != nil:
		return []string{spec.Name.Name}
	case pkg != nil && pkg.Name != "":
		return []string{pkg.Name}
	}
	return []string{likelyName(importer, importPath(spec))}
}

// exported returns the names that a package exports on any platform that tags allows.
func exported(pkg *packages.Package, tags constraint.Expr) []string {
	var names []string
	for path, content := range goFiles(pkg.Dir) {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, ok := parseFile(token.NewFileSet(), path, content, parser.ParseComments)
		if !ok || pkg.Name != "" && file.Name.Name != pkg.Name || exclusive(tags, file.tags) {
			continue
		}
		for _, id := range declared(file.File) {
			if id.IsExported() {
				names = append(names, id.Name)
			}
		}
	}
	return names
}

// likelyName guesses the name of a package that is not on this machine. If the file uses the last
// element of the path as a qualifier, that is the name. Otherwise it follows the custom of leaving
// out a major version and a "go-" or "-go".
func likelyName(importer file, importPath string) string {
	last := path.Base(importPath)
	for node := range ast.Preorder(importer.File) {
		if selector, ok := node.(*ast.SelectorExpr); ok {
			if qualifier, ok := selector.X.(*ast.Ident); ok && qualifier.Name == last {
				return last
			}
		}
	}
	unversioned, _, _ := module.SplitPathVersion(importPath)
	return strings.TrimSuffix(strings.TrimPrefix(path.Base(unversioned), "go-"), "-go")
}

func importPath(spec *ast.ImportSpec) string {
	path, _ := strconv.Unquote(spec.Path.Value)
	return path
}
