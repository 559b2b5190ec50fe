package suite

import (
	"math"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// specFor asks for w's list with the default methods.
func specFor(w workload.Workload, kind string, flags ...string) matcher.Spec {
	return matcher.Spec{List: w.Name, Patterns: w.Patterns, Flags: append([]string{"-match", kind, "-fold", w.Fold}, flags...)}
}

// iterate ranges over All. It is nil if m is.
func iterate(m *matcher.Matcher, text []byte, want int) *measure.Trial {
	if m == nil {
		return nil
	}
	return &measure.Trial{Name: m.Key, Pass: func() int { return m.All(text) }, Want: want, Size: len(text)}
}

// A contender is one way to generate a workload's list, in each match kind that is measured.
type contender struct {
	kinds    []string
	matchers []*matcher.Matcher
	trials   []*measure.Trial
}

func (p *plan) scanKinds() []string { return p.kinds("overlapping", "longest") }

func (p *plan) contender(w workload.Workload, mayRefuse bool, flags ...string) *contender {
	return p.contenderFrom("", w, mayRefuse, flags...)
}

// contenderFrom generates with the baseline command, unless that is empty.
func (p *plan) contenderFrom(baseline string, w workload.Workload, mayRefuse bool, flags ...string) *contender {
	c := &contender{kinds: p.scanKinds()}
	for _, kind := range c.kinds {
		spec := specFor(w, kind, flags...)
		spec.MayRefuse, spec.Baseline = mayRefuse, baseline
		c.matchers = append(c.matchers, p.need(spec))
	}
	return c
}

// enter sets up w's task in each kind.
func (c *contender) enter(w workload.Workload, right workload.Counts) []*measure.Trial {
	for i, m := range c.matchers {
		var t *measure.Trial
		if m != nil && w.ByLine {
			lines := w.Lines()
			t = &measure.Trial{Name: m.Key, Pass: func() int { return m.Contains(lines) }, Want: right.Lines(), Size: len(w.Text)}
		} else if m != nil {
			t = iterate(m, w.Text, right.Count(c.kinds[i]))
		}
		c.trials = append(c.trials, t)
	}
	return c.trials
}

// speed is that of the slowest kind, and NaN if one is absent.
func (c *contender) speed() float64 {
	slowest := math.Inf(1)
	for _, t := range c.trials {
		slowest = min(slowest, t.Speed())
	}
	return slowest
}

// faster is like max, but passes over the NaN of an absent engine.
func faster(a, b float64) float64 {
	if math.IsNaN(a) || b > a {
		return b
	}
	return a
}
