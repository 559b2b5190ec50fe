package filter

import (
	"encoding/binary"
	"math/bits"
)

// ConfirmBytes is the most that Confirm reads at a start.
const ConfirmBytes = 16

// Confirm is the second stage of a filter: a Bloom filter of the patterns' first
// bytes, which refuses most false starts for less than the automaton would.
type Confirm struct {
	Mask  uint64
	Width int // bytes that every pattern has

	// Widths, if not nil, says by a hash of those bytes how many more to look
	// at, so that a few short patterns do not weaken the test of all.
	Widths    []uint8
	WidthBits int

	Bloom     []uint64 // each key sets two bits of one word
	BloomBits int
}

// The multipliers of the hashes in Confirm.
const (
	LowMultiplier  uint64 = 0x9E3779B97F4A7C15
	HighMultiplier uint64 = 0xC2B2AE3D27D4EB4F
)

func newConfirm(p *prefixes) *Confirm {
	c := &Confirm{Mask: wide(p.mask), Width: min(p.shortest, ConfirmBytes)}
	uneven := false
	for _, pattern := range p.all {
		uneven = uneven || len(pattern.sets) > c.Width
	}
	if c.Width < 13 && uneven && len(p.all) > 16 {
		c.Width = min(c.Width, 8)
		c.WidthBits = min(bits.Len(uint(len(p.all)))+1, 8*c.Width+1, 14)
		c.Widths = make([]uint8, 1<<c.WidthBits)
		for i := range c.Widths {
			c.Widths[i] = ConfirmBytes
		}
		for _, pattern := range p.all {
			eachSpelling(pattern.sets[:c.Width], func(low uint64) {
				width := &c.Widths[c.slot(low)]
				*width = min(*width, uint8(len(pattern.sets)))
			})
		}
	}

	var hashes []uint64
	for _, pattern := range p.all {
		eachSpelling(pattern.sets[:min(len(pattern.sets), 8)], func(low uint64) {
			width := c.width(low)
			eachSpelling(pattern.sets[min(width, 8):width], func(high uint64) { hashes = append(hashes, c.hash(low, high)) })
		})
	}
	c.BloomBits = max(bits.Len(uint(min(len(hashes), 4*len(p.all))/4)), 3)
	c.Bloom = make([]uint64, 1<<c.BloomBits)
	for _, hash := range hashes {
		word, pair := locate(c.Bloom, c.BloomBits, hash)
		*word |= pair
	}
	return c
}

func (c *Confirm) slot(low uint64) uint64 {
	return low << (64 - 8*c.Width) >> (64 - 8*c.Width) * LowMultiplier >> (64 - c.WidthBits)
}

func (c *Confirm) width(low uint64) int {
	if c.Widths == nil {
		return c.Width
	}
	return int(c.Widths[c.slot(low)])
}

func (c *Confirm) hash(low, high uint64) uint64 {
	width := c.width(low)
	return low&(1<<(8*width)-1)*LowMultiplier + high&(1<<(8*max(width-8, 0))-1)*HighMultiplier
}

// locate returns the two bits of a hash in a Bloom filter whose words have an index of so many bits.
func locate(bloom []uint64, indexBits int, hash uint64) (word *uint64, pair uint64) {
	hash >>= 64 - indexBits - 12
	return &bloom[hash>>12], 1<<(hash&63) | 1<<(hash>>6&63)
}

// passes reports whether a pattern may start text, which has ConfirmBytes at least.
func (c *Confirm) passes(text []byte) bool {
	word, pair := locate(c.Bloom, c.BloomBits, c.hash(binary.LittleEndian.Uint64(text)&c.Mask, binary.LittleEndian.Uint64(text[8:])&c.Mask))
	return *word&pair == pair
}
