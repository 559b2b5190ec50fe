// Package suite holds the comparisons, one to a file.
//
// A suite is planned twice: by the command, to learn which matchers to
// generate, and again by the runner that holds them, to measure. So planning
// must be quick and repeatable, and leave the work to the steps.
package suite

import (
	"fmt"
	"log"
	"maps"
	"os"
	"runtime"
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/config"
	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

var suites = map[string]func(*plan){
	"scan":        planScan,
	"methods":     planMethods,
	"plans":       planStrategies,
	"hostile":     planHostile,
	"approximate": planApproximate,
	"scale":       planScale,
	"baseline":    planBaseline,
	"words":       planWords,
	"disguises":   planDisguises,
	"regexps":     planRegexps,
	"within":      planWithin,
	"series":      planSeries,
	"long":        planLong,
	"loop":        planLoop,
	"regret":      planRegret,
	"for":         planFor,
}

// Names lists the suites, the default first.
func Names() []string {
	return []string{"scan", "methods", "plans", "hostile", "approximate", "scale", "baseline", "words", "disguises", "regexps", "within", "series", "long", "loop", "regret", "for"}
}

// Specs are the matchers that the suite needs.
func Specs(name string, cfg config.Config) ([]matcher.Spec, error) {
	p, err := newPlan(name, cfg, nil)
	if err != nil {
		return nil, err
	}
	var specs []matcher.Spec
	for _, key := range slices.Sorted(maps.Keys(p.specs)) {
		specs = append(specs, p.specs[key])
	}
	return specs, nil
}

// Run measures the suite and prints its tables.
func Run(name string, cfg config.Config, matchers []matcher.Matcher) error {
	p, err := newPlan(name, cfg, matchers)
	if err != nil {
		return err
	}
	if len(p.steps) == 0 {
		log.Printf("%s: no row matches -only", name)
		return nil
	}
	for _, s := range p.steps {
		log.Printf("%s: %s", name, s.name)
		if err := s.measure(); err != nil {
			return err
		}
	}
	for _, t := range p.tables {
		t.Summarize()
		fmt.Print(t)
	}
	return p.finish()
}

// A plan is what one suite will generate, measure and print.
type plan struct {
	config.Config
	workloads []workload.Workload
	linked    []matcher.Matcher // none until the runner plans
	err       error

	specs  map[string]matcher.Spec
	steps  []step
	tables []*report.Table
	finish func() error
}

type step struct {
	name    string
	measure func() error
}

func newPlan(name string, cfg config.Config, linked []matcher.Matcher) (*plan, error) {
	p := &plan{Config: cfg, linked: linked, specs: map[string]matcher.Spec{}, finish: func() error { return nil }}
	if cfg.Corpus != "" {
		p.workloads, p.err = workload.Load(cfg.Corpus)
	} else {
		p.workloads, p.err = workload.Derive()
	}
	if p.err == nil {
		suites[name](p)
	}
	return p, p.err
}

// row plans the named row if -only selects it. Prepare asks for the row's
// matchers and returns the step that measures them.
func (p *plan) row(name string, prepare func() (measure func() error)) {
	if p.Only.MatchString(name) {
		p.steps = append(p.steps, step{name, prepare()})
	}
}

func (p *plan) table(title, notes string, header ...string) *report.Table {
	t := report.NewTable(title, notes, header...)
	p.tables = append(p.tables, t)
	return t
}

// chart returns one that is drawn at the end, if -chart asks for it. Its series are -simd, plain Go, and two peers.
func (p *plan) chart(subject, native, inGo string) *report.Chart {
	c := &report.Chart{
		Title:    subject + ": search speed in MB/s (longer is faster)",
		Subtitle: "Each workload has its own scale. One core of " + report.CPU() + ", " + runtime.Version() + ".",
		Series: []report.Series{
			{Name: "dictgen -simd", Color: "#0b4f9e"}, {Name: "dictgen", Color: "#5aa9e6"},
			{Name: native, Color: "#e69f00"}, {Name: inGo, Color: "#9aa3ad"},
		},
	}
	if p.Chart != "" {
		p.finish = func() error { return os.WriteFile(p.Chart, c.SVG(), 0o666) }
	}
	return c
}

// need asks for a matcher. In the runner it returns nil only if dictgen
// refused it or -simd=false left it out.
func (p *plan) need(spec matcher.Spec) *matcher.Matcher {
	if !p.SIMD && slices.Contains(spec.Flags, "-simd") {
		return nil
	}
	key := spec.Key()
	p.specs[key] = spec
	if i := slices.IndexFunc(p.linked, func(m matcher.Matcher) bool { return m.Key == key }); i >= 0 {
		return &p.linked[i]
	}
	return nil
}

// pick returns the named workload, or else the derived one named fallback.
func (p *plan) pick(name, fallback string) workload.Workload {
	for _, wanted := range []string{name, fallback} {
		if i := indexOf(p.workloads, wanted); i >= 0 {
			return p.workloads[i]
		}
	}
	derived, err := workload.Derive()
	if err != nil {
		p.err = err
		return workload.Workload{}
	}
	return derived[indexOf(derived, fallback)]
}

func indexOf(workloads []workload.Workload, name string) int {
	return slices.IndexFunc(workloads, func(w workload.Workload) bool { return w.Name == name })
}

// kinds are the match kinds that -match names, or else the suite's own.
func (p *plan) kinds(own ...string) []string {
	if len(p.Kinds) > 0 {
		return p.Kinds
	}
	return own
}
