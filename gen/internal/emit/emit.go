// Package emit writes the files of a planned matcher. It also gives the settings of the layers
// above the engine.
package emit

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/prefilter"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A Matcher is the source of a matcher, without its test.
type Matcher struct {
	Files  []specialize.File // the Go file of the matcher comes first
	Tables []pack.Stored
	Binder *setting.Binder
}

// An emitter turns a plan into the settings of the template.
type emitter struct {
	*plan.Plan
	*setting.Binder
}

func newEmitter(p *plan.Plan) *emitter {
	e := &emitter{p, setting.New(&pack.Set{Name: source.Name(p.Name), Embed: p.Tables == spec.EmbedTables})}
	e.bindLayers()
	e.Flag(&e.ByteSet.HasKernel, p.HasSetKernel())
	return e
}

// Options returns the match rules.
func (e *emitter) Options() automaton.Options { return e.Spec.Rules }

// Settings returns the settings with which the unspecialized template acts as the matcher that s
// describes. The tests that run the template in place use it.
func Settings(s spec.Spec) (*matcher.Settings, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	s.Rules = s.Options()
	generic, err := automaton.New(s.Patterns, s.Rules)
	if err != nil {
		return nil, err
	}
	p, err := plan.New(&s, generic)
	if err != nil {
		return nil, err
	}
	e := newEmitter(p)
	return e.Settings, e.Err()
}

// Write returns the source of the matcher that p plans.
func Write(p *plan.Plan) (*Matcher, error) {
	e, kept := newEmitter(p), roots(p.Spec)
	if p.HasSetKernel() { // its files need this, even if the chosen methods skip no run
		kept = append(kept, "byteset.vectorMask")
	}
	code, err := specialize.Write(specialize.Request{
		Heading: heading(p), Package: p.Package, Hidden: p.Hidden, Binder: e.Binder, Roots: kept, Docs: docs(p.Spec),
		Writes: func(file string) bool { return !strings.HasPrefix(path.Base(file), "kernel") },
	})
	if err != nil {
		return nil, err
	}
	var kernels []specialize.File
	if p.HasKernel() {
		if kernels, err = prefilter.KernelFiles(p.Spec, e.Binder, p.Prefilter, p.Sets); err != nil {
			return nil, err
		}
	}
	for _, file := range kernels { // a table that only a kernel reads is kept with the others
		code.Needed = append(code.Needed, file.Needed...)
	}
	m := &Matcher{Binder: e.Binder}
	m.addWithTables(code, e.Binder.Tables)
	if p.ValueType != "" {
		if err := e.addValues(&m.Files[0]); err != nil {
			return nil, err
		}
	}
	m.Files = append(m.Files, kernels...)
	return m, nil
}

// addWithTables adds the matcher's Go file, with the tables that its code needs at the end or in a
// data file. The tables are written already formatted, since go/format would be slow on them.
func (m *Matcher) addWithTables(code *specialize.File, set *pack.Set) {
	size := 0
	for _, table := range set.Stored {
		if slices.Contains(code.Needed, table.Declared()) {
			m.Tables, size = append(m.Tables, table), size+table.Size()
			code.Declared, code.Predeclared = append(code.Declared, table.Declared()), append(code.Predeclared, table.Type())
			if blob, ok := table.(*pack.Blob); ok {
				if name, ok := blob.RunName(); ok {
					code.Declared = append(code.Declared, name)
				}
			}
		}
	}
	file := bytes.NewBuffer(code.Content)
	var data []specialize.File
	if set.Embed {
		joined := set.DataFile(set.Name.Private("Data"), m.Tables)
		code.Declared = append(code.Declared, joined.Offsets...)
		m.Tables, data = []pack.Stored{joined}, []specialize.File{{Suffix: spec.DataSuffix, Content: joined.Content}}
	} else {
		file.Grow(5 * size / 2)
	}
	for _, table := range m.Tables {
		table.Declare(file)
	}
	code.Suffix, code.Content = ".go", file.Bytes()
	m.Files = append([]specialize.File{*code}, data...)
}
