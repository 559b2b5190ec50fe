// Package pack writes tables as Go or as a data file.
//
// In source, a small table is an array. A large one is a string constant, which the compiler
// takes in a fraction of the time. In a data file every table is such a string.
package pack

import (
	"bytes"
	"math/bits"

	"github.com/dictgen/dictgen/gen/internal/source"
)

// Stored is a table in its final form, which generated code reads.
type Stored interface {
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
	Embed     bool // the tables go to a data file
	Stored    []Stored
	Accessors []string // the functions that unpack tables
}

// Flip returns the mask that is XORed into a number of width bytes before it is stored in a string.
// In source this makes small numbers printable, so that a byte takes one character and not four. A
// data file needs no mask.
func (s *Set) Flip(width int) uint64 {
	if s.Embed {
		return 0
	}
	return 0x4040404040404040 >> (64 - 8*width)
}

// Append appends value as width bytes, the lowest first.
func Append(data []byte, value uint64, width int) []byte {
	for i := range width {
		data = append(data, byte(value>>(8*i)))
	}
	return data
}

// Width returns the bytes that a number takes.
func Width[T int | uint64](n T) int { return max(1, (bits.Len64(uint64(n))+7)/8) }

// Values returns the n values that at gives.
func Values[T any](n int, at func(i int) T) []T {
	values := make([]T, n)
	for i := range values {
		values[i] = at(i)
	}
	return values
}

type integer interface {
	~int | ~int32 | ~uint8 | ~uint32 | ~uint64
}

// Ints converts numbers to ints, for [Set.Column].
func Ints[T integer](numbers []T) []int {
	return Values(len(numbers), func(i int) int { return int(numbers[i]) })
}

// Widen converts numbers to uint64s.
func Widen[T integer](numbers []T) []uint64 {
	return Values(len(numbers), func(i int) uint64 { return uint64(numbers[i]) })
}

// A Size is the bytes that tables take as source, and in a data file.
type Size struct{ Source, Data int }

// Plus returns the sum of two sizes.
func (s Size) Plus(t Size) Size { return Size{s.Source + t.Source, s.Data + t.Data} }

// Minus returns their difference.
func (s Size) Minus(t Size) Size { return Size{s.Source - t.Source, s.Data - t.Data} }

// Within reports whether s is no more than limit in either form.
func (s Size) Within(limit Size) bool { return s.Source <= limit.Source && s.Data <= limit.Data }
