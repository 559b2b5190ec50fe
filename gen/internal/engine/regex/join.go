package regex

import (
	"slices"

	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/required"
)

// join makes one automaton of the whole list, or else of groups in it, where that is quicker.
func (p *Program) join() {
	patterns, total := make([]int, len(p.trees)), int64(0)
	for i, c := range p.Costs {
		patterns[i], total = i, total+c.cost
	}
	if whole := p.joint(patterns, total, tuning.wholeTransitions); whole != nil {
		if p.whole = whole.Automaton; !p.options.Separate {
			p.units, p.literals = nil, nil
			p.shareCost(whole)
		}
	} else if !p.options.Separate {
		// One member of a group must not make the search for another take quadratic time.
		joins := func(u *unit) bool { return u.words() == nil && !(p.options.Locates && u.Wasteful()) }
		loose := slices.DeleteFunc(slices.Clone(p.units), func(u *unit) bool { return !joins(u) })
		p.units = append(slices.DeleteFunc(p.units, joins), p.grouped(loose)...)
	}
}

// grouped tries to join the units into one. If that fails, it tries each half in turn.
func (p *Program) grouped(units []*unit) []*unit {
	if len(units) < 2 {
		return units
	}
	var patterns []int
	var total int64
	for _, u := range units {
		patterns, total = append(patterns, u.Patterns...), total+u.cost
	}
	if group := p.joint(patterns, total, tuning.costlyTransitions); group != nil {
		p.shareCost(group)
		return []*unit{group}
	}
	return slices.Concat(p.grouped(units[:len(units)/2]), p.grouped(units[len(units)/2:]))
}

// joint returns one unit for several patterns. It returns nil if the table would have too many
// transitions, or would cost more than apart, the sum of their separate costs.
func (p *Program) joint(patterns []int, apart int64, transitions int) *unit {
	if apart < required.Cycle/10 && !tuning.alwaysJoins {
		return nil
	}
	var trees []*expression.Node
	for _, pattern := range patterns {
		trees = append(trees, p.trees[pattern])
	}
	a := automata.NewGroup(patterns, trees, p.rules(), automata.Budget{Transitions: transitions, Depth: tuning.depth})
	if a == nil || a.ScanCost() > apart && !tuning.alwaysJoins {
		return nil
	}
	return &unit{Automaton: a, cost: a.ScanCost(), long: true}
}
