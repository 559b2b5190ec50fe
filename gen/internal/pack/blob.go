package pack

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A Blob is a string: a constant, or a part of the data file.
type Blob struct {
	name, doc string
	data      []byte
	text      bool // for people to read, so UTF-8 stays as it is
	embedded  bool
}

// Blob adds a string of bytes. The doc follows its name in a comment.
func (s *Set) Blob(suffix, doc string, data []byte) *Blob {
	b := &Blob{name: s.Name.Private(suffix + "Data"), doc: doc, data: data, embedded: s.Embed}
	s.Stored = append(s.Stored, b)
	return b
}

// Expr returns the Go expression for the string.
func (b *Blob) Expr() string {
	if b.embedded {
		return b.name + "()"
	}
	return b.name
}

// Declared implements [Stored].
func (b *Blob) Declared() string { return b.name }

// Size implements [Stored].
func (b *Blob) Size() int { return len(b.data) }

// Type implements [Stored].
func (b *Blob) Type() string { return "string" }

// Checksum implements [Stored].
func (b *Blob) Checksum() (string, uint64) { return "[]byte(" + b.name + ")", matcher.Sum(b.data) }

// escapes spells each byte inside a string literal.
var escapes = func() (spelled [256]string) {
	for b := range spelled {
		quoted := strconv.QuoteToASCII(string([]byte{byte(b)}))
		spelled[b] = quoted[1 : len(quoted)-1]
	}
	return spelled
}()

// Declare implements [Stored].
func (b *Blob) Declare(out *bytes.Buffer) {
	const maxLines = 1000 // the compiler and go vet slow down on a longer sum
	fmt.Fprintf(out, "\n// %s %s\nconst %[1]s = \"\"", b.name, b.doc)
	for line := range slices.Chunk(b.data, max(96, len(b.data)/maxLines+1)) {
		out.WriteString(" +\n\t")
		if b.text {
			out.WriteString(ucd.Quote(string(line)))
			continue
		}
		out.Grow(4*len(line) + 2)
		quoted := append(out.AvailableBuffer(), '"')
		for _, c := range line {
			quoted = append(quoted, escapes[c]...)
		}
		out.Write(append(quoted, '"'))
	}
	out.WriteByte('\n')
}
