package pack

import (
	"bytes"
	"fmt"

	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A DataFile is the tables of a set that embeds them, as one table.
type DataFile struct {
	Content []byte

	name  string
	parts bytes.Buffer
}

// DataFile joins some of the set's tables. Name is that of the string that will hold the file.
func (s *Set) DataFile(name string, tables []Table) *DataFile {
	f := &DataFile{name: name, Content: []byte(spec.DataMarker)}
	for _, table := range tables {
		blob, from := table.(*Blob), len(f.Content)
		f.Content = append(f.Content, blob.data...)
		fmt.Fprintf(&f.parts, "\n// %s %s\nfunc %[1]s() string { return %[3]s[%d:%d] }\n", blob.name, blob.doc, name, from, len(f.Content))
		f.Content = append(f.Content, make([]byte, -len(f.Content)&7)...) // so that few loads cross a cache line
	}
	return f
}

// Declared implements [Table].
func (f *DataFile) Declared() string { return f.name }

// Declare implements [Table]. It declares the parts; the string needs an import, and so is declared with the code.
func (f *DataFile) Declare(out *bytes.Buffer) { out.Write(f.parts.Bytes()) }

// Type implements [Table].
func (f *DataFile) Type() string { return "string" }

// Checksum implements [Table].
func (f *DataFile) Checksum() (string, uint64) {
	return "[]byte(" + f.name + ")", matcher.Sum(f.Content)
}

// Size implements [Table].
func (f *DataFile) Size() int { return len(f.Content) }
