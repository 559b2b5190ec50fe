package harness

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/build"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"golang.org/x/tools/go/packages"

	"github.com/dictgen/dictgen/gen/spec"
)

// goVersion returns the version that DICTGEN_GO names, or the default.
func goVersion(t *testing.T) spec.GoVersion {
	version := spec.DefaultGo
	if text := os.Getenv("DICTGEN_GO"); text != "" {
		if err := version.Set(text); err != nil {
			t.Fatalf("DICTGEN_GO is %q; %v", text, err)
		}
	}
	return version
}

// checkOlder holds the generated files to the module's version of Go, in language and library.
// It works on a copy without the version in the build lines, which a newer Go would raise to 1.21.
func (m *Module) checkOlder() {
	m.t.Helper()
	alone := AloneAt(m.t, m.Go)
	entries, _ := os.ReadDir(m.Dir)
	for _, entry := range entries {
		content, _ := os.ReadFile(filepath.Join(m.Dir, entry.Name()))
		if bytes.Contains(content, []byte(spec.Marker)) || filepath.Ext(entry.Name()) == ".bin" {
			alone.Write(entry.Name(), bytes.Replace(content, []byte("//go:build go"+m.Go.String()), []byte("//go:build !ignore"), 1))
		}
	}
	vet := alone.Command("go", "vet")
	if out, err := vet.CombinedOutput(); err != nil {
		m.t.Errorf("go vet in a go %v module: %v\n%.20000s", m.Go, err, out)
		return
	}
	loaded, err := packages.Load(&packages.Config{Mode: packages.LoadSyntax, Dir: alone.Dir, Env: vet.Env, Tests: true}, ".")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		m.t.Fatalf("the generated files do not load: %v", err)
	}
	known, err := apiVersions()
	if err != nil {
		m.t.Fatal(err)
	}
	for _, p := range loaded {
		if strings.HasSuffix(p.ID, ".test") { // the go command's own main package
			continue
		}
		for expr, name := range libraryNames(p) {
			if known[name] > m.Go {
				m.t.Errorf("%v: %s came with Go %v", p.Fset.Position(expr.Pos()), name, known[name])
			}
		}
	}
}

// libraryNames gives each use of another package as "path.Name" or "path.Type.Member".
func libraryNames(p *packages.Package) map[ast.Node]string {
	names := map[ast.Node]string{}
	member := func(at ast.Node, owner types.Type, name string) {
		if pointer, ok := owner.(*types.Pointer); ok {
			owner = pointer.Elem()
		}
		if named, ok := types.Unalias(owner).(*types.Named); ok && named.Obj().Pkg() != nil {
			names[at] = named.Obj().Pkg().Path() + "." + named.Obj().Name() + "." + name
		}
	}
	for id, object := range p.TypesInfo.Uses {
		if from := object.Pkg(); from != nil && from != p.Types && object.Parent() == from.Scope() {
			names[id] = from.Path() + "." + object.Name()
		}
	}
	for expr, selection := range p.TypesInfo.Selections {
		member(expr, selection.Recv(), expr.Sel.Name)
	}
	for expr, value := range p.TypesInfo.Types {
		if literal, ok := expr.(*ast.CompositeLit); ok {
			for _, element := range literal.Elts {
				if pair, ok := element.(*ast.KeyValueExpr); ok {
					member(pair, value.Type, types.ExprString(pair.Key))
				}
			}
		}
	}
	return names
}

var apiLine = regexp.MustCompile(`(?m)^pkg ([^ ,]+)[^,\n]*, (?:method \(\*?(\w+).*?\) (\w+)|\w+ (\w+)(?:\S* (?:struct|interface), (\w+))?)`)

// apiVersions gives the version that brought each name of the library, from the installation's api folder.
var apiVersions = sync.OnceValues(func() (map[string]spec.GoVersion, error) {
	versions := map[string]spec.GoVersion{}
	for minor := 0; ; minor++ {
		file := strings.Replace(fmt.Sprintf("go1.%d.txt", minor), ".0.", ".", 1)
		text, err := os.ReadFile(filepath.Join(build.Default.GOROOT, "api", file))
		if os.IsNotExist(err) && minor > int(spec.DefaultGo) {
			return versions, nil
		} else if err != nil {
			return nil, err
		}
		for _, parts := range apiLine.FindAllStringSubmatch(string(text), -1) {
			name := strings.Join(strings.Fields(strings.Join(parts[1:], " ")), ".")
			if _, seen := versions[name]; !seen {
				versions[name] = spec.GoVersion(minor)
			}
		}
	}
})
