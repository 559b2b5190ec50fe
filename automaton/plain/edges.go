package plain

import (
	"maps"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// Edges cuts Unicode into ranges of letters that are read alike, and returns the first letter of
// each, in order from 0. The letters of a range have the same IsLetter and the same Char, except
// that each may be its own piece. A letter that becomes another, or is in an Alike, has a range to
// itself. Hangul syllables that decompose share one.
func (r *Reader) Edges() []rune {
	alike := map[rune]bool{}
	for _, a := range r.rules.Alike {
		alike[a.Typed], alike[a.Meant] = true, true
	}
	for typed, meanings := range r.meanings {
		alike[typed] = true
		for _, meant := range meanings {
			alike[meant] = true
		}
	}
	singles := slices.Concat(ucd.Listed(), slices.Collect(maps.Keys(alike)), slices.Collect(maps.Keys(unstroked)), slices.Collect(maps.Keys(r.kept)), []rune{tatweel})
	for first, end := range whiteSpace().Ranges() {
		for letter := first; letter < end; letter++ {
			singles = append(singles, letter)
		}
	}
	fixed := []rune{0, 0xD800, 0xE000} // invalid bytes lie among the surrogates
	if r.ignores(Forms | Accents) {
		fixed = append(fixed, ucd.FirstSyllable, ucd.LastSyllable+1)
	}
	edges := slices.Concat(fixed, ucd.Named("L"), ucd.Named("M"), punctuation(), invisible(), accents, conjoining, r.chars)
	for _, letter := range singles {
		edges = append(edges, letter, letter+1)
	}
	slices.Sort(edges)
	return slices.DeleteFunc(slices.Compact(edges), func(at rune) bool {
		if slices.Contains(fixed, at) {
			return false
		}
		return at > utf8.MaxRune || r.ignores(Forms|Accents) && ucd.FirstSyllable < at && at <= ucd.LastSyllable ||
			!alike[at-1] && !alike[at] && r.readAlike(at-1, at)
	})
}

// readAlike reports whether two letters may share a range.
func (r *Reader) readAlike(a, b rune) bool {
	x, y := r.read(a), r.read(b)
	return x.Joins == y.Joins && x.Invisible == y.Invisible && r.IsLetter(a) == r.IsLetter(b) &&
		slices.EqualFunc(x.Pieces, y.Pieces, func(p, q Piece) bool {
			return p.Letter == Dropped && q.Letter == Dropped ||
				len(x.Pieces) == 1 && p.Letter == a && q.Letter == b && p.Order == q.Order && p.Mark == q.Mark
		})
}
