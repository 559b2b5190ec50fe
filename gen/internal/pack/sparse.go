package pack

import (
	"fmt"
	"slices"
	"strconv"
)

// A Sparse is a table in which most entries are one value.
type Sparse struct {
	Reader  string // the function that returns an entry as it is stored, as a uint64
	Address string // the expression for a pointer to the first stored byte
	Flip    uint64 // the mask that is XORed into each stored entry
}

// SparseSource estimates the source that [Set.Sparse] takes for a table of entries values, of which
// unusual differ from the usual one.
func SparseSource(entries, unusual, width int, exact bool) int {
	if exact {
		return stringSource(entries, unusual, width)
	}
	return min(keyedSource(entries, unusual, width), stringSource(entries, unusual, width))
}

func keyedSource(entries, unusual, width int) int {
	return min(unusual*(len(strconv.Itoa(entries))+2), 3*(entries-unusual)) + unusual*(3+2*width)
}

func stringSource(entries, unusual, width int) int { return entries*width*11/10 + unusual*width }

// Sparse adds a table in which most values equal usual. It picks the shorter of two forms: an array
// with keys, in which the usual value is XORed to zero and left out, or a string, in which it is
// XORed to printable characters. If exact is set nothing is XORed, so usual should be zero or
// printable already.
func (s *Set) Sparse(suffix, doc string, values []uint64, usual uint64, width int, exact bool) *Sparse {
	t := &Sparse{Reader: s.Name.Private(suffix)}
	unusual := len(slices.DeleteFunc(slices.Clone(values), func(value uint64) bool { return value == usual }))
	stored, code := "holds the entries of "+t.Reader+".", ""
	if s.Embed || exact && usual != 0 || !exact && stringSource(len(values), unusual, width) < keyedSource(len(values), unusual, width) {
		if !s.Embed && !exact {
			t.Flip = usual ^ s.Flip(width)
		}
		blob := s.packed(suffix, stored, values, width, t.Flip)
		if !s.Embed && exact {
			blob.run, _ = bestRun(blob.data, Append(nil, usual, width))
		}
		t.Address, code = "unsafe.StringData("+blob.Expr()+")", reading(blob, width, "uint64", 0)
	} else {
		t.Flip = usual
		a := s.array(suffix+"Table", stored, Values(len(values), func(i int) uint64 { return values[i] ^ usual }))
		a.bits, a.hex = 8*width, width > 1
		t.Address, code = "(*byte)(unsafe.Pointer(&"+a.name+"))", "return "+a.widened("i")
	}
	s.Accessors = append(s.Accessors, fmt.Sprintf("// %s %s\nfunc %[1]s(i int) uint64 {\n%[3]s\n}", t.Reader, doc, code))
	return t
}
