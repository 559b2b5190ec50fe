package emit

import (
	"fmt"

	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
)

// A filterView is a filter as the templates see it.
type filterView struct {
	*filter.Filter
	Grams   *gramsView
	Confirm *confirmView

	Vector       bool
	BitsPerStart int // in the portable first stage's blocks
	Reach, Short int
}

func newFilterView(s *pack.Set, p *plan.Plan) *filterView {
	f := &filterView{Filter: p.Filter, Vector: p.Vector(), BitsPerStart: 1}
	// Past the last start come the rest of its block, and then what either stage reads there.
	if g := p.Filter.Grams; g != nil {
		f.Grams, f.BitsPerStart = newGramsView(s, g), g.Buckets
		f.Reach = g.Starts() + f.Grams.Lead + filter.ConfirmBytes
	} else {
		f.Reach = f.Factor.Farthest + max(len(f.Factor.Text), filter.ConfirmBytes) + 1
	}
	if f.Nibbles != nil {
		f.Reach = max(f.Reach, 64+filter.ConfirmBytes)
	}
	f.Reach, f.Short = max(32, (f.Reach+15)&^15), 160
	f.Confirm = newConfirmView(s, p.Filter.Confirm)
	return f
}

type gramsView struct {
	*filter.Grams
	Table *pack.Column
	Block []round

	Lead       int // starts before a block that its first look-up also judges
	LeadMask   uint64
	Reads      int // bytes of text in a block
	IndexShift int
	MaskText   string
}

// A round is the look-ups whose entries are combined in one word.
type round struct {
	Lookups []lookup
	Bits    int // of the verdicts that it completes
	Mask    uint64
	Shift   int // of those in the block
}

type lookup struct{ Offset, Shift int }

func (l lookup) ShiftBytes() int { return l.Shift / 8 }
func (l lookup) HalfByte() bool  { return l.Shift%8 != 0 }

func newGramsView(s *pack.Set, g *filter.Grams) *gramsView {
	v := &gramsView{Grams: g, Lead: g.Window - g.Stride, IndexShift: g.LoadBits() - g.IndexBits}
	v.LeadMask, v.Reads = 1<<(v.Lead*g.Buckets)-1, g.Starts()-1+g.LoadBits()/8
	if uint8(g.Mask) != 0xFF {
		v.MaskText = hex(g.Mask)
	}
	rounds, lookups := g.Rounds()
	for r := range rounds {
		bits := lookups * g.Stride * g.Buckets
		next := round{Bits: bits, Mask: 1<<bits - 1, Shift: r * bits}
		for i := range lookups {
			next.Lookups = append(next.Lookups, lookup{(r*lookups+i+1)*g.Stride - 1, i * g.Stride * g.Buckets})
		}
		v.Block = append(v.Block, next)
	}
	entries := pack.Widen(g.Table)
	if !g.Sampled() {
		for i := range entries {
			entries[i] ^= 1<<(g.Window*g.Buckets) - 1
		}
	}
	if g.Vector {
		entries = append([]uint64{0}, entries...) // for the kernel's loads that start early
	}
	v.Table = s.Array("Grams", "is the table of the filter's first stage.", entries, g.EntryBits(), g.Window*g.Buckets > 16)
	return v
}

func (g *gramsView) EntryBytes() int { return g.EntryBits() / 8 }

// Shuffle returns the offsets of the bytes of four grams, as little-endian words.
func (g *gramsView) Shuffle() (words [2]uint64) {
	for i := range 16 {
		words[i/8] |= uint64(i/4*g.Stride+i%4) << (i % 8 * 8)
	}
	return words
}

// Nth returns the ordinal of the stride, and a space; or nothing for every offset.
func (g *gramsView) Nth() string {
	switch g.Stride {
	case 1:
		return ""
	case 2:
		return "second "
	case 3:
		return "third "
	}
	return fmt.Sprintf("%dth ", g.Stride)
}

type confirmView struct {
	*filter.Confirm
	Widths, Masks, Bloom  *pack.Column
	Low, High             string
	WidthShift, HashShift int
}

func newConfirmView(s *pack.Set, c *filter.Confirm) *confirmView {
	v := &confirmView{
		Confirm: c, Low: hex(filter.LowMultiplier), High: hex(filter.HighMultiplier),
		WidthShift: 64 - c.WidthBits, HashShift: 64 - c.BloomBits - 12,
		Bloom: s.Array("Bloom", "is the Bloom filter of the patterns' first bytes.", c.Bloom, 64, true),
	}
	if c.Widths != nil {
		v.Widths = s.Array("Widths", fmt.Sprintf("gives, for a hash of %d bytes, one less than the bytes to look up for patterns that start so.", c.Width),
			pack.Values(len(c.Widths), func(i int) uint8 { return c.Widths[i] - 1 }), 8, false)
		v.Masks = s.Array("Masks", "keeps, at index i, the first i-7 bytes of a word.",
			pack.Values(24, func(i int) uint64 { return 1<<(8*max(i-7, 0)) - 1 }), 64, true)
	}
	return v
}

// MaskText returns the mask of what is hashed of the first n bytes of a word, or nothing if that is all of it.
func (c *confirmView) MaskText(n int) string {
	if mask := c.Mask & (1<<(8*n) - 1); ^mask != 0 {
		return hex(mask)
	}
	return ""
}
