package prefilter

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/prefilter/backward"
)

// FirstStage judges the starts in [from, next), and stores the n blocks in which any pass.
// Next reaches limit unless blocks is full. The text must have Reach bytes past limit.
//
//dictgen:inline
func FirstStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	if Plan.ByAnchors {
		return anchorStage(text, from, limit, blocks)
	}
	if Plan.ByLeaps {
		return leapingStage(text, from, limit, blocks)
	}
	return plainStage(text, from, limit, blocks)
}

// plainStage is the first stage without anchors or leaps.
//
//dictgen:inline
func plainStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	if Plan.HasKernel {
		return fastestStage(text, from, limit, blocks)
	}
	return portableStage(text, from, limit, blocks)
}

// portableStage is the first stage in plain Go.
//
//dictgen:inline
func portableStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	if Plan.ByOracle {
		return oracleStage(text, from, limit, blocks)
	}
	if Plan.ByFactor {
		return factorStage(text, from, limit, blocks)
	}
	if Plan.Sampled {
		return samplingStage(text, from, limit, blocks)
	}
	return shiftOrStage(text, from, limit, blocks)
}

// factorStage is the prefilter's first stage. It judges the starts in [from, next), and stores the n blocks in which any pass.
func factorStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	// Every pattern holds the factor, this far from its start.
	factor, nearest, farthest := Plan.Factor, Plan.Nearest, Plan.Farthest
	for next = from; next < limit && n < len(blocks); {
		i := input.Index(text[next+nearest:limit+farthest+len(factor)], factor)
		if i < 0 {
			return n, limit
		}
		first := next + max(0, i-(farthest-nearest))
		next += i + 1
		if n == 0 || next-blocks[n-1].At > 64 {
			blocks[n], n = Block{At: first}, n+1
		}
		blocks[n-1].Starts |= (1<<(next-first) - 1) << (first - blocks[n-1].At)
	}
	return n, next
}

// oracleStage is the prefilter's first stage. It judges the starts in [from, next), and stores the n blocks in which any pass.
func oracleStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	for next = from; next < limit && n < len(blocks); {
		var end int
		for next, end = backward.ReadBack(text, next, limit); next < end && n < len(blocks); {
			at := next - (next-from)&63
			if n == 0 || blocks[n-1].At != at {
				blocks[n], n = Block{At: at}, n+1
			}
			count := min(end, at+64) - next
			blocks[n-1].Starts |= (1<<count - 1) << (next - at)
			next += count
		}
	}
	return n, next
}

// leapingStage runs the first stage only on the strides that it cannot leap over.
func leapingStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	if from = leapStrides(text, from, limit); from == limit {
		return 0, limit
	}
	return plainStage(text, from, min(from+Plan.LeapStride, limit), blocks)
}

// leapStrides returns the first start, up to limit, that it cannot refuse. For each stride of starts it looks up
// one gram of 16 bytes, in a Bloom filter of all the grams that a pattern could have there.
func leapStrides[T input.Text](text T, from, limit int) int {
	for w := text[from:]; len(w) >= Plan.LeapStride+15 && from < limit; w, from = w[Plan.LeapStride:], from+Plan.LeapStride {
		hash := (input.Load64(w[Plan.LeapStride-1:])&^Plan.CaseBits*Plan.Low + input.Load64(w[Plan.LeapStride+7:])&^Plan.CaseBits*Plan.High) >> Plan.LeapShift
		slot := hash >> 12
		if word := Plan.LeapBloom[slot]; word>>(hash&63)&(word>>(hash>>6&63))&1 != 0 {
			break
		}
	}
	return min(from, limit)
}
