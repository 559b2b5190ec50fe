package pack

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"
)

const (
	// MaxArray is the most entries of a column that is written as an array.
	MaxArray = 1 << 14
	// MaxHotArray is the same for transitions. An array is quicker to read, and this many compile in half a second.
	MaxHotArray = 1 << 17
)

// A Table is a table that generated code may read. It is stored only when the code first reads it,
// which also gives it its name.
type Table struct {
	MaxArray int      // the most entries that are written as an array
	Rows     []string // if not nil, a comment for each of the equal rows of an array
	Note     string   // a sentence to add to its comment
	Formula  bool     // a column takes no room if its entries are equal, or count up from -1

	short bool // see Shorten
	store func(suffix, doc string) index
	at    index
}

// Shorten trades some speed for less source, if the column has more than the given number of
// entries.
func (t *Table) Shorten(entries int) { t.MaxArray, t.short = entries, true }

// An index returns the Go expression for an entry of a table.
type index func(i string) string

// At returns the expression for an entry. The first call names the table, and gives the comment that follows its name.
func (t *Table) At(suffix, doc, i string) string {
	if t.at == nil {
		t.at = t.store(suffix, strings.TrimSpace(doc+" "+t.Note))
	}
	return t.at(i)
}

// Column returns a table of ints in the narrowest type.
func (s *Set) Column(values []int) *Table {
	t := &Table{MaxArray: MaxArray}
	t.store = func(suffix, doc string) index {
		switch {
		case len(values) == 0:
			values = []int{0}
		case t.Formula && rises(values, 0):
			return func(string) string { return strconv.Itoa(values[0]) }
		case t.Formula && rises(values, 1) && values[0] == -1:
			return func(i string) string { return i + " - 1" }
		}
		// An entry that is never read may be -1.
		entries := Values(len(values), func(i int) uint64 { return uint64(max(values[i], 0)) })
		if t.short && !s.Embed && len(entries) > t.MaxArray && Width(slices.Max(entries)) > 1 {
			return s.digits(suffix, doc, entries)
		}
		return s.column(suffix, doc, entries, t.Rows, t.MaxArray)
	}
	return t
}

func rises(values []int, step int) bool {
	for i, value := range values {
		if value != values[0]+i*step {
			return false
		}
	}
	return true
}

func (s *Set) column(suffix, doc string, values []uint64, rows []string, maxArray int) index {
	if !s.Embed && len(values) <= maxArray {
		a := s.array(suffix, doc, values)
		a.rows = rows
		return func(i string) string { return "int(" + a.name + "[" + unconverted(i) + "])" }
	}
	name, width := s.Name.Private(suffix), Width(slices.Max(values))
	blob := s.packed(suffix, fmt.Sprintf("packs the entries of %s.", name), values, width, s.Flip(width))
	s.Accessors = append(s.Accessors, fmt.Sprintf("// %s %s\nfunc %[1]s(i int) int {\n%[3]s\n}", name, doc, reading(blob, width, "int", s.Flip(width))))
	return func(i string) string { return name + "(" + i + ")" }
}

// Words returns a table of uint64s.
func (s *Set) Words(values []uint64) *Table {
	t := &Table{MaxArray: MaxArray}
	t.store = func(suffix, doc string) index {
		if !s.Embed && len(values) <= t.MaxArray {
			a := s.array(suffix, doc, values)
			a.hex = true
			return a.widened
		}
		width := Width(slices.Max(values))
		flip := s.Flip(min(width, 4)) // a wider constant would take an instruction of its own
		blob := s.packed(suffix, doc, values, width, flip)
		// The load is written in place, since a function that wrapped it would be too large to
		// inline.
		return func(i string) string { return s.load(blob, i, width, flip) }
	}
	return t
}

// packed adds a string of numbers of the given width. It pads the string so that each number can be
// read with one load. That load starts at the number or, if the width is over four bytes, ends with
// it.
func (s *Set) packed(suffix, doc string, values []uint64, width int, flip uint64) *Blob {
	data := make([]byte, 0, width*len(values)+8)
	if width > 4 {
		data = Append(data, s.Flip(8), 8-width)
	}
	for _, value := range values {
		data = Append(data, value^flip, width)
	}
	if width == 3 {
		data = Append(data, s.Flip(1), 1)
	}
	return s.Blob(suffix, doc, data)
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
