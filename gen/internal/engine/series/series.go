// Package series plans the search for series of numbers, each of which may be off by some amount.
package series

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/engine/batch"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

type plan struct {
	*spec.Spec
	dict   *alphabet.Dictionary
	margin int
}

// Plan returns the engine for a list of series.
func Plan(c *planning.Context, generic *automaton.Matcher) (_ engine.Engine, err error) {
	c.Note("Each offset is compared with the patterns that four of the numbers before it do not rule out.")
	p := &plan{Spec: c.Spec, dict: generic.Dictionary()}
	p.margin, err = batch.Margin(c.Spec, p.Traits())
	return p, err
}

func (p *plan) Traits() engine.Traits { return batch.Traits(p.dict.Shortest, p.dict.Longest) }

// Bind gives the settings, with the table that rules patterns out by four of their numbers. The
// four lie as far apart as the shortest pattern allows. For a long list, numbers are rounded to
// fewer than 256 levels, which keeps the table small.
func (p *plan) Bind(b *setting.Binder) {
	const places, fewestLevels = 4, 16
	groups, shift := (len(p.Patterns)+63)/64, 0
	for 256>>shift > fewestLevels && groups*places*256>>shift > pack.MaxArray/4 {
		shift++
	}
	levels, k, gap := 256>>shift, p.Rules.Distance, max(1, (p.dict.Shortest-1)/(places-1))
	sets := make([]uint64, groups*places*levels)
	for i, pattern := range p.Patterns {
		for back := 0; back < places && p.dict.Words[i] != nil; back++ {
			low, high := 0, 255
			if at := len(pattern) - 1 - back*gap; at >= 0 {
				low, high = max(low, int(pattern[at])-k), min(high, int(pattern[at])+k)
			}
			for level := low >> shift; level <= high>>shift; level++ {
				sets[(i/64*places+back)*levels+level] |= 1 << (i % 64)
			}
		}
	}
	s := &b.Series
	b.Words(&s.LevelSets, sets)
	b.Int(&s.MinSpan, p.dict.Shortest)
	b.Int(&s.Margin, p.margin)
	b.Int(&s.Tolerance, k)
	b.Int(&s.Groups, groups)
	b.Int(&s.Levels, levels)
	b.Int(&s.Shift, shift)
	b.Int(&s.Gap, gap)
	b.Flag(&s.ServesPrefix, p.Methods.Has(spec.Prefix))
	b.Flag(&s.SumsErrors, p.Rules.Metric == automaton.Gamma)
	b.Flag(&s.HasShort, p.dict.Shortest < places)
}
