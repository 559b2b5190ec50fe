package matcher

// dictConfirm is the filter's second stage. It looks up each start's first bytes in a Bloom
// filter, keeps the n blocks in which any start is left, and counts the starts that it tried.
func dictConfirm[T dictText](text T, blocks []dictBlock) (n, tried int) {
	for _, block := range blocks {
		if bitsPerStart == 4 && !mixedBlocks {
			block.starts |= block.starts >> 2 // which bucket passed no longer matters
			block.starts = (block.starts | block.starts>>1) & 0x1111111111111111
		}
		var kept uint64
		for starts := block.starts; starts != 0; starts &= starts - 1 {
			start := block.at + firstStart(starts)
			w := text[start : start+16]
			if varyingWidths {
				low, high := dictLoad64(w)&^caseBits, dictLoad64(w[8:])&^caseBits
				width := widths[low&^unhashedLow*lowMultiplier>>widthShift]
				hash := (low&masks[width&15+8]*lowMultiplier + high&masks[width&15]*highMultiplier) >> bloomShift
				word := bloom[hash>>12]
				kept |= starts & -starts * (word >> (hash & 63) & (word >> (hash >> 6 & 63)) & 1)
			} else {
				hash := startHash(w) >> bloomShift
				word := bloom[hash>>12]
				kept |= starts & -starts * (word >> (hash & 63) & (word >> (hash >> 6 & 63)) & 1)
			}
			tried++
		}
		blocks[n] = dictBlock{block.at, kept}
		n += dictOneIf(kept != 0)
	}
	return n, tried
}

func startHash[T dictText](w T) uint64 {
	if confirmWidth > 8 {
		return dictLoad64(w)&^unhashedLow*lowMultiplier + dictLoad64(w[8:])&^unhashedHigh*highMultiplier
	}
	return dictLoad64(w) &^ unhashedLow * lowMultiplier
}
