package record

import "slices"

// A longText has samples across multiples of edge.
type longText struct {
	length, edge int
	digest       uint64
}

// chooseLongTexts goes from dense to sparse. Matchers work in chunks that
// double from 1 KiB to 16 KiB, so 40,000 bytes hold a chunk of each size.
func chooseLongTexts(samples []string, work estimate) []longText {
	longest := len(slices.MaxFunc(samples, func(a, b string) int { return len(a) - len(b) }))
	texts := []longText{
		{length: 2000, edge: 1}, {length: 4000, edge: 16}, {length: 8000, edge: 64},
		{length: 40000, edge: 256}, {length: 40000 + 3*longest, edge: 4096},
	}
	for i := range texts {
		for texts[i].length > 64 && work.of(texts[i].length) > budget/int64(len(texts)) {
			texts[i].length /= 2
		}
	}
	return texts
}
