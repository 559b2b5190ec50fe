package normalized

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// alignedSkeleton writes the skeleton of the start of text, for as long as each character is as wide as its own,
// and returns its length. The offsets in it are those of the text, so a candidate needs no tracing back.
func alignedSkeleton[T input.Text](text T, out *[skeletonBody + skeletonTail]byte) (n int) {
	copy(out[:], text[:min(len(text), len(out))])
	for n+64 <= skeletonBody && n+64+4 <= len(text) {
		// Visiting only the bytes outside ASCII saves a branch that no processor can predict.
		block, to := text[n:n+66], out[n:n+66]
		var high uint64
		for i := 0; i < 64; i += 8 {
			high = high>>8 | input.Load64(block[i:i+8])&0x8080808080808080*0x0002040810204081&(0xFF<<56)
		}
		next := n + 64
		for high != 0 {
			i := bits.TrailingZeros64(high) & 63
			pair := input.Load16(block[i : i+2])
			letter := Plan.SkeletonPairs[int(pair&0x1F<<6|pair>>8&0x3F)]
			if pair&0xC0E0 != 0x80C0 || letter == 0 {
				next = n + i
				break
			}
			to[i], to[i+1] = 0xC0|byte(letter>>6), 0x80|byte(letter&0x3F)
			high &= high - 1
			high &= high - 1
		}
		if n = next; high == 0 {
			n += input.OneIf(to[63] >= 0xC0) // the block ends in mid-character
			continue
		}
		letter, width := input.Decode(text, n)
		if len(appendSkeleton(out[:n], letter, classOfChar(letter))) != n+width {
			break
		}
		n += width
	}
	return n
}
