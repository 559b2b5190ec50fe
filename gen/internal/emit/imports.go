package emit

import (
	"bytes"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"strings"
)

// renameImports imports packages under other names, which leaves their own to the user's package.
// The code must use those for nothing else.
func renameImports(code []byte, names map[string]string) ([]byte, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "", code, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	for node := range ast.Preorder(file) {
		if id, ok := node.(*ast.Ident); ok && names[id.Name] != "" {
			id.Name = names[id.Name]
		}
	}
	for _, spec := range file.Imports {
		if name := names[strings.Trim(spec.Path.Value, `"`)]; name != "" {
			spec.Name = &ast.Ident{NamePos: spec.Pos(), Name: name}
		}
	}
	var out bytes.Buffer
	err = format.Node(&out, positions, file)
	return out.Bytes(), err
}
