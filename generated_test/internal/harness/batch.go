package harness

import (
	"bytes"
	_ "embed"
	"encoding/gob"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"text/template"

	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

//go:embed driver.tmpl
var driverText string

var driver = template.Must(template.New("driver").Parse(driverText))

// A Batch is many matchers in one package, which is compiled once.
type Batch struct {
	module   *Module
	jobs     []*probe.Job
	subjects []subject
}

// A subject is what the driver needs to know of a matcher.
type subject struct {
	Name, Private    string
	Vector           bool
	Plain            []string // the methods that take only a text, and return no iterator
	Edited           []string // those of Plain that an edited matcher has
	All, Which, Edit bool
}

// A Shape is the settings that may not change a result.
type Shape struct {
	Methods  spec.Methods
	Backend  spec.Backend
	Strategy spec.Strategy
	SIMD     bool
	Tests    spec.Tests
	Tables   spec.Tables
}

// NewBatch returns an empty batch.
func NewBatch(t *testing.T) *Batch { return &Batch{module: inside(t)} }

// Add generates a matcher for job, or fails the test.
func (b *Batch) Add(job *probe.Job, shape Shape) gen.Report {
	b.module.t.Helper()
	report, err := b.Try(job, shape)
	if err != nil {
		b.module.t.Errorf("%s with %+v, %+v: %v", job.Name, job.Rules, shape, err)
	}
	return report
}

// Try generates a matcher for job, unless the generator refuses.
func (b *Batch) Try(job *probe.Job, shape Shape) (gen.Report, error) {
	s := subject{Name: fmt.Sprint("M", len(b.subjects), "x"), Private: fmt.Sprint("m", len(b.subjects), "x")}
	if os.Getenv("DICTGEN_TABLES") == "embed" {
		shape.Tables = spec.EmbedTables
	}
	out, err := gen.Generate(spec.Spec{
		Name: s.Name, Package: "matchers", Patterns: job.Patterns, Labels: job.Labels, Rules: job.Rules,
		Methods: shape.Methods, Backend: shape.Backend, Strategy: shape.Strategy, SIMD: shape.SIMD, Tests: shape.Tests, Tables: shape.Tables,
	})
	if err != nil {
		return gen.Report{}, err
	}
	for _, file := range out.Files {
		b.module.Write(file.Name, file.Content)
	}

	s.Vector = slices.Contains(out.Declared, s.Private+"CPU")
	s.All, s.Which = shape.Methods.Has(spec.All), shape.Methods.Has(spec.Which)
	for method, name := range map[spec.Methods]string{
		spec.Contains: "Contains", spec.Find: "Find", spec.Count: "Count", spec.Lookup: "Lookup", spec.Prefix: "Prefix", spec.Suffix: "Suffix",
		spec.IsPrefix: "IsPrefix", spec.IsSuffix: "IsSuffix", spec.IsFactor: "IsFactor", spec.IsSubsequence: "IsSubsequence",
	} {
		if shape.Methods.Has(method) {
			s.Plain = append(s.Plain, name)
		}
	}
	slices.Sort(s.Plain)
	s.Edit = shape.Methods.Has(spec.Edit)
	s.Edited = slices.DeleteFunc(slices.Clone(s.Plain), func(name string) bool { return strings.HasPrefix(name, "Is") })
	b.subjects = append(b.subjects, s)

	if !slices.Contains(b.jobs, job) {
		b.jobs = append(b.jobs, job)
	}
	job.Matchers = append(job.Matchers, probe.Matcher{
		Name: s.Name, Methods: shape.Methods.Names(),
		Flags: fmt.Sprintf("-methods %v -backend %v -strategy %v (%s) -simd=%t -tables %v %q",
			shape.Methods, shape.Backend, shape.Strategy, out.Report.Strategy, shape.SIMD, shape.Tables, out.Report.Notes),
	})
	return out.Report, nil
}

// Run compares each matcher with the engine, and runs the tests that were generated with them.
func (b *Batch) Run() {
	t := b.module.t
	t.Helper()
	var jobs, code bytes.Buffer
	if err := gob.NewEncoder(&jobs).Encode(b.jobs); err != nil {
		t.Fatal(err)
	}
	if err := driver.Execute(&code, b.subjects); err != nil {
		t.Fatal(err)
	}
	b.module.Write(probe.JobsFile, jobs.Bytes())
	b.module.Write("driver_test.go", code.Bytes())
	t.Logf("%d matchers for %d lists", len(b.subjects), len(b.jobs))
	b.module.MustPass()
}
