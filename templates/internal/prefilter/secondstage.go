package prefilter

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// SecondStage looks up the first bytes of each candidate in a Bloom filter, and keeps the n blocks in which any is left.
// The text must have eight bytes.
func SecondStage[T input.Text](text T, blocks []Block) (n int) {
	for _, block := range blocks {
		var kept uint64
		for starts := block.Starts; starts != 0; starts &= starts - 1 {
			// starts is not 0, so the top bit changes no result. It avoids a false dependency in amd64's bit scan.
			start := block.At + bits.TrailingZeros64(starts|1<<63)
			var low uint64
			var high uint64
			if !hasLongKeys() {
				if start+8 <= len(text) {
					low = input.Load64(text[start : start+8])
				} else {
					low = lastWord(text, start)
				}
			} else if start+16 <= len(text) {
				w := text[start : start+16]
				low, high = input.Load64(w), input.Load64(w[8:])
			} else {
				low = wordAt(text, start)
				high = wordAt(text, start+8)
			}
			if Plan.VaryingWidths {
				width := Plan.KeyWidths[int(low&^Plan.UnhashedLow*Plan.Low>>Plan.WidthShift)]
				low, high = low&widthMasks[width&15+8], high&widthMasks[width&15]
			}
			hash := keyHash(low, high) >> Plan.BloomShift
			slot := hash >> 12
			word := Plan.Bloom[slot]
			kept |= starts & -starts * (word >> (hash & 63) & (word >> (hash >> 6 & 63)) & 1)
		}
		blocks[n] = Block{block.At, kept}
		n += input.OneIf(kept != 0)
	}
	return n
}

// hasLongKeys reports whether some key has over eight bytes, or may have.
//
//dictgen:inline
func hasLongKeys() bool { return Plan.VaryingWidths || Plan.UnhashedHigh != 0xFFFFFFFFFFFFFFFF }

// lastWord is [wordAt] for an offset that has fewer than eight bytes after it.
//
//dictgen:inline
func lastWord[T input.Text](text T, at int) uint64 {
	return input.Load64(text[len(text)-8:]) >> (8 * uint64(at+8-len(text)))
}

// wordAt returns eight bytes from an offset on, with zeros for those past the end. The text must have eight bytes.
//
//dictgen:inline
func wordAt[T input.Text](text T, at int) uint64 {
	return input.Load64(text[min(at, len(text)-8):]) >> (8 * uint64(max(at+8-len(text), 0)))
}

// keyHash returns the hash of a key that is given as two words.
//
//dictgen:inline
func keyHash(low, high uint64) uint64 {
	if Plan.VaryingWidths {
		return low&^Plan.CaseBits*Plan.Low + high&^Plan.CaseBits*Plan.High
	}
	if !hasLongKeys() {
		return low &^ Plan.UnhashedLow * Plan.Low
	}
	return low&^Plan.UnhashedLow*Plan.Low + high&^Plan.UnhashedHigh*Plan.High
}

// widthMasks keeps, at index i, the first i-7 bytes of a word.
var widthMasks = [24]uint64{
	8: 1<<8 - 1, 1<<16 - 1, 1<<24 - 1, 1<<32 - 1, 1<<40 - 1, 1<<48 - 1, 1<<56 - 1, 1<<64 - 1,
	1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1,
}
