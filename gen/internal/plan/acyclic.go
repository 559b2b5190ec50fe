package plan

import (
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	// maxChain is the most steps for each byte of text that restarting may cost.
	maxChain = 16
	// maxHeld is the most occurrences that may wait, on the stack, to be put in order.
	maxHeld = 192
	// A sweep takes 255 bytes at a time, overlapping by up to the longest pattern, and keeps a cell and two bytes in a word.
	maxSweptPattern, maxSweptCellBits = 64, 48

	// maxWhole is the most patterns whose endings are worth the memory that sharing them takes.
	maxWhole = 250_000

	selecting = spec.Find | spec.All | spec.Count | spec.Replace
)

// An Acyclic is an automaton that is started afresh wherever a pattern may start.
type Acyclic struct {
	*build.Acyclic
	build.Shape
	Sweeps bool // it walks from all the offsets of a stretch at once
	Reason string
}

// restartable returns the trie of the patterns, if a search can do without failure links.
// A stream cannot, since they tell it what it must hold back.
func (p *Plan) restartable(engine *automaton.Matcher) *build.Trie {
	invalid := func(pattern string) bool { return !utf8.ValidString(pattern) }
	if engine.Machine() == nil || p.Backend != spec.AutoBackend || p.Strategy == spec.Lanes || p.Methods.Has(spec.Stream) || p.stemsNeedLinks() ||
		p.Dict.Chars && slices.ContainsFunc(p.Patterns, invalid) { // it would take the tail of a character for an invalid byte
		return nil
	}
	t := build.NewTrie(p.Dict, engine.Machine())
	if p.Methods.Has(build.Scanning|spec.Suffix) && t.Chain > maxChain || p.needsOrder(t) && t.Chain*t.Prefixes > maxHeld {
		return nil
	}
	return t
}

// needsOrder reports whether matches can be found in another order than that of their ends.
func (p *Plan) needsOrder(t *build.Trie) bool {
	return p.Rules.Match == automaton.Overlapping && p.Methods.Has(selecting) && t.Inside
}

// planAcyclic is not done if the automaton is too large for its cells.
func (p *Plan) planAcyclic(t *build.Trie, engine *automaton.Matcher, observes build.Observation) (done bool, err error) {
	a := &Acyclic{Acyclic: t.Minimize(observes, p.Methods.Numbered()), Shape: t.Shape}
	size, fits := acyclicSize(a.Acyclic)
	if !fits {
		return false, nil
	}
	if p.Methods.Has(build.Scanning) {
		p.Begin("choosing a scan")
		f := p.bestFilter(p.Dict, size)
		if p.Tokens = p.tokens(f); p.Tokens == nil {
			if table := p.denseTable(engine, observes, f); table != nil {
				return true, p.takeTable(table)
			}
			if err := p.takeFilter(f, restartCost); err != nil {
				return false, err
			}
		}
	}
	if p.Filter == nil && p.Methods.Has(build.Scanning) && len(p.Patterns) <= maxWhole {
		// Every offset is a start, and a comparison would cost more than the steps that it saves.
		whole := t.Minimize(observes, false)
		if wholeSize, fits := acyclicSize(whole); fits && wholeSize.Within(p.spare) {
			a.Acyclic, size = whole, wholeSize
			bits, _ := pack.CellBits(whole)
			a.Sweeps = p.needsOrder(t) && p.Tokens == nil && !p.Dict.Chars && p.Dict.Longest <= maxSweptPattern && bits <= maxSweptCellBits && p.Dict.Size < 128
		}
	}
	a.Reason = "it is started afresh at each offset that may begin a match, so it needs no failure links and patterns share their endings"
	if a.Tails {
		a.Reason += "; where one pattern is left, the text is compared with it"
	}
	p.Acyclic, p.spare = a, p.spare.Minus(size)
	p.StrategyReason = p.reason()
	return true, nil
}

func acyclicSize(a *build.Acyclic) (size pack.Size, fits bool) {
	bits, cells := pack.CellBits(a)
	width := (bits + 7) / 8
	return pack.Size{Source: cells*(2*width+4) + 7*len(a.Words), Data: cells*width + pack.Width(len(a.Words))*len(a.Words)}, bits < 63
}
