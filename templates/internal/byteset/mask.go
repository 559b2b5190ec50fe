package byteset

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// Mask has a bit for each of the 64 bytes from an offset on that is in a set. Past the end of text the bits are 0.
func Mask[T input.Text](set int, text T, at int) uint64 {
	if Plan.HasKernel && len(text) >= 64 && prefilter.Vector() {
		return vectorMask(set, text, at)
	}
	return portableMask(set, text[at:])
}

// vectorMask has a bit for each of the 64 bytes from an offset on that is in a set. It needs a kernel, and a text of 64 bytes or more.
func vectorMask[T input.Text](set int, text T, at int) uint64 {
	from := min(at, len(text)-64)
	return runMaskKernel(set, text[from:from+64]) >> uint(at-from)
}

// portableMask is [Mask] for the start of text, in plain Go.
func portableMask[T input.Text](set int, text T) (mask uint64) {
	if len(text) >= 64 {
		return maskOf8(set, text[:8]) | maskOf8(set, text[8:16])<<8 | maskOf8(set, text[16:24])<<16 | maskOf8(set, text[24:32])<<24 |
			maskOf8(set, text[32:40])<<32 | maskOf8(set, text[40:48])<<40 | maskOf8(set, text[48:56])<<48 | maskOf8(set, text[56:64])<<56
	}
	for i := len(text) - 1; i >= 0; i-- {
		mask = 2*mask + uint64(setsOf(set, text[i])>>(set&7)&1)
	}
	return mask
}

// maskOf8 is [Mask] for eight bytes.
//
//dictgen:inline
func maskOf8[T input.Text](set int, w T) uint64 {
	if Plan.OneSet {
		return uint64(setsOf(set, w[0]) + 2*setsOf(set, w[1]) + 4*(setsOf(set, w[2])+2*setsOf(set, w[3])) +
			16*(setsOf(set, w[4])+2*setsOf(set, w[5])+4*(setsOf(set, w[6])+2*setsOf(set, w[7]))))
	}
	return LowBits((uint64(setsOf(set, w[0])|setsOf(set, w[1])<<8|setsOf(set, w[2])<<16) | uint64(setsOf(set, w[3])|setsOf(set, w[4])<<8|setsOf(set, w[5])<<16)<<24 |
		uint64(setsOf(set, w[6])|setsOf(set, w[7])<<8)<<48) >> (set & 7))
}

// LowBits gathers the lowest bit of each byte of a word.
func LowBits(word uint64) uint64 { return word & 0x0101010101010101 * 0x0102040810204080 >> 56 }

// RunStarts keeps the bits of a mask at which so many ones in a row start, from 1 to 64.
func RunStarts(mask uint64, length int) uint64 {
	known := 1
	for ; 2*known < length; known *= 2 {
		mask &= mask >> (known & 63)
	}
	return mask & (mask >> ((length - known) & 63))
}
