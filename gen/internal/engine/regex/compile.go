// Package regex turns a list of regular expressions into the tables of a generated matcher.
//
// An expression that is a few literals becomes those. Any other gets an automaton, which is run where a required
// part is found, or else at every offset. The words of both kinds are left to a literal search. Where it is
// quicker, one automaton serves a group or the whole list. The arithmetic is in integers, so every machine chooses alike.
package regex

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/required"
)

// An automaton is long if one run can pass more than shortReach of its own required parts. It then
// remembers its progress, to keep the time linear. That takes four words of a search's stack, which
// must stay near 128 KB, so a list may have only maxLong such automata.
const shortReach, maxLong = 64, 4096

// Options say what a program is for.
type Options struct {
	Locates  bool // some method needs spans
	First    bool // -match first
	Ordered  bool // -spans regexp
	Words    bool // -words
	Ruled    bool // a rule may refuse a span
	Touching bool // a rule may refuse a span but accept a shorter one at the same start
	Streams  bool
	Shared   bool // some method can use an automaton that serves several expressions
	Separate bool // some method needs an automaton for each expression
	Guarded  bool // some method must read all of a text, and so learns which words it holds
}

// A Program is a list of expressions, compiled.
type Program struct {
	Words []string      // for the literal search, in order
	Fold  alphabet.Fold // of the literal search
	Costs []Cost        // of each expression

	options    Options
	mayBeEmpty bool
	trees      []*expression.Node
	literals   []wordMatch
	units      []*unit             // those that are long come first
	whole      *automata.Automaton // of all the list, or nil
}

// A wordMatch is a word that is a match by itself.
type wordMatch struct {
	word     string
	pattern  int
	spelling string // if not empty, it is a match only when written so
}

// A unit is an automaton together with the conditions for running it.
type unit struct {
	*automata.Automaton
	part   *required.Part // nil if it is tried at every offset
	guards [][]string
	cost   int64
	long   bool // it remembers its progress
}

func (u *unit) words() []string {
	if u.part == nil {
		return nil
	}
	return u.part.Words
}

// New compiles a list. It returns an [*alphabet.PatternError] if an expression passes a limit.
func New(list []*expression.Expression, options Options) (*Program, error) {
	p := &Program{Costs: make([]Cost, len(list)), options: options}
	for _, e := range list {
		p.Fold, p.mayBeEmpty = max(p.Fold, e.Fold), p.mayBeEmpty || e.Empty
		if p.trees = append(p.trees, e.Tree); !options.Locates {
			p.trees[len(p.trees)-1] = trimmed(e.Tree)
		}
	}
	if err := p.addUnits(); err != nil {
		return nil, err
	}
	if options.Shared {
		p.join()
	}
	if options.Guarded && len(p.units) >= tuning.guardedUnits {
		p.addGuards()
	}
	slices.SortStableFunc(p.units, func(a, b *unit) int { return oneIf(b.long) - oneIf(a.long) })
	p.gatherWords()
	return p, nil
}

func (p *Program) addUnits() error {
	var patterns []int
	parts, costly := map[int]*required.Part{}, 0
	for i, tree := range p.trees {
		if !p.addLiterals(i, tree) {
			patterns, parts[i] = append(patterns, i), required.Best(tree, p.Fold)
			costly += oneIf(isCostly(parts[i]))
		}
	}
	long := 0
	for _, i := range patterns {
		u, err := p.newUnit(i, parts[i], tuning.budget(parts[i], len(patterns), costly))
		if err == nil && u.long {
			if long++; long > maxLong {
				err = fmt.Errorf("a list may have %d expressions with no useful literal, or whose matches can hold theirs over %d times; split it among several matchers", maxLong, shortReach)
			}
		}
		if err != nil {
			return &alphabet.PatternError{Pattern: i, Err: err}
		}
		p.units, p.Costs[i] = append(p.units, u), u.costOf(p.trees[i])
	}
	return nil
}

// addLiterals adds an expression as words, if the literal search alone can find its matches. It
// reports whether it did.
func (p *Program) addLiterals(pattern int, tree *expression.Node) bool {
	words := required.Language(tree, p.Fold)
	spelled := words == nil && p.Fold != alphabet.FoldNone
	if spelled {
		words = required.Language(tree, alphabet.FoldNone)
	}
	// A longer word that a rule refuses must still hide the shorter one.
	unshadowed, nested := required.Unshadowed(words)
	if nested && (p.options.Touching || p.options.Ordered && p.options.Words) {
		return false
	}
	if p.options.Ordered {
		words = unshadowed
	}
	for _, word := range words {
		if spelled {
			p.literals = append(p.literals, wordMatch{p.Fold.Form(word), pattern, word})
		} else {
			p.literals = append(p.literals, wordMatch{word: word, pattern: pattern})
		}
	}
	if words != nil {
		p.Costs[pattern] = literalCost(slices.Sorted(slices.Values(words)))
	}
	return words != nil
}

func (p *Program) rules() automata.Rules {
	o := p.options
	return automata.Rules{Shortest: !o.Locates, First: o.First, Ordered: o.Ordered, ChecksEnds: o.Words && !o.Ordered}
}

func (p *Program) newUnit(pattern int, part *required.Part, budget automata.Budget) (*unit, error) {
	a, err := automata.New(pattern, p.trees[pattern], p.rules(), budget)
	if err != nil {
		return nil, err
	}
	u := &unit{Automaton: a, cost: a.ScanCost(), long: true}
	if part != nil && part.Cost() <= u.cost {
		u.part, u.cost = part, part.Cost()
		u.long = part.Words == nil || part.Lead.Far() || part.Reach(p.trees[pattern]) > shortReach
	}
	return u, nil
}

// addGuards gives each automaton its guards. It uses no word shorter than the shortest that is
// already searched for, since that would weaken the prefilter.
func (p *Program) addGuards() {
	p.gatherWords()
	least := 8
	for _, word := range p.Words {
		least = min(least, len(word))
	}
	for _, u := range p.units {
		if len(u.Patterns) == 1 {
			u.guards = required.Guards(p.trees[u.Patterns[0]], p.Fold, u.words(), least)
		}
	}
}

func (p *Program) gatherWords() {
	p.Words = nil
	for _, l := range p.literals {
		p.Words = append(p.Words, l.word)
	}
	for _, u := range p.units {
		p.Words = append(append(p.Words, u.words()...), slices.Concat(u.guards...)...)
	}
	slices.Sort(p.Words)
	p.Words = slices.Compact(p.Words)
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
