// Package emit writes the files of a planned matcher.
package emit

import (
	"bytes"
	"math/bits"
	"text/template"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Matcher is the source of a matcher, without its test.
type Matcher struct {
	Files       []File // the Go file of the matcher comes first
	Tables      []pack.Table
	Declared    []string
	Predeclared []string // those of Go's names that the files use, with repeats
}

// A File is named by what it has in the place of the matcher's ".go".
type File struct {
	Suffix  string
	Content []byte
}

// forms is a method that takes bytes, and its twin that takes a string.
type forms struct{ Name, Signature, Body, Doc string }

func (forms) Forms() []struct{ Suffix, Type string } {
	return []struct{ Suffix, Type string }{{"", "[]byte"}, {"String", "string"}}
}

var funcs = template.FuncMap{
	"add":    func(a, b int) int { return a + b },
	"mul":    func(a, b int) int { return a * b },
	"log2":   func(n int) int { return bits.Len(uint(n)) - 1 },
	"quote":  ucd.Quote,
	"times":  pack.Times,
	"widths": func(widths ...int) []int { return widths },
	"method": func(name, signature, body, doc string) forms { return forms{name, signature, body, doc} },
}

// Write returns the source of the matcher that p plans.
func Write(p *plan.Plan) (*Matcher, error) {
	name := source.Name(p.Name)
	v := newView(p)
	var code bytes.Buffer
	if err := name.Templates("matcher", funcs).ExecuteTemplate(&code, "file.tmpl", v); err != nil {
		return nil, err
	}
	pruned, used, err := source.Prune(code.Bytes(), p.Name, p.Name+"Match")
	if err != nil {
		return nil, err
	}
	m := &Matcher{}
	text, err := m.goFile(p.Spec, "", heading(p), pruned)
	if err != nil {
		return nil, err
	}

	// The tables come last, and need no formatter, which would be slow on them.
	file, size := bytes.NewBuffer(text), 0
	for _, table := range v.Tables {
		if used[table.Declared()] {
			m.Tables, m.Declared, size = append(m.Tables, table), append(m.Declared, table.Declared()), size+table.Size()
		}
	}
	file.Grow(5 * size / 2)
	for _, table := range m.Tables {
		start := file.Len()
		table.Declare(file)
		m.Predeclared = append(m.Predeclared, source.TablePredeclared(file.Bytes()[start:])...)
	}
	m.Files = []File{{".go", file.Bytes()}}
	if p.Vector() {
		err = m.addKernels(v)
	}
	return m, err
}

// goFile makes a file of the declarations in code, and notes their names.
func (m *Matcher) goFile(s *spec.Spec, role, heading string, code []byte) ([]byte, error) {
	code, predeclared, err := source.Avoid(s, role, code)
	if err != nil {
		return nil, err
	}
	content, declared, err := source.File(heading, s.Package, code)
	m.Declared, m.Predeclared = append(m.Declared, declared...), append(m.Predeclared, predeclared...)
	return content, err
}
