package emit

import (
	"fmt"

	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
)

// A confirmView is a filter's second stage.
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
