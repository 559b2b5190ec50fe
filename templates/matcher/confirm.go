package matcher

import "math/bits"

// dictConfirm is the filter's second stage. It looks up each start's first bytes in a Bloom
// filter, and keeps the n blocks in which any start is left.
func dictConfirm[T dictText](text T, blocks []dictBlock) (n int) {
	for _, block := range blocks {
		var kept uint64
		for starts := block.starts; starts != 0; starts &= starts - 1 {
			// starts is not 0, so the top bit changes no result. It avoids a false dependency in amd64's bit scan.
			start := block.at + bits.TrailingZeros64(starts|1<<63)
			w := text[start : start+16]
			if varyingWidths {
				low, high := dictLoad64(w)&^caseBits, dictLoad64(w[8:])&^caseBits
				width := widths[int(low&^unhashedLow*lowMultiplier>>widthShift)]
				hash := (low&dictMasks[width&15+8]*lowMultiplier + high&dictMasks[width&15]*highMultiplier) >> bloomShift
				slot := hash >> 12
				word := bloom[slot]
				kept |= starts & -starts * (word >> (hash & 63) & (word >> (hash >> 6 & 63)) & 1)
			} else {
				hash := startHash(w) >> bloomShift
				slot := hash >> 12
				word := bloom[slot]
				kept |= starts & -starts * (word >> (hash & 63) & (word >> (hash >> 6 & 63)) & 1)
			}
		}
		blocks[n] = dictBlock{block.at, kept}
		n += dictOneIf(kept != 0)
	}
	return n
}

func startHash[T dictText](w T) uint64 {
	if confirmWidth > 8 {
		return dictLoad64(w)&^unhashedLow*lowMultiplier + dictLoad64(w[8:])&^unhashedHigh*highMultiplier
	}
	return dictLoad64(w) &^ unhashedLow * lowMultiplier
}

// dictMasks keeps, at index i, the first i-7 bytes of a word.
var dictMasks = [24]uint64{
	8: 1<<8 - 1, 1<<16 - 1, 1<<24 - 1, 1<<32 - 1, 1<<40 - 1, 1<<48 - 1, 1<<56 - 1, 1<<64 - 1,
	1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1,
}
