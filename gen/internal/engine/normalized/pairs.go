package normalized

import (
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/gen/internal/setting"
)

// pairWindow is the size of the aligned range of two-byte characters that the template can test
// eight bytes at a time.
const pairWindow = 128

// An ownRange is a range of two-byte characters, within one window, that are their own skeletons.
type ownRange struct {
	first, end rune
	uses       int // how often the literals use these characters
}

// bindPairs gives the fast paths for a list that is mostly letters of two bytes.
func (t *tables) bindPairs(b *setting.Binder) {
	p, aligns := &b.Normalized, t.CopiesASCII && t.Pairs != nil
	b.Flag(&p.AlignsPairs, aligns)
	b.Flag(&p.PlainPairs, aligns && t.PlainASCII && !t.edits && !t.KeepsMarks && len(t.standards) == 0)
	if !aligns {
		return
	}
	const ones = 0x0101010101010101
	ranges := append(t.ownRanges(), ownRange{first: pairWindow, end: pairWindow})
	best := ranges[0]
	ranges = slices.DeleteFunc(ranges, func(r ownRange) bool { return r.first/pairWindow != best.first/pairWindow })
	next, base := ranges[min(1, len(ranges)-1)], best.first&^(pairWindow-1)
	setting.Hex(b, &p.OwnLeads, uint64(0xC0|base>>6)*ones)
	setting.Hex(b, &p.OwnFirst, uint64(base+pairWindow-best.first)*ones)
	setting.Hex(b, &p.OwnEnd, uint64(base+pairWindow-best.end)*ones)
	setting.Hex(b, &p.NextOwnFirst, uint64(base+pairWindow-next.first)*ones)
	setting.Hex(b, &p.NextOwnEnd, uint64(base+pairWindow-next.end)*ones)
}

// ownRanges returns every ownRange, the most used first.
func (t *tables) ownRanges() (ranges []ownRange) {
	uses := map[rune]int{}
	for _, literal := range t.Literals {
		for _, letter := range literal {
			uses[letter]++
		}
	}
	for letter := rune(utf8.RuneSelf); int(letter) < len(t.Pairs); letter++ {
		if c := t.classOf(letter); t.Pairs[letter] != letter && (c.Standard != 0 || !slices.Equal(c.Pieces, []int{isItself})) {
			continue
		}
		if len(ranges) == 0 || ranges[len(ranges)-1].end != letter || letter%pairWindow == 0 {
			ranges = append(ranges, ownRange{first: letter})
		}
		last := &ranges[len(ranges)-1]
		last.end, last.uses = letter+1, last.uses+uses[letter]
	}
	slices.SortStableFunc(ranges, func(a, b ownRange) int { return b.uses - a.uses })
	return ranges
}
