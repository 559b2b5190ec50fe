package prefilter

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"unicode/utf8"
)

// maxPermutePatterns is about where 32 buckets are too full to refuse much.
const maxPermutePatterns = 2048

// Permutes is a prefilter for processors that look up 64 bytes at once in a table of 64 (AVX-512 VBMI).
// At a few offsets from each start it looks up the low six bits of the byte, in a table for
// each eight buckets of patterns. A start passes if one bucket's bit survives all the look-ups.
type Permutes struct {
	Offsets []int
	buckets [][]uint64 // for each bucket and offset, the set of bytes that pass
}

// Groups returns the number of tables for each offset.
func (p *Permutes) Groups() int { return len(p.buckets) / 8 }

// Words returns the tables as little-endian words, by offset and then by group.
func (p *Permutes) Words() (words []uint64) {
	for i := range p.Offsets {
		for group := range slices.Chunk(p.buckets, 8) {
			var table [64]byte
			for bucket, sets := range group {
				for b := range table {
					table[b] |= byte(sets[i]>>b&1) << bucket
				}
			}
			for word := range slices.Chunk(table[:], 8) {
				words = append(words, binary.LittleEndian.Uint64(word))
			}
		}
	}
	return words
}

// newPermutes puts each pattern, the shortest first, in the bucket that it weakens least.
func newPermutes(p *prefixes, m *model, tests, groups int) *Permutes {
	f := &Permutes{buckets: make([][]uint64, 8*groups)}
	for i := range tests { // bytes that lie apart say more than neighbours
		f.Offsets = append(f.Offsets, i*(min(max(p.shortest, tests), 16)-1)/(tests-1))
	}
	var weights [64]int64
	for b, count := range m.counts {
		weights[b%64] += int64(count + modelBytes/1024)
	}
	const total = modelBytes + modelBytes/4 + 256
	rate := func(sets, more []uint64) int64 {
		rate := int64(1) << 44
		for i, set := range sets {
			passing := int64(0)
			for set |= more[i]; set != 0; set &= set - 1 {
				passing += weights[bits.TrailingZeros64(set)]
			}
			rate = rate * passing / total
		}
		return rate
	}
	for i := range f.buckets {
		f.buckets[i] = make([]uint64, tests)
	}
	patterns, rates := slices.Clone(p.all), make([]int64, len(f.buckets))
	slices.SortStableFunc(patterns, func(a, b prefix) int { return min(len(a.sets), tests) - min(len(b.sets), tests) })
	for _, pattern := range patterns {
		own, best, bestRate := f.setsOf(pattern), -1, int64(0)
		for bucket, sets := range f.buckets {
			if r := rate(sets, own); best < 0 || r-rates[bucket] < bestRate-rates[best] {
				best, bestRate = bucket, r
			}
		}
		for i := range own {
			f.buckets[best][i] |= own[i]
		}
		rates[best] = bestRate
	}
	return f
}

// setsOf returns the bytes of a pattern at each offset. Past its end, that is any byte.
func (p *Permutes) setsOf(pattern prefix) []uint64 {
	sets := make([]uint64, len(p.Offsets))
	for i, offset := range p.Offsets {
		if offset >= len(pattern.sets) {
			sets[i] = 1<<64 - 1
			continue
		}
		for _, b := range pattern.sets[offset].bytes {
			sets[i] |= 1 << (b % 64)
		}
	}
	return sets
}

// candidates returns how many starts in the model's text pass.
func (p *Permutes) candidates(m *model) (count int) {
	tables := make([][64]uint32, len(p.Offsets))
	for bucket, sets := range p.buckets {
		for i, set := range sets {
			for ; set != 0; set &= set - 1 {
				tables[i][bits.TrailingZeros64(set)] |= 1 << bucket
			}
		}
	}
	for at := range modelBytes {
		buckets := ^uint32(0)
		for i, offset := range p.Offsets {
			buckets &= tables[i][m.text[at+offset]%64]
		}
		count += int(min(buckets, 1))
	}
	return count
}

// addPermutes gives f the best Permutes, if that is cheaper than its other first stages.
func (c *chooser) addPermutes(f *Prefilter) {
	if !c.SIMD || f.Grams == nil || len(c.all) > maxPermutePatterns {
		return
	}
	best := f.Cost
	if f.FDR != nil {
		best = f.FDR.rival // the prices leave out short texts, where permutes are much the faster
	}
	if utf8.RuneCount(c.model.text) < modelBytes*3/4 {
		best = best * 2 / 3 // six bits confuse lead bytes with other bytes, a cost that the model understates
	}
	for _, shape := range [][2]int{{3, 1}, {4, 1}, {6, 1}, {4, 2}, {6, 2}, {4, 4}, {6, 4}} { // 24 tables fit the registers
		p := newPermutes(c.prefixes, c.model, shape[0], shape[1])
		candidates := p.candidates(c.model)
		if cost := Cost(shape[0]*shape[1]+4)*permuteCost + perByte(candidateCost, candidates); cost < best {
			f.Permutes, best, f.NeedsSecondStage = p, cost, f.NeedsSecondStage || perMillion(candidates) > fewCandidates
		}
	}
}
