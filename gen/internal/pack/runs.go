package pack

import (
	"bytes"
	"slices"
)

const (
	longestRun  = 256      // entries
	maxRunTable = 64 << 10 // bytes; a larger table would be too long a sum for the compiler
	runTermSize = 24       // about the source that each use of a run's constant takes, with the extra quotes
)

// bestRun finds the run of the usual entry that saves the most source when it is written as a named
// constant. It returns that run, and the source that data then takes. The run is nil unless it at
// least halves the source.
func bestRun(data, usual []byte) (run []byte, source int) {
	whole := quotedSize(data)
	if len(data) > maxRunTable {
		return nil, whole
	}
	gaps := []int{0}
	for entry := range slices.Chunk(data, len(usual)) {
		if last := &gaps[len(gaps)-1]; bytes.Equal(entry, usual) {
			*last++
		} else if *last > 0 {
			gaps = append(gaps, 0)
		}
	}
	best, source := 0, whole/2
	for length := 16; length <= longestRun; length++ {
		runs := 0
		for _, gap := range gaps {
			runs += gap / length
		}
		if size := whole - (runs-1)*length*quotedSize(usual) + runs*runTermSize; size < source {
			best, source = length, size
		}
	}
	if best == 0 {
		return nil, whole
	}
	return bytes.Repeat(usual, best), source
}

// quotedSize returns the source that data takes inside string literals.
func quotedSize(data []byte) (size int) {
	for _, b := range data {
		size += len(escapes[b])
	}
	return size
}

// ExactSource returns the source of a table that [Set.Sparse] stores with nothing toggled. It is slower and closer than [SparseSource].
func ExactSource(values []uint64, usual uint64, width int) int {
	var data []byte
	for _, value := range values {
		data = Append(data, value, width)
	}
	_, source := bestRun(data, Append(nil, usual, width))
	return source * 17 / 16 // with the ends of its lines
}
