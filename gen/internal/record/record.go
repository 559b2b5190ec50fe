// Package record writes a matcher's test. The expected values come from the
// generic engine, which knows the patterns but none of the generated tables.
package record

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A Table is one of a matcher's, which its test adds up.
type Table struct {
	Name    string
	Entries string // the expression for a slice of them
	Sum     uint64
}

// A Recording is the engine's answers for one matcher.
type Recording struct {
	*spec.Spec
	done      chan error    // gets the result of asking the engine
	calls     []source.Call // the one that tells the most comes first
	tables    []Table
	sampled   int // how many patterns the samples come from
	samples   []string
	answers   []uint32   // a digest for each sample, and one for the mixed texts
	mixed     int        // how many of those there are
	longTexts []longText // none unless a method searches
	edit      edit
	captures  captures
	eachPattern
}

// Start begins to ask the engine, while the caller writes the matcher that s describes.
func Start(s *spec.Spec, engine *automaton.Matcher) *Recording {
	r := &Recording{Spec: s, calls: source.Calls(s.Methods), done: make(chan error, 1)}
	go func() { r.done <- r.askAll(engine) }()
	return r
}

func (r *Recording) askAll(engine *automaton.Matcher) (err error) {
	if r.takesTexts() {
		err = r.ask(engine)
	}
	if err == nil && r.Methods.Has(spec.Edit|spec.For) {
		r.edit, err = r.newEdit(engine)
	}
	return err
}

// Test returns the matcher's test and, with [spec.EmbedTables], its data file. The test checks the sum
// of each table and, if vector is set, forces each CPU level. The binder has the settings of the matcher.
func (r *Recording) Test(b *setting.Binder, tables []Table, vector bool) (test *specialize.File, data []byte, err error) {
	if err := <-r.done; err != nil {
		return nil, nil, err
	}
	if r.tables = tables; r.embedded() {
		data = r.dataFile()
	}
	test, err = r.write(b.Fork(), vector)
	return test, data, err
}

func (r *Recording) embedded() bool { return r.Tables == spec.EmbedTables }

// takesTexts reports whether any method does.
func (r *Recording) takesTexts() bool { return len(r.calls) > 0 || r.Methods.Has(spec.Submatch) }

// ask records the answers of the methods that read a text.
func (r *Recording) ask(engine *automaton.Matcher) (err error) {
	s := r.Spec
	o := reference{Spec: s, engine: engine, calls: r.calls}
	work := newEstimate(s, engine)

	r.samples, r.sampled = chooseSamples(s, engine.Dictionary(), work)
	if s.Methods.Has(spec.Submatch) {
		r.captures = newCaptures(o, r.samples)
	}
	if len(r.calls) == 0 {
		return nil
	}
	r.mixed = countMixedTexts(r.samples, work, 1)
	r.answers = append(o.digests(r.samples), o.mixedDigest(r.samples, r.mixed))
	if s.Methods.Has(planning.Scanning) {
		for _, long := range chooseLongTexts(r.samples, work) {
			long.digest = matcher.Digest(o.answers(matcher.LongText(r.samples, long.length, long.edge)))
			r.longTexts = append(r.longTexts, long)
		}
	}
	// With a data file, the length of the list must not decide what the Go file holds.
	if r.embedded() || r.sampled < len(s.Patterns) {
		r.eachPattern, err = newEachPattern(o, work)
	}
	return err
}
