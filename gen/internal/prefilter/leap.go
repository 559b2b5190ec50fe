package prefilter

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
	leapCost    = 5 * cycle  // for each look-up
	landingCost = 80 * cycle // for each stride that passes, beside the first stage
)

// A Leap is sampling with a stride of any length: one look-up refuses all its starts, or leaves them to the first stage.
type Leap struct {
	Stride    int
	Bloom     []uint64 // as in SecondStage
	BloomBits int
}

func (l *Leap) locate(low, high uint64) (word *uint64, pair uint64) {
	return locate(l.Bloom, l.BloomBits, low*lowMultiplier+high*highMultiplier)
}

// addLeap gives f the leap that saves the most time, if any saves a fifth. A list with guards gets
// none, since a leap would skip letters in their wider forms unseen.
func (c *chooser) addLeap(f *Prefilter) {
	if !c.allow(spec.Sample) || f.Strategy() > spec.ShiftOr || c.long == nil || len(c.long.guards) > 0 {
		return
	}
	plain, best := *f, f.Cost*4/5
	for stride := c.long.shortest - leapGram + 1; stride >= leastStride; stride = stride * 2 / 3 {
		for spare := range 4 { // from 64 bits for each gram down to 8
			l := &Leap{Stride: stride, BloomBits: max(bits.Len(uint(stride*len(c.all)))-spare, 3)}
			size := pack.Size{Source: 20 << l.BloomBits, Data: 8 << l.BloomBits}
			if !plain.Size.Plus(size).Within(c.MaxSize) {
				continue
			}
			cost := byteCost + (leapCost+cacheCost(size.Data))/Cost(stride) + perByte(plain.Cost+landingCost/Cost(stride), c.fill(l))
			if cost < best {
				f.Leap, f.Size, f.Cost, best = l, plain.Size.Plus(size), cost, cost
			}
		}
	}
}

// fill makes the Bloom filter of l, and returns how many grams of the model's text pass it.
func (c *chooser) fill(l *Leap) (candidates int) {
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
	mask := wide(c.mask)
	for at := range modelBytes {
		word, pair := l.locate(binary.LittleEndian.Uint64(c.model.text[at:])&mask, binary.LittleEndian.Uint64(c.model.text[at+8:])&mask)
		if *word&pair == pair {
			candidates++
		}
	}
	return candidates
}
