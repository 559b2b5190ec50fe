package emit

import (
	"maps"
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/pack"
)

func (e *emitter) bindWithin() {
	w := e.Within
	if w == nil {
		return
	}
	e.layer = append(e.layer, "within.go")
	e.bindCapitals()
	if w.Paths != nil {
		c := e.tables.Cells("Path", w.Paths, pack.MaxHotArray) // a short prefix reads many numbers in a row
		bindColumns(e.Bindings, map[string]*pack.Column{
			"pathCells": c.Table, "pathClasses": c.Bytes, "pathRanked": c.Numbers, "pathCounts": e.tables.Counts("PathCounts", w.Paths, c),
		})
		e.Ints(map[string]int{"pathClassBits": c.ClassBits, "pathStateShift": c.ClassBits + 1 + c.RankBits})
		e.Hexes(map[string]uint64{"pathClassMask": 1<<c.ClassBits - 1, "pathRankMask": 1<<c.RankBits - 1})
	}
	if w.Suffixes != nil {
		e.bindSuffixes()
	}
}

func (e *emitter) bindSuffixes() {
	w, offsetBits, same := e.Within, 1, true
	for i, form := range w.Forms {
		offsetBits, same = max(offsetBits, bits.Len(uint(max(len(form), 1)-1))), same && (form == "" || form == e.Patterns[i])
	}
	entries := pack.Values(w.Suffixes.Len(), func(i int) uint64 {
		pattern, offset := w.Suffixes.Suffix(i)
		return uint64(pattern)<<offsetBits | uint64(offset)
	})
	e.Apply("suffixes", e.tables.Words("Suffixes", "gives the pattern, and in its low bits the offset, of each suffix, in order.", entries).At)
	e.Ints(map[string]int{"suffixCount": len(entries), "offsetBits": offsetBits})
	e.Hexes(map[string]uint64{"offsetMask": 1<<offsetBits - 1})
	if same {
		e.Apply("forms", e.patterns().At)
	} else {
		e.Apply("forms", e.tables.Texts("Forms", "gives the folded form of each pattern that is no repeat.", w.Forms).At)
	}
}

func (e *emitter) bindCapitals() {
	fold, smallOf := alphabet.Fold(e.Rules.Fold), map[rune]rune{}
	for _, letter := range strings.Join(e.Within.Forms, "\n") {
		for other := fold.Next(letter); other != letter; other = fold.Next(other) {
			if other >= utf8.RuneSelf {
				smallOf[other] = letter
			}
		}
	}
	capitals := slices.Sorted(maps.Keys(smallOf))
	if e.Bools(map[string]bool{"foldsWide": len(capitals) > 0}); len(capitals) == 0 {
		return
	}
	e.Ints(map[string]int{"capitalCount": len(capitals)})
	e.Apply("capitals", e.tables.Column("Capitals", "lists the letters outside ASCII that fold to one of the patterns', as of Unicode "+ucd.Version+".", pack.Widen(capitals)).At)
	e.Apply("smalls", e.tables.Column("Smalls", "gives the letter that each folds to.", pack.Values(len(capitals), func(i int) rune { return smallOf[capitals[i]] })).At)
}
