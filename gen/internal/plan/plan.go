// Package plan decides what a matcher is made of. It goes by properties of the list alone.
package plan

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/engine/approximate"
	"github.com/dictgen/dictgen/gen/internal/engine/classrun"
	"github.com/dictgen/dictgen/gen/internal/engine/literal"
	"github.com/dictgen/dictgen/gen/internal/engine/normalized"
	"github.com/dictgen/dictgen/gen/internal/engine/regex"
	"github.com/dictgen/dictgen/gen/internal/engine/series"
	"github.com/dictgen/dictgen/gen/internal/groups"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/internal/perfect"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/within"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Plan is every decision about one matcher, with the reasons.
type Plan struct {
	*planning.Context
	Dict *alphabet.Dictionary

	Engine engine.Engine // nil if no method needs one
	engine.Traits
	Allow        *machine.Machine // nil if there are no phrases, or the engine finds them
	Hash         *perfect.Hash    // serves Lookup, if not nil
	Within       *within.Within
	GroupSources *groups.Sources // nil without Submatch

	Warnings []error
}

// New makes the plan for s, whose patterns generic has read.
func New(s *spec.Spec, generic *automaton.Matcher) (_ *Plan, err error) {
	p := &Plan{Context: planning.New(s), Dict: generic.Dictionary()}
	if s.Strategy == spec.Words && s.Methods.Has(planning.Editing) && s.Rules.Words {
		usual := *s
		usual.Strategy, p.Spec = spec.AutoStrategy, &usual
		p.Warnings = append(p.Warnings, wording.Errorf("{-strategy words} has no effect with {-methods edit or for}, which need failure links; leave it out"))
	}
	p.Hash = perfect.Plan(p.Context, generic)
	if s.Rules.Regexp || s.Methods.Has(planning.Scanning|spec.Prefix|spec.Suffix|planning.Editing) || s.Methods.Has(spec.Lookup) && p.Hash == nil {
		if err := p.planSearch(generic); err != nil {
			return nil, err
		}
	}
	if p.Within, err = within.Plan(p.Context, generic); err != nil {
		return nil, err
	}
	if p.GroupSources, err = groups.Plan(s); err != nil {
		return nil, err
	}
	if s.SIMD && !p.HasKernel() {
		p.Warnings = append(p.Warnings, wording.Errorf("{-simd} adds nothing here, since no prefilter suits these patterns and methods; leave it out"))
	}
	return p, nil
}

// engineFor returns the planner of the engine that a spec calls for.
func engineFor(s *spec.Spec) func(*planning.Context, *automaton.Matcher) (engine.Engine, error) {
	switch rules := s.Rules; {
	case classrun.Suits(s):
		return classrun.Plan
	case rules.Regexp:
		return regex.Plan
	case rules.Disguise() != "":
		return normalized.Plan
	case rules.Numeric():
		return series.Plan
	case rules.Wildcards || rules.Distance > 0:
		return approximate.Plan
	}
	return literal.Plan
}

func (p *Plan) planSearch(generic *automaton.Matcher) (err error) {
	if len(p.Rules.Allow) > 0 && !normalized.FindsPhrases(p.Rules) {
		phrases, err := alphabet.Spell(p.Rules.Allow, alphabet.Rules{Fold: alphabet.Fold(p.Rules.Fold), Stems: p.Rules.AllowRule&automaton.AllowStems != 0})
		if err != nil {
			return err
		}
		observes := machine.Lengths
		if phrases.HasStems() { // which ends may cut a word depends on the phrase
			observes = machine.Numbers
		}
		if p.Allow, err = machine.Side(p.Context, "allow", machine.Search(phrases, observes)); err != nil {
			return err
		}
	}
	before := len(p.Summaries)
	if p.Engine, err = engineFor(p.Spec)(p.Context, generic); err != nil {
		return err
	}
	p.Traits, p.Summaries = p.Engine.Traits(), append(p.Summaries[before:], p.Summaries[:before]...) // the search comes first
	if p.Spec.Strategy == spec.Words && p.Scan.Strategy != spec.Words && p.Methods.Has(planning.Scanning) {
		return literal.Refusal{Spec: p.Spec}
	}
	return nil
}

// HasKernel reports whether the matcher has assembly.
func (p *Plan) HasKernel() bool { return p.Prefilter.HasKernel(p.SIMD) || p.HasSetKernel() }

// HasSetKernel reports whether the matcher has a kernel for sets of bytes.
func (p *Plan) HasSetKernel() bool { return p.SIMD && !p.Sets.Empty() }
