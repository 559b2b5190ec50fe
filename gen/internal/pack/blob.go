package pack

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A Blob is a string: a constant, or a part of the data file.
type Blob struct {
	lineBytes int // if not 0, a longer line, for data that needs no escapes
	name, doc string
	data      []byte
	text      bool // for people to read, so UTF-8 stays as it is
	embedded  bool
	run       []byte // if not nil, each occurrence of these bytes in data is written as a named constant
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

// RunName returns the name of the second constant that Declare declares, if there is one.
func (b *Blob) RunName() (name string, ok bool) {
	return strings.TrimSuffix(b.name, "Data") + "Run", b.run != nil
}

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
	fmt.Fprintf(out, "\n// %s %s\nconst %[1]s = \"\"", b.name, b.doc)
	name, ok := b.RunName()
	if !ok {
		b.addLines(out, b.data)
		out.WriteByte('\n')
		return
	}
	for i, part := range bytes.Split(b.data, b.run) {
		if i > 0 && out.Len()-bytes.LastIndexByte(out.Bytes(), '\n') > lineBytes {
			out.WriteString(" +\n\t" + name)
		} else if i > 0 {
			out.WriteString(" + " + name)
		}
		b.addLines(out, part)
	}
	fmt.Fprintf(out, "\n\n// %s is a stretch of the commonest entry in %s.\nconst %[1]s = \"\"", name, b.name)
	b.addLines(out, b.run)
	out.WriteByte('\n')
}

const lineBytes = 96

// addLines adds data to a sum of strings.
func (b *Blob) addLines(out *bytes.Buffer, data []byte) {
	const maxLines = 1000 // the compiler and go vet slow down on a longer sum
	for line := range slices.Chunk(data, max(lineBytes, b.lineBytes, len(b.data)/maxLines+1)) {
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
}
