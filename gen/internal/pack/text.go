package pack

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A Blob is a string constant.
type Blob struct {
	Name string

	doc  string
	data []byte
	text bool // for people to read, so UTF-8 stays as it is
}

func (s *Set) blob(suffix, doc string, data []byte) *Blob {
	b := &Blob{Name: s.Name.Private(suffix + "Data"), doc: doc, data: data}
	s.Tables = append(s.Tables, b)
	return b
}

// Declared implements [Table].
func (b *Blob) Declared() string { return b.Name }

// Size implements [Table].
func (b *Blob) Size() int { return len(b.data) }

// Type implements [Table].
func (b *Blob) Type() string { return "string" }

// Checksum implements [Table].
func (b *Blob) Checksum() (string, uint64) { return "[]byte(" + b.Name + ")", matcher.Sum(b.data) }

// Declare implements [Table].
func (b *Blob) Declare(out *bytes.Buffer) {
	const maxLines = 1000 // the compiler and go vet slow down on a longer sum
	fmt.Fprintf(out, "\n// %s %s\nconst %[1]s = \"\"", b.Name, b.doc)
	for line := range slices.Chunk(b.data, max(64, len(b.data)/maxLines+1)) {
		out.WriteString(" +\n\t")
		if b.text {
			out.WriteString(ucd.Quote(string(line)))
			continue
		}
		out.Grow(4*len(line) + 2)
		quoted := append(out.AvailableBuffer(), '"')
		for _, c := range line {
			const digits = "0123456789abcdef"
			if c < ' ' || c > '~' || c == '"' || c == '\\' {
				quoted = append(quoted, '\\', 'x', digits[c>>4], digits[c&15])
			} else {
				quoted = append(quoted, c)
			}
		}
		out.Write(append(quoted, '"'))
	}
	out.WriteByte('\n')
}

// Texts is a table of strings.
type Texts struct {
	name, doc string
	texts     []string
	packed    bool
}

// Texts adds a table of strings. The doc follows its name in a comment.
func (s *Set) Texts(suffix, doc string, texts []string) *Texts {
	t := &Texts{name: s.Name.Private(suffix), doc: doc, texts: texts, packed: len(texts) > MaxArray}
	if !t.packed {
		s.Tables = append(s.Tables, t)
		return t
	}
	blob := s.blob(suffix, "holds the strings of "+t.name+", end to end.", []byte(strings.Join(texts, "")))
	blob.text = true
	starts := make([]uint64, 1, len(texts)+1)
	for i, text := range texts {
		starts = append(starts, starts[i]+uint64(len(text)))
	}
	offsets := s.Column(suffix+"Starts", "gives the offset of each string in "+blob.Name+".", starts)
	s.Accessors = append(s.Accessors, fmt.Sprintf("// %s %s\nfunc %[1]s(i int) string {\nreturn %[3]s[%s:%s]\n}",
		t.name, doc, blob.Name, offsets.At("i"), offsets.At("i+1")))
	return t
}

// At returns the Go expression for the string at an index.
func (t *Texts) At(index string) string {
	if t.packed {
		return t.name + "(" + index + ")"
	}
	return t.name + "[" + index + "]"
}

// Declared implements [Table].
func (t *Texts) Declared() string { return t.name }

// Type implements [Table].
func (t *Texts) Type() string { return "string" }

// Checksum implements [Table]. There is none: the generated test reads the strings through the API.
func (t *Texts) Checksum() (string, uint64) { return "", 0 }

// Size implements [Table].
func (t *Texts) Size() (size int) {
	const header = 16
	for _, text := range t.texts {
		size += header + len(text)
	}
	return size
}

// Declare implements [Table].
func (t *Texts) Declare(out *bytes.Buffer) {
	fmt.Fprintf(out, "\n// %s %s\nvar %[1]s = [%[3]d]string{\n", t.name, t.doc, len(t.texts))
	for _, text := range t.texts {
		fmt.Fprintf(out, "\t%s,\n", ucd.Quote(text))
	}
	out.WriteString("}\n")
}
