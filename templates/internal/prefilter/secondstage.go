package prefilter

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// SecondStage looks up the first bytes of each candidate in a Bloom filter, and keeps the n blocks in which any is left.
func SecondStage[T input.Text](text T, blocks []Block) (n int) {
	for _, block := range blocks {
		var kept uint64
		for starts := block.Starts; starts != 0; starts &= starts - 1 {
			// starts is not 0, so the top bit changes no result. It avoids a false dependency in amd64's bit scan.
			start := block.At + bits.TrailingZeros64(starts|1<<63)
			w := text[start : start+16]
			if Plan.VaryingWidths {
				low, high := input.Load64(w)&^Plan.CaseBits, input.Load64(w[8:])&^Plan.CaseBits
				width := Plan.KeyWidths[int(low&^Plan.UnhashedLow*Plan.Low>>Plan.WidthShift)]
				hash := (low&widthMasks[width&15+8]*Plan.Low + high&widthMasks[width&15]*Plan.High) >> Plan.BloomShift
				slot := hash >> 12
				word := Plan.Bloom[slot]
				kept |= starts & -starts * (word >> (hash & 63) & (word >> (hash >> 6 & 63)) & 1)
			} else {
				hash := startHash(w) >> Plan.BloomShift
				slot := hash >> 12
				word := Plan.Bloom[slot]
				kept |= starts & -starts * (word >> (hash & 63) & (word >> (hash >> 6 & 63)) & 1)
			}
		}
		blocks[n] = Block{block.At, kept}
		n += input.OneIf(kept != 0)
	}
	return n
}

// startHash returns the hash of the key that starts w, where all keys have one width.
//
//dictgen:inline
func startHash[T input.Text](w T) uint64 {
	if Plan.LongKeys {
		return input.Load64(w)&^Plan.UnhashedLow*Plan.Low + input.Load64(w[8:])&^Plan.UnhashedHigh*Plan.High
	}
	return input.Load64(w) &^ Plan.UnhashedLow * Plan.Low
}

// widthMasks keeps, at index i, the first i-7 bytes of a word.
var widthMasks = [24]uint64{
	8: 1<<8 - 1, 1<<16 - 1, 1<<24 - 1, 1<<32 - 1, 1<<40 - 1, 1<<48 - 1, 1<<56 - 1, 1<<64 - 1,
	1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1,
}
