package harness

import (
	"bytes"
	_ "embed"
	"encoding/gob"
	"fmt"
	"os"
	"path/filepath"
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
	*Module
	jobs     []*probe.Job
	subjects []subject
}

// A subject is what the driver needs to know of a matcher.
type subject struct {
	Name, Private       string
	Vector              bool
	Plain               []string // the methods that take only a text, and return no iterator
	Edited              []string // those of Plain that an edited matcher has
	Adding              []string // those that add to a set
	All, Complete, Edit bool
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
func NewBatch(t *testing.T) *Batch { return &Batch{Module: inside(t)} }

// Add generates a matcher for job, or fails the test.
func (b *Batch) Add(job *probe.Job, shape Shape) gen.Report {
	b.t.Helper()
	report, err := b.Try(job, shape)
	if err != nil {
		b.t.Errorf("%s with %+v, %+v: %v", job.Name, job.Rules, shape, err)
	}
	return report
}

// Try generates a matcher for job, unless the generator refuses.
func (b *Batch) Try(job *probe.Job, shape Shape) (gen.Report, error) {
	if os.Getenv("DICTGEN_TABLES") == "embed" {
		shape.Tables = spec.EmbedTables
	}
	if b.Go.IsOlder() && shape.Tests == spec.Live {
		shape.Tests = spec.Recorded
	}
	out, err := gen.Generate(spec.Spec{
		Name: b.NextName(), Package: "matchers", Patterns: job.Patterns, Labels: job.Labels, Rules: job.Rules, Go: b.Go,
		Methods: shape.Methods, Backend: shape.Backend, Strategy: shape.Strategy, SIMD: shape.SIMD, Tests: shape.Tests, Tables: shape.Tables,
	})
	if err != nil {
		return gen.Report{}, err
	}
	for _, file := range out.Files {
		b.Write(file.Name, file.Content)
	}
	b.Adopt(job, shape.Methods, probe.Matcher{Methods: shape.Methods.Names(), Flags: fmt.Sprintf("-methods %v -backend %v -strategy %v (%s) -simd=%t -tables %v %q",
		shape.Methods, shape.Backend, shape.Strategy, out.Report.Strategy, shape.SIMD, shape.Tables, out.Report.Notes)})
	return out.Report, nil
}

// NextName returns the name that the next matcher must have.
func (b *Batch) NextName() string { return fmt.Sprint("M", len(b.subjects), "x") }

// Adopt takes in the matcher of that name, whose files have been written.
func (b *Batch) Adopt(job *probe.Job, methods spec.Methods, m probe.Matcher) {
	s := subject{
		Name: b.NextName(), Private: strings.ToLower(b.NextName()), All: methods.Has(spec.All), Complete: methods.Has(spec.Complete),
		Edit: methods.Has(spec.Edit) && !job.Rules.Regexp, // an added expression may allocate
	}
	kernels, _ := filepath.Glob(filepath.Join(b.Dir, s.Private+"_*.s"))
	s.Vector = len(kernels) > 0
	if methods.Has(spec.Which) {
		s.Adding = append(s.Adding, "Which")
	}
	if methods.Has(spec.Containing) {
		s.Adding = append(s.Adding, "Containing")
	}
	for method, name := range map[spec.Methods]string{
		spec.Contains: "Contains", spec.Find: "Find", spec.Count: "Count", spec.Lookup: "Lookup", spec.Prefix: "Prefix", spec.Suffix: "Suffix",
		spec.Classify: "Classify",
		spec.IsPrefix: "IsPrefix", spec.IsSuffix: "IsSuffix", spec.IsFactor: "IsFactor", spec.IsSubsequence: "IsSubsequence",
	} {
		if methods.Has(method) {
			s.Plain = append(s.Plain, name)
		}
	}
	slices.Sort(s.Plain)
	s.Edited = slices.DeleteFunc(slices.Clone(s.Plain), func(name string) bool { return strings.HasPrefix(name, "Is") })
	b.subjects = append(b.subjects, s)

	if !slices.Contains(b.jobs, job) {
		b.jobs = append(b.jobs, job)
	}
	m.Name = s.Name
	job.Matchers = append(job.Matchers, m)
}

// Run compares each matcher with the engine, and runs the tests that were generated with them.
func (b *Batch) Run() {
	t := b.t
	t.Helper()
	var jobs, code bytes.Buffer
	if err := gob.NewEncoder(&jobs).Encode(b.jobs); err != nil {
		t.Fatal(err)
	}
	if err := driver.Execute(&code, b.subjects); err != nil {
		t.Fatal(err)
	}
	b.Write(probe.JobsFile, jobs.Bytes())
	b.Write("driver_test.go", code.Bytes())
	t.Logf("%d matchers for %d lists", len(b.subjects), len(b.jobs))
	b.MustPass()
}
