// Package classrun plans the search for one expression that repeats one class, as \b\w{3,}\b does.
package classrun

import (
	"regexp/syntax"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/byteset"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	served = spec.Contains | spec.Find | spec.All | spec.Count | spec.Which | spec.Replace | spec.Labels

	// minLeap is the least length of a match for which it pays to test the last byte first.
	minLeap = 3
)

var nonASCII = ucd.Set{utf8.RuneSelf, unicode.MaxRune + 1}

// An Engine is the plan of a search for the runs of a class.
type Engine struct {
	Min int // the fewest characters in a match

	max           int // or expression.Unbounded
	class         ucd.Set
	before, after bool // a match starts, or ends, at a \b
	sets          byteset.Table
}

// Suits reports whether this engine can do all that s asks for.
func Suits(s *spec.Spec) bool { return parse(s) != nil }

// Plan returns an [*Engine], for a spec that it suits.
func Plan(c *planning.Context, _ *automaton.Matcher) (engine.Engine, error) {
	c.Note("The expression repeats one class, so its matches are read from a bit mask of each 64 bytes.")
	e := parse(c.Spec)
	e.sets.Number(e.bytes())
	return e, nil
}

// parse returns nil if the engine does not suit s.
func parse(s *spec.Spec) *Engine {
	r := s.Rules
	if !r.Regexp || len(s.Patterns) != 1 || r.Match > automaton.First || r.Words || len(r.Allow) > 0 ||
		s.Methods.Has(^served) || !s.Methods.Has(planning.Scanning) {
		return nil
	}
	parsed, err := expression.Parse(s.Patterns[0], alphabet.Fold(r.Fold))
	if err != nil || parsed.Lazy || parsed.Empty {
		return nil
	}
	e, parts := new(Engine), []*expression.Node{parsed.Tree}
	if parsed.Tree.Op == expression.Sequence {
		parts = parsed.Tree.Parts
	}
	if e.before = len(parts) > 0 && isBoundary(parts[0]); e.before {
		parts = parts[1:]
	}
	if e.after = len(parts) == 2 && isBoundary(parts[1]); e.after {
		parts = parts[:1]
	}
	if len(parts) != 1 || parts[0].Op != expression.Repeat || parts[0].Min < 1 || parts[0].Parts[0].Op != expression.Chars {
		return nil
	}
	e.Min, e.max, e.class = parts[0].Min, parts[0].Max, parts[0].Parts[0].Set
	if len(e.class) == 0 || len(e.class) == 2 && e.class[1] == e.class[0]+1 {
		return nil // one character is a literal, which a prefilter finds sooner
	}
	return e
}

func isBoundary(n *expression.Node) bool {
	return n.Op == expression.Assert && n.Needs == syntax.EmptyWordBoundary
}

func subset(part, whole ucd.Set) bool { return slices.Equal(ucd.Union(part, whole), ucd.Union(whole)) }

// wide reports whether the class has characters outside ASCII.
func (e *Engine) wide() bool { return e.class[len(e.class)-1] > utf8.RuneSelf }

// hasInvalid reports whether the class has the bytes that are not valid UTF-8.
func (e *Engine) hasInvalid() bool { return e.class.Has(utf8.RuneError) }

// bytes returns the first bytes of the characters in the class, and all continuation bytes if it is wide.
func (e *Engine) bytes() (set byteset.Set) {
	for b := utf8.RuneSelf; b < 256 && e.wide(); b++ {
		if e.hasInvalid() || !utf8.RuneStart(byte(b)) {
			set.Add(byte(b))
		}
	}
	for first, end := range e.class.Ranges() {
		for letter := first; letter < end; letter++ {
			var buffer [utf8.UTFMax]byte
			utf8.EncodeRune(buffer[:], letter)
			if set.Add(buffer[0]); letter >= utf8.RuneSelf {
				letter |= 63 // these have the same first byte
			}
		}
	}
	return set
}

// Traits implements [engine.Engine].
func (e *Engine) Traits() engine.Traits {
	return engine.Traits{MinSpan: e.Min, Chosen: true, Sets: &e.sets}
}

// Bind implements [engine.Engine].
func (e *Engine) Bind(b *setting.Binder) {
	s, bounded := &b.ClassRun, e.max != expression.Unbounded
	// Bytes can stand for characters if each is one, or if the class has all outside ASCII and nothing counts them.
	byBytes := !e.wide() || subset(nonASCII, e.class) && e.Min == 1 && !bounded
	b.Flag(&s.Walks, !byBytes || (e.before || e.after) && !subset(e.class, expression.WordChars))
	b.Int(&s.MinRepeat, e.Min)
	b.Int(&s.MaxRepeat, e.max)
	b.Flag(&s.Bounded, bounded)
	b.Flag(&s.Leaps, e.Min >= minLeap)
	b.Flag(&s.BoundaryBefore, e.before)
	b.Flag(&s.BoundaryAfter, e.after)
	b.Flag(&s.WholeWords, slices.Equal(e.class, expression.WordChars))
	b.Flag(&s.Wide, e.wide())
	b.Flag(&s.CountsChars, e.wide() && !e.hasInvalid() && e.Min > 1)
	pages, words := e.bitmap()
	b.Column(&s.ClassPages, pages)
	b.Words(&s.ClassBits, words)
	e.sets.Bind(b)
}

// bitmap returns the class as a two-level table. Each page of 256 characters has four words, and
// pages gives the index of the first. Equal pages share their words, and the last page also stands
// for every later character.
func (e *Engine) bitmap() (pages []int, words []uint64) {
	var lastChange rune
	for _, change := range e.class {
		if change <= unicode.MaxRune {
			lastChange = change
		}
	}
	places := map[[4]uint64]int{}
	for first := rune(0); first < lastChange+256 && first <= unicode.MaxRune; first += 256 {
		var page [4]uint64
		for i := range rune(256) {
			if e.class.Has(first + i) {
				page[i/64] |= 1 << (i % 64)
			}
		}
		if _, ok := places[page]; !ok {
			places[page], words = len(words), append(words, page[:]...)
		}
		pages = append(pages, places[page])
	}
	return pages, words
}
