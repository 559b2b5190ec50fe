package pack

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"
)

const digitBits = 6

// digits stores numbers as a string with six bits in each character, the lowest first.
// All of it is printable, so wide numbers take about half the source that their bytes would.
func (s *Set) digits(suffix, doc string, values []uint64) index {
	name, width := s.Name.Private(suffix), (bits.Len64(slices.Max(values))+digitBits-1)/digitBits
	data := make([]byte, 0, width*len(values))
	for _, value := range values {
		for i := range width {
			data = append(data, '?'+byte(value>>(digitBits*i)+1)&63) // the digit is its low bits
		}
	}
	blob := s.Blob(suffix, fmt.Sprintf("packs the entries of %s, six bits to a character.", name), data)
	blob.lineBytes = 4 * lineBytes
	terms := Values(width, func(i int) string {
		return strings.TrimSuffix(fmt.Sprintf("int(b[%d]&63)<<%d", i, digitBits*i), "<<0")
	})
	s.Accessors = append(s.Accessors, fmt.Sprintf("// %s %s\nfunc %[1]s(i int) int {\nb := %[3]s[%[4]d*i : %[4]d*i+%[4]d]\nreturn %[5]s\n}",
		name, doc, blob.Expr(), width, strings.Join(terms, " | ")))
	return func(i string) string { return name + "(" + i + ")" }
}
