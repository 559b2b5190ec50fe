package within

import (
	"maps"
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/templates/matcher"
)

// Bind gives the settings of the template's package within.
func (w *Within) Bind(b *setting.Binder) {
	p := &b.Within
	for i, into := range []*matcher.Machine{&p.IsPrefix, &p.IsSuffix, &p.IsFactor, &p.IsSubsequence} {
		if w.parts[i] != nil {
			w.parts[i].Bind(b, into, partMethods[i].String())
		}
	}
	w.bindCapitals(b)
	if w.paths != nil {
		w.bindPaths(b)
	}
	if w.suffixes != nil {
		w.bindSuffixes(b)
	}
}

func (w *Within) bindPaths(b *setting.Binder) {
	p, cells := &b.Within, w.paths.Lay()
	b.Int(&p.ClassBits, cells.ClassBits)
	b.Int(&p.StateShift, cells.ClassBits+1+cells.RankBits)
	setting.Hex(b, &p.ClassMask, 1<<cells.ClassBits-1)
	setting.Hex(b, &p.RankMask, 1<<cells.RankBits-1)
	b.Words(&p.PathCells, cells.Table)
	b.Column(&p.PathClasses, pack.Values(256, func(i int) int { return int(w.paths.Dict.Symbol(rune(i))) }))
	numbers := b.Column(&p.PathNumbers, w.paths.Numbers())
	numbers.Formula, numbers.MaxArray = true, pack.MaxHotArray // a short prefix reads many numbers in a row

	counts := make([]int, slices.Max(cells.Offsets)+1)
	for state, edges := range w.paths.States { // a state comes after those that it leads to
		for _, e := range edges {
			if counts[cells.Offsets[state]] += counts[cells.Offsets[e.To]]; e.Accepts {
				counts[cells.Offsets[state]]++
			}
		}
	}
	b.Column(&p.PathCounts, counts)
}

func (w *Within) bindSuffixes(b *setting.Binder) {
	p, offsetBits, differs := &b.Within, 1, false
	for i, form := range w.forms {
		offsetBits = max(offsetBits, bits.Len(uint(max(len(form), 1)-1)))
		differs = differs || form != "" && form != w.spec.Patterns[i]
	}
	b.Words(&p.Suffixes, pack.Values(w.suffixes.Len(), func(i int) uint64 {
		pattern, offset := w.suffixes.Suffix(i)
		return uint64(pattern)<<offsetBits | uint64(offset)
	}))
	b.Int(&p.OffsetBits, offsetBits)
	setting.Hex(b, &p.OffsetMask, 1<<offsetBits-1)
	if b.Flag(&p.HasForms, differs); differs {
		b.Texts(&p.Forms, w.forms)
	}
}

func (w *Within) bindCapitals(b *setting.Binder) {
	p, fold, smallOf := &b.Within, alphabet.Fold(w.spec.Rules.Fold), map[int]int{}
	for _, letter := range strings.Join(w.forms, "\n") {
		for other := fold.Next(letter); other != letter; other = fold.Next(other) {
			if other >= utf8.RuneSelf {
				smallOf[int(other)] = int(letter)
			}
		}
	}
	capitals := slices.Sorted(maps.Keys(smallOf))
	if b.Flag(&p.FoldsWide, len(capitals) > 0); p.FoldsWide {
		b.Column(&p.Capitals, capitals).Note = "It follows Unicode " + ucd.Version + "."
		b.Column(&p.Smalls, pack.Values(len(capitals), func(i int) int { return smallOf[capitals[i]] }))
	}
}
