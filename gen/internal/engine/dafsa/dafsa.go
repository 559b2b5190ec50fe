// Package dafsa builds and prices the search with a minimal acyclic automaton (DAFSA).
package dafsa

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/doublearray"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/prefilter"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// Cost is the price of a byte for starting the automaton at every offset, as measured.
const Cost prefilter.Cost = 12_000

const (
	// maxChain is the most steps for each byte of text that starting afresh may cost.
	maxChain = 16
	// maxHeld is the most occurrences that may wait, on the stack, to be put in order.
	maxHeld = 192

	// maxWhole is the most patterns for which an automaton without tails is tried, since building
	// it takes much memory.
	maxWhole = 250_000
)

// A Search is an automaton that is started afresh wherever a pattern may start.
type Search struct {
	*doublearray.Acyclic
	Size pack.Size
	Held int // the most occurrences that wait to be put in order of end

	spec *spec.Spec
	trie *doublearray.Trie
}

// New returns the automaton of the patterns, or nil if a DAFSA cannot serve. Streams and edits need
// failure links. Stems that differ only in their stars would have one rank. It also returns nil if
// restarting would be too slow, or the cells too wide.
func New(c *planning.Context, generic *automaton.Matcher, observes machine.Observation) *Search {
	dict := generic.Dictionary()
	invalid := func(pattern string) bool { return !utf8.ValidString(pattern) }
	if c.Backend != spec.AutoBackend || c.Strategy == spec.Lanes || c.Methods.Has(spec.Stream|planning.Editing) || c.Rules.Stems && len(dict.Twins()) > 0 ||
		dict.Chars && slices.ContainsFunc(c.Patterns, invalid) { // it would take the tail of a character for an invalid byte
		return nil
	}
	t := doublearray.NewTrie(dict, generic.Machine())
	s := &Search{spec: c.Spec, trie: t}
	if c.Rules.Match == automaton.Overlapping && c.Methods.Has(planning.Picking) && t.Inside {
		s.Held = (t.Chain*t.Prefixes + 15) &^ 15 // rounded, to stay the same when the list changes a little
	}
	if c.Methods.Has(planning.Scanning|spec.Suffix) && t.Chain > maxChain || s.Held > maxHeld {
		return nil
	}
	var fits bool
	s.Acyclic = t.Minimize(observes, c.Methods.Numbered())
	if s.Size, fits = sizeOf(s.Acyclic); !fits {
		return nil
	}
	return s
}

// StartEverywhere prepares the automaton for a scan with no prefilter. Comparing tails would then
// cost more than the steps that it saves, so it uses whole paths if they fit the budget.
func (s *Search) StartEverywhere(c *planning.Context) {
	if len(c.Patterns) > maxWhole {
		return
	}
	whole := s.trie.Minimize(s.Observes, false)
	size, fits := sizeOf(whole)
	if !fits || !size.Within(c.Spare) {
		return
	}
	s.Acyclic, s.Size = whole, size
}

// Commit charges the automaton to the budget, and records it for the report.
func (s *Search) Commit(c *planning.Context) {
	reason := "it is started afresh at each offset that may begin a match, so it needs no failure links and patterns share their endings"
	if s.Tails {
		reason += "; where one pattern is left, the text is compared with it"
	}
	c.Spend(s.Size)
	c.Summaries = append(c.Summaries, planning.Summary{
		Role: "search", Observes: s.Observes.String(), Symbols: s.Dict.Size, States: s.Before, Minimized: len(s.States),
		Backend: "acyclic", BackendReason: reason,
	})
}

func sizeOf(a *doublearray.Acyclic) (size pack.Size, fits bool) {
	bits, cells := doublearray.CellBits(a)
	width := (bits + 7) / 8
	return pack.Size{Source: cells*(2*width+4) + 7*len(a.Words), Data: cells*width + pack.Width(len(a.Words))*len(a.Words)}, bits < 63
}

// A Use says what the automaton serves.
type Use struct {
	Inner      bool // its words are not the listed patterns
	WholeWords bool // it serves the scan that looks up whole words
}

// Bind gives the settings of the engine.
func (s *Search) Bind(b *setting.Binder, use Use) {
	into, cells := &b.DAFSA, s.Lay()
	twoBytes := func(pattern string) bool {
		return strings.ContainsFunc(pattern, func(r rune) bool { return utf8.RuneLen(r) == 2 })
	}
	machine.BindClasses(b, &into.Classes, s.Dict.Alphabet, 1)
	b.Flag(&into.HasPairs, s.Dict.Chars && slices.ContainsFunc(s.spec.Patterns, twoBytes))
	b.Flag(&into.YesOrNo, s.Observes == machine.YesOrNo)
	b.Flag(&into.WholeWords, use.WholeWords)
	b.Int(&into.Shortest, s.Dict.Shortest)
	b.Int(&into.Longest, machine.LongestBytes(s.Dict))

	b.Words(&into.Cells, cells.Table)
	setting.Hex(b, &into.ClassMask, 1<<cells.ClassBits-1)
	setting.Hex(b, &into.AcceptBit, 1<<cells.ClassBits)
	setting.Hex(b, &into.RankMask, 1<<cells.RankBits-1)
	b.Int(&into.RankShift, cells.ClassBits+1)
	b.Int(&into.StateShift, cells.ClassBits+1+cells.RankBits)
	if b.Flag(&into.Numbered, s.Observes == machine.Numbers); into.Numbered {
		b.Column(&into.Ranked, s.Numbers()).Formula = true
	}
	if b.Flag(&into.HasTails, s.Tails); s.Tails {
		b.Flag(&into.TailsFold, s.spec.Rules.Fold != automaton.FoldNone)
		if b.Flag(&into.HasOwnList, use.Inner); use.Inner {
			b.Texts(&into.Literals, s.spec.Patterns)
		}
	}
}
