package regex

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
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
	literals engine.Engine // finds the program's words; nil if it has none
}

// Compile reads a list and compiles it.
func Compile(patterns []string, fold automaton.Fold) (*Program, error) {
	list, err := expression.ParseList(patterns, alphabet.Fold(fold))
	if err != nil {
		return nil, err
	}
	return New(list)
}

// Plan returns an [*Engine].
func Plan(c *planning.Context, _ *automaton.Matcher) (engine.Engine, error) {
	c.Begin("compiling the expressions")
	p, err := Compile(c.Patterns, c.Rules.Fold)
	if err != nil {
		return nil, err
	}
	engines, without := map[string]int{}, 0
	for _, cost := range p.Costs {
		if engines[cost.Engine]++; len(cost.Literals) == 0 {
			without++
		}
	}
	c.Note(fmt.Sprintf("Expressions that are literals: %d; that run on a minimized table: %d; on bit sets: %d; that have no useful literal: %d.",
		engines["none"], engines["table"], engines["bit sets"], without))
	e := &Engine{Program: p, spec: c.Spec}
	if len(p.Words) > 0 && c.Methods.Has(^spec.Labels) {
		c.Note("The search automaton finds the required literals, which matches must hold.")
		e.literals, err = literal.Inner(c, p.Words, automaton.Fold(p.Fold), false, true)
	}
	return e, err
}

// Traits implements [engine.Engine].
func (e *Engine) Traits() engine.Traits {
	t := engine.Traits{MinSpan: 1, Ties: true, Chosen: true}
	if e.literals != nil {
		t.Scan = e.literals.Traits().Scan
	}
	return t
}

// Bind implements [engine.Engine].
func (e *Engine) Bind(b *setting.Binder) {
	r, methods := &b.Regex, e.spec.Methods
	lookAhead := e.bindTables(b)
	if e.literals != nil {
		if e.literals.Bind(b); e.literals.Traits().ByEnd {
			lookAhead += e.literals.Traits().MaxSpan
		}
	}
	locates := methods.Has(planning.Picking | planning.Pinned)
	if !locates {
		lookAhead = 0
	}
	b.Int(&r.LookAhead, lookAhead)
	b.Flag(&r.Locates, locates)
	b.Flag(&r.Detects, methods.Has(spec.Contains|spec.Which))
	b.Flag(&r.Picks, methods.Has(planning.Picking))
	b.Flag(&r.OnlyPicks, !methods.Has(spec.Contains|spec.Which|planning.Pinned))
	b.Flag(&r.ServesWhich, methods.Has(spec.Which))
	b.Flag(&r.PrefersFirst, e.spec.Rules.Match == automaton.First)
}
