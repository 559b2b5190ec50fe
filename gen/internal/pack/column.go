package pack

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strconv"
)

const (
	// MaxArray is the most entries of a column that is written as an array.
	MaxArray = 1 << 14
	// MaxHotArray is the same for transitions. An array is quicker to read, and this many compile in half a second.
	MaxHotArray = 1 << 17
)

// A Column is a table of numbers.
type Column struct {
	// At returns the Go expression for the entry at an index.
	At func(index string) string
}

func constant(value uint64) *Column {
	return &Column{func(string) string { return strconv.FormatUint(value, 10) }}
}

// Column adds a table of ints in the narrowest type. The doc follows its name in a comment.
func (s *Set) Column(suffix, doc string, values []uint64) *Column {
	return s.column(suffix, doc, values, nil, MaxArray)
}

// ColumnOrConstant needs no table if all the entries from first on are equal.
func (s *Set) ColumnOrConstant(suffix, doc string, values []uint64, first int) *Column {
	if rest := values[min(first, len(values)-1):]; slices.Min(rest) == slices.Max(rest) {
		return constant(rest[0])
	}
	return s.Column(suffix, doc, values)
}

// column takes a comment for each of the equal rows of an array, or nil.
func (s *Set) column(suffix, doc string, values []uint64, rows []string, maxArray int) *Column {
	if !s.Embed && len(values) <= maxArray {
		a := s.array(suffix, doc, values)
		a.rows = rows
		return &Column{func(index string) string { return "int(" + a.name + "[" + unconverted(index) + "])" }}
	}
	name, width := s.Name.Private(suffix), Width(slices.Max(values))
	blob := s.packed(suffix, fmt.Sprintf("packs the entries of %s.", name), values, width, s.Flip(width))
	s.Accessors = append(s.Accessors, fmt.Sprintf("// %s %s\nfunc %[1]s(i int) int {\n%[3]s\n}", name, doc, reading(blob, width, "int", s.Flip(width))))
	return &Column{func(index string) string { return name + "(" + index + ")" }}
}

// Words adds a table of uint64s.
func (s *Set) Words(suffix, doc string, values []uint64) *Column {
	if !s.Embed && len(values) <= MaxArray {
		a := s.array(suffix, doc, values)
		a.hex = true
		return &Column{func(index string) string { return a.widened(index) }}
	}
	width := Width(slices.Max(values))
	flip := s.Flip(min(width, 4)) // a wider constant would take an instruction of its own
	blob := s.packed(suffix, doc, values, width, flip)
	// A function round the load would be too large to inline.
	return &Column{func(index string) string { return s.load(blob, index, width, flip) }}
}

// packed adds a string of numbers, with room to load a word that starts with each or, if it is wider than four bytes, ends with it.
func (s *Set) packed(suffix, doc string, values []uint64, width int, flip uint64) *Blob {
	data := make([]byte, 0, width*len(values)+8)
	if width > 4 {
		data = appendPacked(data, s.Flip(8), 8-width)
	}
	for _, value := range values {
		data = appendPacked(data, value^flip, width)
	}
	if width == 3 {
		data = appendPacked(data, s.Flip(1), 1)
	}
	return s.blob(suffix, doc, data)
}

// load returns the expression, a uint64, for an entry of a packed string.
func (s *Set) load(blob *Blob, index string, width int, flip uint64) string {
	size := (width + 3) &^ 3
	if width == 2 {
		size = 2
	}
	bytes := fmt.Sprintf("%s[%d*(%s):][:%d]", blob.Expr(), width, index, size)
	if token.IsIdentifier(index) {
		bytes = fmt.Sprintf("%s[%d*%s:%[2]d*%s+%d]", blob.Expr(), width, index, size)
	}
	code := fmt.Sprintf("%s(%s)", s.Name.Private("Load"+strconv.Itoa(8*size)), bytes)
	switch {
	case width == 1:
		code = fmt.Sprintf("uint64(%s[%s])", blob.Expr(), index)
	case size <= 4:
		code = "uint64(" + code + ")"
	}
	if width == 3 {
		code += "&0xffffff"
	} else if width > 4 && width < 8 {
		code += fmt.Sprint(">>", 64-8*width)
	}
	if flip != 0 {
		code += fmt.Sprintf("^%#x", flip)
	}
	return code
}

// reading returns the body of a function that returns entry i of a packed string, of up to four bytes.
// It calls nothing, since the compiler would leave an idle instruction for each call that it inlines.
func reading(blob *Blob, width int, result string, flip uint64) string {
	setUp, entry := "", blob.Expr()+"[i]"
	if width > 1 {
		size := width + width%2
		setUp, entry = fmt.Sprintf("b := %s[%d*i : %[2]d*i+%d]\n", blob.Expr(), width, size), fmt.Sprintf("uint%d(b[0])", 8*size)
		for i := 1; i < size; i++ {
			entry += fmt.Sprintf(" | uint%d(b[%d])<<%d", 8*size, i, 8*i)
		}
	}
	if entry = result + "(" + entry + ")"; width == 3 {
		entry += "&0xffffff"
	}
	if flip != 0 {
		entry += fmt.Sprintf(" ^ %#x", flip)
	}
	return setUp + "return " + entry
}

// unconverted returns x for int(x): an array takes an index of any type.
func unconverted(index string) string {
	expr, _ := parser.ParseExpr(index)
	if call, ok := expr.(*ast.CallExpr); ok && types.ExprString(call.Fun) == "int" {
		return index[len("int(") : len(index)-1]
	}
	return index
}
