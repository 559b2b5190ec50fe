package pack

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A DataFile is all the tables of a set, joined into one file for go:embed.
type DataFile struct {
	Content []byte
	Offsets []string // the names of the constants that say where each table starts, and the last ends

	name  string
	parts bytes.Buffer
}

// DataFile joins some of the set's tables. Name is that of the string that will hold the file.
func (s *Set) DataFile(name string, tables []Stored) *DataFile {
	f := &DataFile{name: name, Content: []byte(spec.DataMarker)}
	var starts, offsets []string
	for _, table := range tables {
		starts, offsets = append(starts, strings.TrimSuffix(table.Declared(), "Data")+"At"), append(offsets, strconv.Itoa(len(f.Content)))
		f.Content = append(f.Content, table.(*Blob).data...)
	}
	f.Offsets, offsets = append(starts, name+"Size"), append(offsets, strconv.Itoa(len(f.Content)))
	fmt.Fprintf(&f.parts, "\n// These are on one line, so that a change to the list is a short diff.\nconst %s = %s\n", strings.Join(f.Offsets, ", "), strings.Join(offsets, ", "))
	for i, table := range tables {
		blob := table.(*Blob)
		fmt.Fprintf(&f.parts, "\n// %s %s\nfunc %[1]s() string {\n\treturn %[3]s[%s:%s]\n}\n", blob.name, blob.doc, name, f.Offsets[i], f.Offsets[i+1])
	}
	return f
}

// Declared implements [Stored].
func (f *DataFile) Declared() string { return f.name }

// Declare implements [Stored]. It declares the parts; the string needs an import, and so is declared with the code.
func (f *DataFile) Declare(out *bytes.Buffer) { out.Write(f.parts.Bytes()) }

// Type implements [Stored].
func (f *DataFile) Type() string { return "string" }

// Checksum implements [Stored].
func (f *DataFile) Checksum() (string, uint64) {
	return "[]byte(" + f.name + ")", matcher.Sum(f.Content)
}

// Size implements [Stored].
func (f *DataFile) Size() int { return len(f.Content) }
