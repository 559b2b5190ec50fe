package source

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"path"
	"slices"
	"strconv"
	"strings"
)

// importable lists the packages that templates may use.
var importable = []string{
	"bytes", "cmp", "crypto/sha256", "encoding/hex", "errors", "fmt", "hash/fnv", "io", "iter", "math", "math/bits", "os", "slices",
	"strconv", "strings", "sync/atomic", "testing", "testing/iotest", "unicode", "unicode/utf8", "unsafe",
	"github.com/dictgen/dictgen/automaton",
}

const clause = "package p\n"

func parse(code []byte) (*token.FileSet, *ast.File, error) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", append([]byte(clause), code...), parser.ParseComments)
	if err != nil {
		return nil, nil, fmt.Errorf("the generated code does not parse, which is a fault in dictgen: %w", err)
	}
	return files, file, nil
}

// File returns a formatted file: the heading, a package clause, the imports
// that the declarations in code need, and code. It also returns the
// package-level names that they declare.
func File(heading, pkg string, code []byte) (content []byte, declared []string, err error) {
	_, file, err := parse(code)
	if err != nil {
		return nil, nil, err
	}
	for _, p := range pieces(file) {
		if p.owner == "" {
			declared = append(declared, p.names...)
		}
	}
	var imports string
	for _, importPath := range importable {
		if !slices.ContainsFunc(file.Unresolved, func(id *ast.Ident) bool { return id.Name == path.Base(importPath) }) {
			continue
		}
		if strings.Contains(importPath, ".") {
			imports += "\n"
		}
		imports += strconv.Quote(importPath) + "\n"
	}
	var out bytes.Buffer
	fmt.Fprintf(&out, "%s\npackage %s\n\n", heading, pkg)
	if strings.Count(imports, "\n") == 1 {
		fmt.Fprintf(&out, "import %s\n", imports)
	} else if imports != "" {
		fmt.Fprintf(&out, "import (\n%s)\n\n", imports)
	}
	out.Write(code)
	content, err = format.Source(out.Bytes())
	return content, declared, err
}
