package pack

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// Texts returns a table of strings.
func (s *Set) Texts(texts []string) *Table {
	return &Table{store: func(suffix, doc string) index { return s.texts(suffix, doc, texts) }}
}

func (s *Set) texts(suffix, doc string, texts []string) index {
	name := s.Name.Private(suffix)
	if !s.Embed && len(texts) <= MaxArray {
		s.Stored = append(s.Stored, &textArray{name, doc, texts})
		return func(i string) string { return name + "[" + i + "]" }
	}
	blob := s.Blob(suffix, "holds the strings of "+name+", end to end.", []byte(strings.Join(texts, "")))
	blob.text = true
	starts := make([]uint64, 1, len(texts)+1)
	for i, text := range texts {
		starts = append(starts, starts[i]+uint64(len(text)))
	}
	offsets := s.ascending(suffix+"Start", "gives the offset of each string in "+blob.name+".", starts)
	s.Accessors = append(s.Accessors, fmt.Sprintf("// %s %s\nfunc %[1]s(i int) string {\nreturn %[3]s[%s:%s]\n}",
		name, doc, blob.Expr(), offsets("i"), offsets("i+1")))
	return func(i string) string { return name + "(" + i + ")" }
}

// ascending adds a column of rising values. A long one is stored as the first value of each small
// group, and a one-byte difference for each entry.
func (s *Set) ascending(suffix, doc string, values []uint64) index {
	for group := 16; group >= 4 && len(values) > MaxArray; group /= 2 {
		rest := Values(len(values), func(i int) uint64 { return values[i] - values[i/group*group] })
		if Width(slices.Max(rest)) > 1 {
			continue
		}
		name := s.Name.Private(suffix)
		firsts := s.column(suffix+"Base", fmt.Sprintf("gives the first of each %d entries of %s.", group, name),
			Values((len(values)+group-1)/group, func(i int) uint64 { return values[i*group] }), nil, 0)
		s.Accessors = append(s.Accessors, fmt.Sprintf("// %s %s\nfunc %[1]s(i int) int { return %[3]s + %s }",
			name, doc, firsts(fmt.Sprint("i/", group)), s.column(suffix+"Rest", "gives what to add to that.", rest, nil, MaxArray)("i")))
		return func(i string) string { return name + "(" + i + ")" }
	}
	return s.column(suffix, doc, values, nil, MaxArray)
}

// A textArray is strings as a Go literal, one on each line.
type textArray struct {
	name, doc string
	texts     []string
}

func (t *textArray) Declared() string { return t.name }
func (t *textArray) Type() string     { return "string" }

// Checksum gives none: the generated test reads the strings through the API.
func (t *textArray) Checksum() (string, uint64) { return "", 0 }

func (t *textArray) Size() (size int) {
	const header = 16
	for _, text := range t.texts {
		size += header + len(text)
	}
	return size
}

func (t *textArray) Declare(out *bytes.Buffer) {
	fmt.Fprintf(out, "\n// %s %s\nvar %[1]s = [...]string{\n", t.name, t.doc)
	for _, text := range t.texts {
		fmt.Fprintf(out, "\t%s,\n", ucd.Quote(text))
	}
	out.WriteString("}\n")
}
