package pack

import (
	"bytes"
	"fmt"
	"math/bits"
	"slices"
	"strconv"

	"github.com/dictgen/dictgen/templates/matcher"
)

// An array is a table of numbers as a Go literal.
type array struct {
	name, doc string
	values    []uint64
	bits      int
	hex       bool
	rows      []string // if not nil, a comment for each of the equal rows
}

func (s *Set) array(suffix, doc string, values []uint64) *array {
	a := &array{name: s.Name.Private(suffix), doc: doc, values: values, bits: 8 << bits.Len(uint(Width(slices.Max(values))-1))}
	s.Stored = append(s.Stored, a)
	return a
}

func (a *array) widened(index string) string {
	if a.bits == 64 {
		return a.name + "[" + index + "]"
	}
	return "uint64(" + a.name + "[" + index + "])"
}

func (a *array) Declared() string           { return a.name }
func (a *array) Type() string               { return "uint" + strconv.Itoa(a.bits) }
func (a *array) Checksum() (string, uint64) { return a.name + "[:]", matcher.Sum(a.values) }
func (a *array) Size() int                  { return len(a.values) * a.bits / 8 }

func (a *array) Declare(out *bytes.Buffer) {
	fmt.Fprintf(out, "\n// %s %s\nvar %[1]s = [%[3]d]uint%d{\n", a.name, a.doc, len(a.values), a.bits)
	if a.rows == nil {
		a.writeEntries(out, a.values, true)
	}
	for i, row := range a.rows {
		fmt.Fprintf(out, "\t// %s\n", row)
		size := len(a.values) / len(a.rows)
		a.writeEntries(out, a.values[i*size:][:size], false)
	}
	out.WriteString("}\n")
}

// writeEntries writes values in full lines. If skip is set, it leaves out each run of more than two
// zeros, and gives the next value its index as a key.
func (a *array) writeEntries(out *bytes.Buffer, values []uint64, skip bool) {
	const lineWidth = 112
	var line []byte
	for i := 0; i < len(values); i++ {
		line = append(line, ' ')
		if skip {
			zeros := slices.IndexFunc(values[i:], func(value uint64) bool { return value != 0 })
			if zeros < 0 && len(values)-i > 2 {
				line = line[:len(line)-1]
				break
			}
			if zeros > 2 {
				i += zeros
				line = append(strconv.AppendInt(line, int64(i), 10), ": "...)
			}
		}
		if a.hex && values[i] > 9 {
			line = strconv.AppendUint(append(line, "0x"...), values[i], 16)
		} else {
			line = strconv.AppendUint(line, values[i], 10)
		}
		if line = append(line, ','); len(line) >= lineWidth {
			fmt.Fprintf(out, "\t%s\n", line[1:])
			line = line[:0]
		}
	}
	if len(line) > 0 {
		fmt.Fprintf(out, "\t%s\n", line[1:])
	}
}
