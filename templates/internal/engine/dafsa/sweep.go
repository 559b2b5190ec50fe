package dafsa

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

const roomForSuffixes = 16

// sweep gives all occurrences in text, in order of their ends. Where they are everywhere,
// a walk from one start at a time is bound by branches that cannot be foreseen. So this takes
// the walks of a whole stretch one step further at a time, and has no such branch.
//
// A walk is one word: from its lowest bit, its end and its start in a byte each, its rank, and its state.
func sweep[T input.Text](text T, sink occurrence.Sink[T]) bool {
	var walks [256]uint64
	var hits, sorted [256 * roomForSuffixes]uint64
	for base, done := 0, 0; done < len(text); {
		w := text[base : base+min(255, len(text)-base)]
		var classes [256]uint8
		for i := range len(w) {
			classes[uint8(i)], walks[uint8(i)] = uint8(Plan.ByteClasses[int(w[i])]), 1<<Plan.WalkStateShift|uint64(i)*0x101
		}
		found, resume := 0, len(w) // the next stretch starts with the earliest walk that this one cuts short
		for live := walks[:len(w)]; len(live) > 0; {
			var n int
			n, found = stepWalks(live, &classes, hits[:], found)
			if n > 0 && int(uint8(live[n-1])) == len(w) {
				n--
				resume = int(uint8(live[n] >> 8))
			}
			live = live[:n]
		}

		// Sort by counting. Of those with one end, the longest was found last.
		var places [256]uint16
		for _, hit := range hits[:found] {
			places[uint8(hit)]++
		}
		sum := uint16(0)
		for end, count := range &places {
			sum += count
			places[end] = sum
		}
		repeated := places[done-base] // those that the stretch before has given
		for _, hit := range hits[:found] {
			places[uint8(hit)]--
			sorted[places[uint8(hit)]] = hit
		}
		for _, hit := range sorted[repeated:found] {
			rank := int(hit >> 16 & Plan.RankMask)
			m := occurrence.Match{Pattern: patternOfRank(rank), Start: base + int(uint8(hit>>8)), End: base + int(uint8(hit))}
			if !sink.Take(m) {
				return false
			}
		}
		base, done = base+resume, base+len(w)
	}
	return true
}

// stepWalks takes each walk over a letter. It keeps the n that go on, and adds those that end a pattern to the hits found.
func stepWalks(walks []uint64, classes *[256]uint8, hits []uint64, found int) (int, int) {
	var verdicts [256]uint8
	for i, walk := range walks {
		class := classes[uint8(walk)]
		state := int(walk>>Plan.WalkStateShift) + int(class)
		cell := Plan.Cells[state]
		walks[i], verdicts[uint8(i)] = walk&(1<<Plan.WalkStateShift-1)+cell>>Plan.RankShift<<16+1, uint8(cell)^class
	}
	n := 0
	for i, walk := range walks {
		verdict := uint64(verdicts[uint8(i)])
		walks[n], hits[found] = walk, walk
		n += input.OneIf(verdict&Plan.ClassMask == 0)
		found += input.OneIf(verdict&(Plan.ClassMask|Plan.AcceptBit) == Plan.AcceptBit)
	}
	return n, found
}
