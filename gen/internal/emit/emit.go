// Package emit writes the files of a planned matcher: it packs the tables,
// and says what each stand-in of the template stands for.
package emit

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
)

// The template's files that make up a matcher, in the order that they are written.
var (
	apiFiles = []string{"api.go", "labels.go", "set.go", "anchored.go", "hash.go", "replace.go", "mask.go", "stream.go", "writer.go"}
	// These are for the screen, if there is one.
	searchFiles = []string{
		"standin_constants.go", "search.go", "restart.go", "sweep.go", "tokens.go", "queue.go", "near.go", "align.go", "series.go",
		"filter.go", "sift.go", "vector.go", "probe.go", "leap.go", "backward.go", "confirm.go", "walk.go",
	}
	automatonFiles = []string{"allow.go", "machine.go", "class.go"}
	lastFiles      = []string{"edit.go", "edited.go", "text.go", "packed.go", "data.go"}
)

// A Matcher is the source of a matcher, without its test.
type Matcher struct {
	Files  []File // the Go file of the matcher comes first
	Tables []pack.Table
}

// A File is named by what it has in the place of the matcher's ".go".
type File struct {
	Suffix string
	specialize.Result
}

// An emitter gathers what one matcher's files are made from.
type emitter struct {
	*plan.Plan
	*specialize.Bindings
	tables *pack.Set
	block  *block            // of a hashing filter
	others []specialize.Part // the automata beside the main one
	layer  []string          // the files of searches that are more than literal
	listed *pack.Column      // see patterns
	extra  []string          // declarations that have no template
}

// Write returns the source of the matcher that p plans.
func Write(p *plan.Plan) (*Matcher, error) {
	e := &emitter{Plan: p, Bindings: new(specialize.Bindings), tables: &pack.Set{Name: source.Name(p.Name), Embed: p.Tables == spec.EmbedTables}}
	e.bindRules()
	e.bindList()
	e.bindDisguise()
	e.bindRegexps()
	e.bindWithin()
	search := e.bindSearch()

	roots := roots(p.Spec)
	roots = append(roots, e.bindEdit(roots)...)
	e.Hexes(map[string]uint64{"flip1": e.tables.Flip(1), "flip2": e.tables.Flip(2), "flip3": e.tables.Flip(3), "flip4": e.tables.Flip(4)})
	if e.tables.Embed {
		roots = append(roots, "dictData")
		e.Doc("dictData", fmt.Sprintf("// %s holds the tables, end to end.\n//\n//go:embed %s", e.tables.Name.Private("Data"), ucd.Quote(p.Companion(spec.DataSuffix))))
	}
	parts := slices.Concat([]specialize.Part{
		e.part(apiFiles...), e.part(e.layer...), search.part(searchFiles...), e.part("words.go", "stems.go"), search.part(automatonFiles...),
	}, e.others, []specialize.Part{e.part(lastFiles...)})
	code, err := specialize.File(specialize.Request{
		Name: e.tables.Name, Heading: heading(p), Package: p.Package, Hidden: p.Hidden,
		Parts: parts, Extra: "\n" + strings.Join(append(search.extra, e.tables.Accessors...), "\n\n"), Roots: roots,
	})
	if err != nil {
		return nil, err
	}
	m := new(Matcher)
	m.addWithTables(code, e.tables)
	if p.ValueType != "" {
		if err := e.addValues(&m.Files[0]); err != nil {
			return nil, err
		}
	}
	if search.Vector() {
		err = m.addKernels(search)
	}
	return m, err
}

// bindSearch binds the automata and the scan, and returns their emitter: e, or that of its screen.
func (e *emitter) bindSearch() *emitter {
	if e.Screen != nil {
		e = &emitter{Plan: e.Screen, Bindings: new(specialize.Bindings), tables: e.tables}
		if e.bindRules(); e.Methods.Numbered() {
			e.Apply("patterns", e.tables.Texts("Words", "gives the literals that the screen finds.", e.Patterns).At)
		}
	}
	e.bindHash()
	e.bindMachines()
	e.bindAcyclic()
	e.bindTokens()
	e.bindAlignment()
	e.bindFilter()
	return e
}

func (e *emitter) part(files ...string) specialize.Part {
	return specialize.Part{Files: files, Bindings: e.Bindings}
}

// addWithTables puts the tables that code needs after it. They need no formatter, which would be slow on them.
func (m *Matcher) addWithTables(code *specialize.Result, set *pack.Set) {
	size := 0
	for _, table := range set.Tables {
		if slices.Contains(code.Needed, table.Declared()) {
			m.Tables, size = append(m.Tables, table), size+table.Size()
			code.Declared, code.Predeclared = append(code.Declared, table.Declared()), append(code.Predeclared, table.Type())
		}
	}
	file := bytes.NewBuffer(code.Content)
	var data []File
	if set.Embed {
		joined := set.DataFile(set.Name.Private("Data"), m.Tables)
		code.Declared = append(code.Declared, joined.Offsets...)
		m.Tables, data = []pack.Table{joined}, []File{{spec.DataSuffix, specialize.Result{Content: joined.Content}}}
	} else {
		file.Grow(5 * size / 2)
	}
	for _, table := range m.Tables {
		table.Declare(file)
	}
	code.Content = file.Bytes()
	m.Files = append([]File{{".go", *code}}, data...)
}

// bindColumns binds stand-ins to tables. A nil column is one that the plan does not have.
func bindColumns(b *specialize.Bindings, columns map[string]*pack.Column) {
	for name, column := range columns {
		if column != nil {
			b.Apply(name, column.At)
		}
	}
}
