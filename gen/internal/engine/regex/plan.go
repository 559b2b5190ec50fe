package regex

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/byteset"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/engine/literal"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// An Engine is the plan of a search for regular expressions.
type Engine struct {
	*Program
	spec     *spec.Spec
	sets     *byteset.Table
	literals engine.Engine // finds the program's words; nil if it has none
}

// optionsOf returns those that serve a spec's methods.
func optionsOf(s *spec.Spec) Options {
	o := Options{Locates: s.Methods.Has(planning.Picking | planning.Pinned), First: s.Rules.Match == automaton.First}
	separate := separateMethods(s)
	o.Shared, o.Separate = s.Methods.Has((planning.Scanning|planning.Pinned)&^separate), s.Methods.Has(separate)
	o.Guarded = s.Methods.Has(spec.Contains | spec.Which)
	return o
}

// separateMethods returns those that an automaton of several expressions cannot serve, as it gives one match at a start.
func separateMethods(s *spec.Spec) spec.Methods {
	switch {
	case len(s.Patterns) == 1:
		return 0
	case s.Rules.Match == automaton.First:
		return spec.Which | spec.Lookup
	}
	return spec.Which
}

// Plan returns an [*Engine] or a [*Spelled].
func Plan(c *planning.Context, _ *automaton.Matcher) (engine.Engine, error) {
	c.Begin("compiling the expressions")
	list, err := expression.ParseList(c.Patterns, alphabet.Fold(c.Rules.Fold), c.Rules.EmptySpans)
	if err != nil {
		return nil, err
	}
	p, err := New(list, optionsOf(c.Spec))
	if err != nil {
		return nil, err
	}
	if spelled, err := planSpelled(c, p); spelled != nil {
		return spelled, err
	}
	engines, without := map[string]int{}, 0
	for _, cost := range p.Costs {
		if engines[cost.Engine]++; len(cost.Literals) == 0 {
			without++
		}
	}
	c.Note(fmt.Sprintf("Expressions that are literals: %d; that run on a minimized table: %d; on bit sets: %d; that have no useful literal: %d.",
		engines["none"], engines["table"], engines["bit sets"], without))
	if p.whole != nil {
		c.Note("One automaton of the whole list is quicker than a search for literals.")
	}
	e := &Engine{Program: p, spec: c.Spec, sets: p.skippedSets()}
	if len(p.Words) > 0 && c.Methods.Has(^spec.Labels) {
		c.Note("The search automaton finds the required literals, which matches must hold.")
		e.literals, err = literal.Inner(c, p.Words, automaton.Fold(p.Fold), false, true)
	}
	return e, err
}

// CostsOf returns how a plan searches for each expression, or nil if it is not of this package.
func CostsOf(e engine.Engine) []Cost {
	switch e := e.(type) {
	case *Engine:
		return e.Costs
	case *Spelled:
		return e.Costs
	}
	return nil
}

// Traits implements [engine.Engine].
func (e *Engine) Traits() engine.Traits {
	t := engine.Traits{MinSpan: 1, Ties: true, Chosen: true, Sets: e.sets}
	if e.literals != nil {
		t.Scan = e.literals.Traits().Scan
	}
	return t
}

// Bind implements [engine.Engine].
func (e *Engine) Bind(b *setting.Binder) {
	r, methods := &b.Regex, e.spec.Methods
	b.Flag(&b.Automata.Locates, e.options.Locates)
	b.Flag(&b.Automata.Detects, methods.Has(spec.Contains|spec.Which))
	separate := separateMethods(e.spec) & methods
	b.Flag(&r.WholeServesWhich, !separate.Has(spec.Which))
	b.Flag(&r.WholeServesStart, !separate.Has(spec.Lookup))
	if e.whole != nil {
		methods = separate
	}
	lookAhead := e.bindTables(b, e.sets)
	b.Flag(&r.ByEnd, e.literals != nil && e.literals.Traits().ByEnd)
	if e.literals != nil {
		e.literals.Bind(b)
	}
	locates := methods.Has(planning.Picking | planning.Pinned)
	b.Int(&r.LookAhead, lookAhead*oneIf(locates))
	b.Flag(&r.Locates, locates)
	b.Flag(&r.Detects, methods.Has(spec.Contains|spec.Which))
	b.Flag(&r.Picks, methods.Has(planning.Picking))
	b.Flag(&r.OnlyPicks, !methods.Has(spec.Contains|spec.Which|planning.Pinned))
	b.Flag(&r.ServesWhich, methods.Has(spec.Which))
	b.Flag(&r.PrefersFirst, e.options.First)
}
