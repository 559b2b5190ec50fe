package regex

import (
	"cmp"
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
	"github.com/dictgen/dictgen/templates/matcher"
)

// An Engine is the plan of a search for regular expressions.
type Engine struct {
	*Program
	spec     *spec.Spec
	sets     *byteset.Table
	literals engine.Engine // finds the program's words; nil if it has none
}

// optionsOf returns the options that a spec's methods and rules call for.
func optionsOf(s *spec.Spec) Options {
	r, separate := s.Rules, separateMethods(s)
	o := Options{First: r.Match == automaton.First, Words: r.Words, Ruled: r.Words || len(r.Allow) > 0, Streams: s.Methods.Has(spec.Stream)}
	o.Touching = r.AllowRule&automaton.AllowTouching != 0
	o.Locates = o.Ruled || s.Methods.Has(locating)
	o.Ordered = o.Locates && r.Spans == automaton.RegexpSpans
	o.Shared, o.Separate = s.Methods.Has((planning.Scanning|planning.Pinned)&^separate), s.Methods.Has(separate)
	o.Guarded = s.Methods.Has(detecting)
	return o
}

// Sets of methods, by what they need of the search.
const (
	picking   = planning.Picking | spec.Mask
	locating  = picking | planning.Pinned
	detecting = spec.Contains | planning.Naming
)

func searches(s *spec.Spec) bool { return s.Methods.Has(locating | detecting) }

// separates reports whether some method needs the matches of each expression by itself.
func separates(s *spec.Spec) bool {
	return s.Methods.Has(spec.Mask) || s.Rules.Match > automaton.First && s.Methods.Has(planning.Picking)
}

// Resumes reports whether some method needs a search to go on after its first match.
func Resumes(s *spec.Spec) bool {
	return separates(s) || s.Methods.Has(picking&^(spec.Find|spec.Classify))
}

// separateMethods returns the methods that a shared automaton cannot serve, because it gives only
// one match at each start.
func separateMethods(s *spec.Spec) spec.Methods {
	switch r := s.Rules; {
	case r.Words || len(r.Allow) > 0 || s.Methods.Has(planning.Editing):
		return locating | detecting
	case r.Match > automaton.First:
		return picking | planning.Naming
	case len(s.Patterns) == 1:
		return 0
	case r.Match == automaton.First:
		return planning.Naming | spec.Mask | spec.Lookup
	}
	return planning.Naming | spec.Mask
}

// Plan returns an [*Engine] or, if every expression is a few literals, the plan of a literal list.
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
	if s, err := planSpelled(c, p); s != nil {
		return s, err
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
	if len(p.Words) > 0 && searches(c.Spec) {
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
	case *spelled:
		return e.Costs
	}
	return nil
}

// Traits implements [engine.Engine].
func (e *Engine) Traits() engine.Traits {
	t := engine.Traits{MinSpan: 1, Ties: true, Sets: e.sets}
	overlaid := e.spec.Methods.Has(planning.Editing)
	if t.Chosen = e.spec.Rules.Match <= automaton.First && !overlaid; e.spec.Rules.Match == automaton.Overlapping && (len(e.trees) > 1 || overlaid) {
		t.Held = len(e.trees)
	}
	if e.literals != nil {
		t.Scan = e.literals.Traits().Scan
	}
	return t
}

// Bind implements [engine.Engine].
func (e *Engine) Bind(b *setting.Binder) {
	r, methods := &b.Regex, e.spec.Methods
	e.bindAutomata(b)
	e.bindWhole(b)
	if e.whole != nil {
		methods = separateMethods(e.spec) & cmp.Or(methods, spec.Contains|spec.Find|spec.All|spec.Count)
	}
	has := func(some spec.Methods) bool { return (methods != 0 || e.whole == nil) && methods.Has(some) }
	lookAhead := e.bindTables(b, e.sets)
	b.Flag(&r.ByEnd, e.literals != nil && e.literals.Traits().ByEnd)
	if e.literals != nil {
		e.literals.Bind(b)
	}
	b.Int(&r.LookAhead, lookAhead*oneIf(has(locating)))
	b.Int(&r.PatternCount, len(e.trees))
	b.Flag(&r.Locates, has(locating) || e.options.Ruled)
	b.Flag(&r.Detects, has(detecting))
	b.Flag(&r.Picks, has(picking))
	b.Flag(&r.Resumes, has(picking) && Resumes(e.spec))
	b.Flag(&r.OnlyPicks, !has(detecting|planning.Pinned))
	b.Flag(&r.Overlaid, e.spec.Methods.Has(planning.Editing))
	b.Flag(&r.Ranks, has(planning.Naming) || r.Overlaid)
	b.Flag(&r.Ruled, e.options.Ruled)
	b.Flag(&r.Separates, separates(e.spec) && has(picking))
	b.Flag(&r.KindSeparates, e.spec.Rules.Match > automaton.First)
	b.Flag(&r.PrefersFirst, e.options.First)
	b.Flag(&r.Streams, e.options.Streams)
	b.Flag(&r.MayBeEmpty, e.mayBeEmpty)
}

func (e *Engine) bindAutomata(b *setting.Binder) {
	a := &b.Automata
	b.Flag(&a.Locates, e.options.Locates)
	b.Flag(&a.Detects, e.spec.Methods.Has(detecting) && !e.options.Ruled)
	b.Flag(&a.Streams, e.options.Streams)
	b.Flag(&a.MayBeEmpty, e.mayBeEmpty)
	b.Flag(&a.WholeWords, e.options.Words)
	b.Flag(&a.ChecksEnds, e.rules().ChecksEnds)
}

// bindWhole says what the automaton of the whole list serves.
func (e *Engine) bindWhole(b *setting.Binder) {
	r, separate := &b.Regex, separateMethods(e.spec)
	var lacks matcher.Goal
	for goal, methods := range map[matcher.Goal]spec.Methods{
		matcher.EachMatch: spec.Find, matcher.EachPattern | matcher.OnePattern: spec.Which, matcher.EachSpan: spec.Mask,
	} {
		if separate&methods != 0 && e.options.Separate {
			lacks |= goal
		}
	}
	if !e.spec.Methods.Has(spec.Mask) { // the goal is then that of the pinned methods, which do not advance
		lacks &^= matcher.EachSpan
	}
	setting.Hex(b, &r.WholeLacks, lacks)
	b.Flag(&r.WholeLocates, e.spec.Methods.Has(picking&^separate))
	b.Flag(&r.WholeServesStart, !e.spec.Methods.Has(separate&spec.Lookup))
}
