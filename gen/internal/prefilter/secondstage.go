package prefilter

import (
	"encoding/binary"
	"math/bits"
)

// maxKeyBytes is the most that the second stage reads at a start.
const maxKeyBytes = 16

// A SecondStage is a Bloom filter of the patterns' first
// bytes, which refuses most false starts for less than the automaton would.
type SecondStage struct {
	Mask  uint64
	Width int // bytes that every pattern has

	// Widths, if not nil, says by a hash of those bytes how many more to look
	// at, so that a few short patterns do not weaken the test of all.
	Widths    []uint8
	WidthBits int

	Bloom     []uint64 // each key sets two bits of one word
	BloomBits int
}

// The multipliers of the hashes in SecondStage.
const (
	lowMultiplier  uint64 = 0x9E3779B97F4A7C15
	highMultiplier uint64 = 0xC2B2AE3D27D4EB4F
)

func newSecondStage(p *prefixes) *SecondStage {
	c := &SecondStage{Mask: wide(p.mask), Width: min(p.shortest, maxKeyBytes)}
	uneven := false
	for _, pattern := range p.all {
		uneven = uneven || len(pattern.sets) > c.Width
	}
	if c.Width < 13 && uneven && len(p.all) > 16 {
		c.Width = min(c.Width, 8)
		c.WidthBits = min(bits.Len(uint(len(p.all)))+1, 8*c.Width+1, 14)
		c.Widths = make([]uint8, 1<<c.WidthBits)
		for i := range c.Widths {
			c.Widths[i] = maxKeyBytes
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

func (c *SecondStage) slot(low uint64) uint64 {
	return low << (64 - 8*c.Width) >> (64 - 8*c.Width) * lowMultiplier >> (64 - c.WidthBits)
}

func (c *SecondStage) width(low uint64) int {
	if c.Widths == nil {
		return c.Width
	}
	return int(c.Widths[c.slot(low)])
}

func (c *SecondStage) hash(low, high uint64) uint64 {
	width := c.width(low)
	return low&(1<<(8*width)-1)*lowMultiplier + high&(1<<(8*max(width-8, 0))-1)*highMultiplier
}

// locate returns the word of a Bloom filter that a hash selects, and the two bits that it sets
// there.
func locate(bloom []uint64, indexBits int, hash uint64) (word *uint64, pair uint64) {
	hash >>= 64 - indexBits - 12
	return &bloom[hash>>12], 1<<(hash&63) | 1<<(hash>>6&63)
}

// passes reports whether a pattern may start text, which has maxKeyBytes at least.
func (c *SecondStage) passes(text []byte) bool {
	word, pair := locate(c.Bloom, c.BloomBits, c.hash(binary.LittleEndian.Uint64(text)&c.Mask, binary.LittleEndian.Uint64(text[8:])&c.Mask))
	return *word&pair == pair
}
