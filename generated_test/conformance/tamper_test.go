package conformance

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
)

// copyExample returns a module that holds the redact example, with edit applied to one of its files.
func copyExample(t *testing.T, name string, edit func([]byte) []byte) *harness.Module {
	module := harness.AloneAt(t, spec.DefaultGo)
	if err := os.CopyFS(module.Dir, os.DirFS("../../examples/redact")); err != nil {
		t.Fatal(err)
	}
	content, err := os.ReadFile(filepath.Join(module.Dir, name))
	if err != nil {
		t.Fatal(err)
	}
	module.Write(name, edit(content))
	return module
}

// A table is an array of numbers, with its last entry, or a string of packed ones, with its last piece.
type table struct {
	name string
	last *ast.BasicLit
}

func findTables(t *testing.T, code []byte) (tables []table) {
	file, err := parser.ParseFile(token.NewFileSet(), "", code, 0)
	if err != nil {
		t.Fatal(err)
	}
	ast.Inspect(file, func(node ast.Node) bool {
		if value, ok := node.(*ast.ValueSpec); ok && len(value.Values) == 1 {
			name, last := value.Names[0].Name, value.Values[0]
			if array, ok := last.(*ast.CompositeLit); ok && len(array.Elts) > 0 && !strings.HasSuffix(types.ExprString(array.Type), "string") {
				last = array.Elts[len(array.Elts)-1]
			} else if !strings.HasSuffix(name, "Data") {
				return false
			}
			if sum, ok := last.(*ast.BinaryExpr); ok {
				last = sum.Y
			}
			if literal, ok := last.(*ast.BasicLit); ok {
				tables = append(tables, table{name, literal})
			}
		}
		_, inFunction := node.(*ast.FuncDecl)
		return !inFunction
	})
	return tables
}

// corrupt flips the lowest bit of the table's last entry.
func (table table) corrupt(t *testing.T, code []byte) []byte {
	flipped := table.last.Value + "^1"
	if table.last.Kind == token.STRING {
		text, err := strconv.Unquote(table.last.Value)
		if err != nil {
			t.Fatal(err)
		}
		data := []byte(text)
		data[len(data)-1] ^= 1
		flipped = strconv.Quote(string(data))
	}
	start := int(table.last.Pos()) - 1 // positions count from 1
	return slices.Concat(code[:start], []byte(flipped), code[start+len(table.last.Value):])
}

func TestCorruptTablesFail(t *testing.T) {
	t.Parallel()
	var tables []table
	module := copyExample(t, "confidential_dict.go", func(code []byte) []byte {
		tables = findTables(t, code)
		for _, table := range slices.Backward(tables) {
			code = table.corrupt(t, code)
		}
		return code
	})
	output, err := module.Test("-run=Recorded/tables")
	if err == nil || len(tables) == 0 {
		t.Fatalf("the test passes with %d corrupt tables:\n%s", len(tables), output)
	}
	for _, table := range tables {
		if !strings.Contains(output, table.name+" is not as it was generated") {
			t.Errorf("the test misses a change in %s:\n%s", table.name, output)
		}
	}
}

func TestChangedListFails(t *testing.T) {
	t.Parallel()
	const list = "confidential.txt"
	module := copyExample(t, list, func(text []byte) []byte {
		return bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r"), nil), []byte("\n"), []byte("\r\n"))
	})
	module.MustPass("-run=Recorded") // git may change line ends

	module.Write(list, []byte("another name\n"))
	if output, err := module.Test("-run=Recorded"); err == nil || !strings.Contains(output, "run go generate") {
		t.Errorf("with another list, got %v:\n%s", err, output)
	}

	if err := os.Remove(filepath.Join(module.Dir, list)); err != nil {
		t.Fatal(err)
	}
	module.MustPass("-run=Recorded") // as in a vendored copy
}
