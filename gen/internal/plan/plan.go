// Package plan decides what a matcher is made of: which automata, in which
// form, and how it gets through text. It goes by properties of the list alone.
package plan

import (
	"fmt"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression/compile"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/disguise"
	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/perfect"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Plan is every decision about one matcher, with the reasons.
type Plan struct {
	*spec.Spec
	Dict *alphabet.Dictionary

	Main    *Machine // finds the patterns or their pieces; nil if no method needs it
	Acyclic *Acyclic // takes the place of Main where it can
	Allow   *Machine
	Parts   []Part
	Within  *Within
	Hash    *perfect.Table // serves Lookup, if not nil

	Disguise *disguise.Tables // if not nil, these take the place of the automata
	Regexps  *compile.Program // or these
	Screen   *Plan            // then finds the places that are worth a closer look, if a method searches

	Aligns bool          // what Main finds is confirmed by aligning a pattern with the text
	Pieces *build.Pieces // if not nil, Main finds these

	Tokens         *Tokens // if not nil, the scan goes by words
	Filter         *filter.Filter
	Lanes          int // the length of a lane in bytes, or 0
	StrategyReason string
	Notes          []string
	Warnings       []string

	spare pack.Size // what is left to spend
}

// A Part is the automaton of a method such as IsPrefix.
type Part struct {
	Method spec.Methods
	*Machine
}

// New makes the plan for s, whose patterns the engine has read.
func New(s *spec.Spec, engine *automaton.Matcher) (*Plan, error) {
	p := &Plan{Spec: s, Dict: engine.Dictionary(), spare: tableBudget(s)}
	var err error
	switch {
	case s.Rules.Regexp:
		err = p.planRegexps()
	case s.Rules.Disguise() != "":
		err = p.planDisguise()
	case s.Rules.Numeric():
		p.Aligns = true
		p.Notes = append(p.Notes, "Each offset is compared with the patterns that four of the numbers before it do not rule out.")
	default:
		err = p.planAutomata(engine)
	}
	if err == nil {
		err = p.planWithin(engine)
	}
	if s.SIMD && !p.Searcher().Vector() {
		p.Warnings = append(p.Warnings, "-simd adds nothing here, since no filter suits these patterns and methods; leave it out")
	}
	return p, err
}

func (p *Plan) planAutomata(engine *automaton.Matcher) error {
	s := p.Spec
	if s.Methods.Has(spec.Lookup) && s.Backend == spec.AutoBackend && !p.Dict.Chars {
		p.planHash(engine)
	}
	if s.Methods.Has(build.Scanning|spec.Prefix|spec.Suffix|spec.Edit) || s.Methods.Has(spec.Lookup) && p.Hash == nil {
		if err := p.planAllow(); err != nil {
			return err
		}
		if err := p.planMain(engine); err != nil {
			return err
		}
	}
	for _, method := range []spec.Methods{spec.IsPrefix, spec.IsSuffix, spec.IsFactor, spec.IsSubsequence} {
		if !s.Methods.Has(method) {
			continue
		}
		s.Begin("building the automaton for " + method.String())
		a, err := build.Part(s, p.Dict, method)
		if err != nil {
			return err
		}
		m, err := p.side(method.String(), a)
		if err != nil {
			return err
		}
		p.Parts = append(p.Parts, Part{method, m})
	}
	if s.Strategy == spec.Words && p.Tokens == nil && s.Methods.Has(build.Scanning) {
		return refusal{s}
	}
	return nil
}

// A Summary describes one automaton.
type Summary struct {
	Role, Observes             string
	Symbols, States, Minimized int
	Backend, BackendReason     string
}

// Summaries describes all the automata.
func (p *Plan) Summaries() (all []Summary) {
	if a := p.Acyclic; a != nil {
		all = append(all, Summary{"search", a.Observes.String(), a.Dict.Size, a.Before, len(a.States), "acyclic", a.Reason})
	}
	if w := p.Within; w != nil && w.Paths != nil {
		a := w.Paths
		all = append(all, Summary{"completion", a.Observes.String(), a.Dict.Size, a.Before, len(a.States), "acyclic", "the patterns under a state have ranks in a row"})
	}
	machines := []*Machine{p.Main, p.Allow}
	for _, part := range p.Parts {
		machines = append(machines, part.Machine)
	}
	for _, m := range machines {
		if m != nil {
			all = append(all, Summary{m.Role, m.Observes.String(), m.Symbols, m.Before, m.Len(), m.Backend.String(), m.Reason})
		}
	}
	return all
}

// Vector reports whether the matcher has an assembly kernel.
func (p *Plan) Vector() bool {
	return p.SIMD && p.Filter != nil && (p.Filter.Grams != nil || p.Filter.Nibbles != nil)
}

func (p *Plan) planHash(engine *automaton.Matcher) {
	keys := p.Spellings()
	for i, key := range keys {
		if p.Dict.Words[i] == nil {
			keys[i] = ""
		} else if len(p.Rules.Allow) > 0 {
			if _, ok := engine.Lookup([]byte(key)); !ok {
				keys[i] = ""
			}
		}
	}
	if p.Hash = perfect.New(keys, p.Rules.Fold == automaton.FoldASCII); p.Hash != nil {
		entries := len(p.Hash.Slots) + len(p.Hash.Salts)
		p.spare = p.spare.Minus(pack.Size{Source: 6 * entries, Data: 2 * entries})
		p.Notes = append(p.Notes, fmt.Sprintf("Lookup uses a perfect hash of %d slots.", len(p.Hash.Slots)))
	}
}

func (p *Plan) planAllow() (err error) {
	if len(p.Rules.Allow) == 0 {
		return nil
	}
	dict, err := alphabet.Spell(p.Rules.Allow, alphabet.Rules{Fold: alphabet.Fold(p.Rules.Fold)})
	if err != nil {
		return err
	}
	p.Allow, err = p.side("allow", build.Search(dict, build.Lengths))
	return err
}

// Spans returns the fewest and the most bytes that an occurrence can have.
func (p *Plan) Spans() (shortest, longest int) {
	if p.Rules.Wildcards || p.Rules.Distance > 0 && !p.Rules.Numeric() {
		return p.Dict.Shortest - p.Rules.MaxErrors(p.Dict.Shortest), utf8.UTFMax * (p.Dict.Longest + p.Rules.Distance)
	}
	return p.Dict.Shortest, LongestBytes(p.Dict)
}

// LongestBytes returns the most bytes that any literal word of dict can be written in.
func LongestBytes(dict *alphabet.Dictionary) (longest int) {
	if !dict.Chars {
		return dict.Longest
	}
	widths := make([]int, dict.Size)
	for _, run := range dict.Runs {
		widths[run.Symbol] = max(widths[run.Symbol], len(dict.Append(nil, run.Hi)))
	}
	for _, word := range dict.Words {
		n := 0
		for _, symbol := range word {
			n += widths[symbol]
		}
		longest = max(longest, n)
	}
	return longest
}
