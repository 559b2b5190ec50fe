package filter

import (
	"encoding/binary"
	"math/bits"

	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	leapGram = 16 // bytes; shorter ones are too common where text is like the patterns
	// The least stride is twice the most that Grams take, whose look-ups are cheaper.
	leastStride = 32
	leapCost    = 6 * cycle // for each look-up
	passCost    = 6 * cycle // for each start of a stride that passes
)

// A Leap is sampling with a stride of any length: one look-up passes or refuses all its starts.
type Leap struct {
	Stride    int
	Bloom     []uint64 // as in Confirm
	BloomBits int
}

// Window returns how many bytes from a start are read.
func (l *Leap) Window() int { return l.Stride - 1 + leapGram }

func (l *Leap) locate(low, high uint64) (word *uint64, pair uint64) {
	return locate(l.Bloom, l.BloomBits, low*LowMultiplier+high*HighMultiplier)
}

func (c *chooser) tryLeaps() {
	if !c.allow(spec.Sample) || c.long == nil {
		return
	}
	for stride := c.long.shortest - leapGram + 1; stride >= leastStride; stride = stride * 2 / 3 {
		// From 64 bits for each gram down to 8.
		for spare := range 4 {
			l := &Leap{Stride: stride, BloomBits: max(bits.Len(uint(stride*len(c.all)))-spare, 3)}
			if size := (pack.Size{Source: 20 << l.BloomBits, Data: 8 << l.BloomBits}); size.Within(c.MaxSize) {
				c.tryLeap(l, size)
			}
		}
	}
}

func (c *chooser) tryLeap(l *Leap, size pack.Size) {
	l.Bloom = make([]uint64, 1<<l.BloomBits)
	for _, pattern := range c.long.all {
		for offset := range l.Stride {
			eachSpelling(pattern.sets[offset:offset+8], func(low uint64) {
				eachSpelling(pattern.sets[offset+8:offset+leapGram], func(high uint64) {
					word, pair := l.locate(low, high)
					*word |= pair
				})
			})
		}
	}
	candidates, mask := 0, wide(c.mask)
	for at := range modelBytes {
		word, pair := l.locate(binary.LittleEndian.Uint64(c.model.text[at:])&mask, binary.LittleEndian.Uint64(c.model.text[at+8:])&mask)
		if *word&pair == pair {
			candidates++
		}
	}
	lookup := leapCost + cacheCost(size.Data)
	c.try(&Filter{Leap: l, Size: size, Candidates: max(perMillion(candidates), fewCandidates+1), Cost: byteCost + lookup/Cost(l.Stride) + perByte(passCost, candidates)})
}
