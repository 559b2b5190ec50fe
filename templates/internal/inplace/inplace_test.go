// Package inplace tests the template as it stands. The generator binds the settings for a list, and
// the template's methods must then answer as package automaton does. No compiler is needed.
package inplace

import (
	"flag"
	"fmt"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"
	_ "unsafe" // for go:linkname

	"github.com/dictgen/dictgen/automaton"
	_ "github.com/dictgen/dictgen/gen" // which links in package emit
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/internal/engine/approximate"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
	"github.com/dictgen/dictgen/templates/matcher"
)

// settings is linked by name, since neither templates/internal nor gen/internal may import the other.
//
//go:linkname settings github.com/dictgen/dictgen/gen/internal/emit.Settings
func settings(s spec.Spec) (*matcher.Settings, error)

// lowerThresholds makes small lists and texts take every path of the search for expressions.
//
//go:linkname lowerThresholds github.com/dictgen/dictgen/gen/internal/engine/regex.Lower
func lowerThresholds(choice int) (restore func())

// install makes [api.Dict] the matcher of s. It drops a strategy that does not suit the list.
func install(s *spec.Spec) error {
	s.Name, s.Package = "Dict", "p"
	var bound *matcher.Settings
	err := s.Validate()
	if err == nil {
		bound, err = settings(*s)
	}
	if err == nil {
		for place, label := range bound.API.Labels { // a value is source, which the generator leaves to the compiler
			bound.API.Values[place], _ = strconv.Atoi(label)
		}
		bound.Install()
	} else if s.Strategy != spec.AutoStrategy && strings.HasPrefix(err.Error(), "Spec.Strategy") {
		s.Strategy = spec.AutoStrategy
		return install(s)
	}
	return err
}

// chooseProcessor stands for the build constraints and the processor: none with a kernel, ARM64, or AMD64 without and with AVX-512.
func chooseProcessor(choice int) {
	prefilter.Plan.OnARM64, prefilter.Plan.OnAMD64 = choice == 1, choice >= 2
	if prefilter.CPU.Store(0); choice == 2 {
		prefilter.CPU.Store(2)
	}
}

var (
	times = flag.Int("times", 1, "try this many times the usual number of lists")
	mixed = flag.Int("mixed", 6, "try this many texts of damaged samples on each list")
)

// TestRandomLists has a subtest for each list, which -run can pick, as in TestRandomLists/words/17$.
func TestRandomLists(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(800)) // planning makes much garbage
	for f, family := range families {
		lists := family.lists * *times
		if testing.Short() {
			lists /= 5
		}
		t.Run(family.name, func(t *testing.T) {
			for i := range lists {
				t.Run(fmt.Sprint(i), func(t *testing.T) { tryList(t, newDraw(uint64(f), uint64(i), family.rules)) })
			}
		})
	}
}

func tryList(t *testing.T, d *draw) {
	defer func() {
		if failure := recover(); failure != nil || t.Failed() {
			t.Errorf("patterns %.2000q\nrules %+v\n-methods %v -backend %v -strategy %v -simd=%t, level %d",
				d.Patterns, d.Rules, d.Methods, d.Backend, d.Strategy, d.SIMD, prefilter.CPU.Load())
			if failure != nil {
				t.Errorf("panic: %v\n%s", failure, debug.Stack())
			}
		}
	}()
	engine, err := automaton.New(d.Patterns, d.Rules)
	if err != nil {
		t.Fatal(err)
	}
	if d.Rules.Regexp {
		choice := d.IntN(256) & (d.IntN(256) | d.IntN(256))
		t.Logf("thresholds %#b", choice)
		defer lowerThresholds(choice)()
	}
	if err := install(&d.Spec); err != nil {
		t.Fatal(err)
	}
	if d.readsBack && !approximate.Plan.ReadsBackward {
		t.Fatal("the backward search is not used")
	}
	chooseProcessor(d.IntN(4))
	if d.Methods.Numbered() {
		checkEntries(t, &d.Spec)
	}
	texts := d.texts()
	for _, text := range texts {
		checkText(t, d.Methods, engine, text)
	}
	if d.Methods.Has(spec.Edit) {
		checkEdit(t, d, texts)
	}
	if d.Methods.Has(spec.For) {
		checkFor(t, d, texts, len(engine.Dictionary().Repeats) > 0)
	}
}
