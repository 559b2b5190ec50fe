// Package pack lays automata and lists out as tables, and writes the tables as Go.
//
// A small table is an array. A large one is a string constant, which the
// compiler takes in a fraction of the time, behind a function that unpacks it.
package pack

import (
	"bytes"
	"fmt"
	"math/bits"
	"slices"
	"strconv"

	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/templates/matcher"
)

const (
	// MaxArray is the most entries of a column that is written as an array.
	MaxArray = 1 << 14
	// MaxHotArray is the same for transitions. An array is quicker to read, and this many compile in half a second.
	MaxHotArray = 1 << 17
)

// flip is toggled in each packed byte, so that small numbers are printable and take one byte of source, not four.
const flip = 0x40

// A Table is data that generated code reads.
type Table interface {
	// Declared returns the name that Declare declares.
	Declared() string
	// Declare appends the declaration, formatted.
	Declare(out *bytes.Buffer)
	// Type returns the predeclared type that the declaration names.
	Type() string
	// Checksum returns the expression for a slice of the entries, or nothing if no test needs one, and their sum.
	Checksum() (entries string, sum uint64)
	// Size returns the bytes that it takes in a program.
	Size() int
}

// A Set gathers the tables of one matcher. Those that its code does not use are never written.
type Set struct {
	Name      source.Name
	Tables    []Table
	Accessors []string // the functions that unpack large columns
}

// A Column is a table of numbers.
type Column struct {
	Name string // of the array, or of the function that unpacks it

	doc     string
	values  []uint64
	bits    int
	hex     bool
	packed  bool
	formula func(index string) string // if not nil, stands in for the table
	rows    []string                  // if not nil, a comment for each of the equal rows
}

// Column adds a table of numbers in the narrowest type. The doc follows its name in a comment.
func (s *Set) Column(suffix, doc string, values []uint64) *Column {
	return s.column(suffix, doc, values, MaxArray)
}

func (s *Set) column(suffix, doc string, values []uint64, maxArray int) *Column {
	width := Width(slices.Max(values))
	if len(values) <= maxArray {
		return s.Array(suffix, doc, values, 8<<bits.Len(uint(width-1)), false)
	}
	c := &Column{Name: s.Name.Private(suffix), values: values, packed: true}
	data := make([]byte, 0, width*len(values)+1)
	for _, value := range values {
		data = appendPacked(data, int(value), width)
	}
	blob := s.blob(suffix, fmt.Sprintf("packs the %d entries of %s.", len(values), c.Name), append(data, flip))
	s.Accessors = append(s.Accessors, fmt.Sprintf("// %s %s\nfunc %[1]s(i int) int { return %[3]s(%s, %s) }",
		c.Name, doc, s.Name.Private("Unpack"+strconv.Itoa(width)), blob.Name, times(width, "i")))
	return c
}

// Array adds a table that is an array whatever its size.
func (s *Set) Array(suffix, doc string, values []uint64, bits int, hex bool) *Column {
	c := &Column{Name: s.Name.Private(suffix), doc: doc, values: values, bits: bits, hex: hex}
	s.Tables = append(s.Tables, c)
	return c
}

// OrConstant makes At give a constant if all entries from first on are equal.
func (c *Column) OrConstant(first int) *Column {
	if rest := c.values[min(first, len(c.values)-1):]; slices.Min(rest) == slices.Max(rest) {
		c.formula = func(string) string { return strconv.FormatUint(rest[0], 10) }
	}
	return c
}

// Len returns the number of entries.
func (c *Column) Len() int { return len(c.values) }

// At returns the Go expression, an int, for the entry at an index.
func (c *Column) At(index string) string {
	switch {
	case c.formula != nil:
		return c.formula(index)
	case c.packed:
		return c.Name + "(" + index + ")"
	}
	return "int(" + c.Name + "[" + index + "])"
}

// Declared implements [Table].
func (c *Column) Declared() string { return c.Name }

// Type implements [Table].
func (c *Column) Type() string { return "uint" + strconv.Itoa(c.bits) }

// Checksum implements [Table].
func (c *Column) Checksum() (string, uint64) { return c.Name + "[:]", matcher.Sum(c.values) }

// Size implements [Table].
func (c *Column) Size() int { return len(c.values) * c.bits / 8 }

// Declare implements [Table].
func (c *Column) Declare(out *bytes.Buffer) {
	fmt.Fprintf(out, "\n// %s %s\nvar %[1]s = [%[3]d]uint%d{\n", c.Name, c.doc, len(c.values), c.bits)
	perLine := 32
	if c.hex {
		perLine = 8
	}
	for i, row := range slices.Collect(slices.Chunk(c.values, len(c.values)/max(1, len(c.rows)))) {
		if c.rows != nil {
			fmt.Fprintf(out, "\t// %s\n", c.rows[i])
		}
		for line := range slices.Chunk(row, perLine) {
			separator := byte('\t')
			for _, value := range line {
				text := append(out.AvailableBuffer(), separator)
				if separator = ' '; c.hex && value > 9 {
					text = strconv.AppendUint(append(text, "0x"...), value, 16)
				} else {
					text = strconv.AppendUint(text, value, 10)
				}
				out.Write(append(text, ','))
			}
			out.WriteByte('\n')
		}
	}
	out.WriteString("}\n")
}

// Width returns the bytes that a number takes.
func Width[T int | uint64](n T) int { return max(1, (bits.Len64(uint64(n))+7)/8) }

func appendPacked(data []byte, value, width int) []byte {
	for i := range width {
		data = append(data, byte(value>>(8*i))^flip)
	}
	return data
}

// times returns the Go expression for a multiple of an operand.
func times(n int, operand string) string {
	if n == 1 {
		return operand
	}
	return strconv.Itoa(n) + "*" + operand
}

// Values returns the n numbers that at gives.
func Values[T int | int32 | uint8 | uint32 | uint64](n int, at func(i int) T) []uint64 {
	values := make([]uint64, n)
	for i := range values {
		values[i] = uint64(at(i))
	}
	return values
}

// Widen returns numbers as a column wants them.
func Widen[T int | int32 | uint8 | uint32 | uint64](numbers []T) []uint64 {
	return Values(len(numbers), func(i int) T { return numbers[i] })
}
