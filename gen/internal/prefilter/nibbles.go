package prefilter

import (
	"encoding/binary"
	"slices"
)

const (
	maxNibblePatterns = 256
	maxNibbleOffsets  = 5 // the kernels keep two tables for each in registers
)

// Nibbles is a vector prefilter. At a few offsets from each start, it looks up both
// halves of the byte in tables of 16 entries, which have a bit for each of eight
// buckets of patterns. A start passes if one bucket's bit survives all the look-ups.
type Nibbles []NibbleTest

// A NibbleTest is the look-up at one offset.
type NibbleTest struct {
	Offset    int
	Low, High [16]byte
}

// ASCII reports whether no byte from 0x80 passes.
func (t NibbleTest) ASCII() bool { return [8]byte(t.High[8:]) == [8]byte{} }

// Words returns both tables as little-endian words.
func (t NibbleTest) Words() [4]uint64 {
	word := binary.LittleEndian.Uint64
	return [4]uint64{word(t.Low[:]), word(t.Low[8:]), word(t.High[:]), word(t.High[8:])}
}

// add lets a pattern's bytes pass in a bucket. Past its end, any byte does.
func (t *NibbleTest) add(pattern prefix, bucket int) {
	if t.Offset < len(pattern.sets) {
		for _, b := range pattern.sets[t.Offset].bytes {
			t.Low[b&15] |= 1 << bucket
			t.High[b>>4] |= 1 << bucket
		}
		return
	}
	for i := range t.Low {
		t.Low[i] |= 1 << bucket
		t.High[i] |= 1 << bucket
	}
}

// rate estimates the share of starts that pass in a bucket, in units of 2^-40. It assumes that
// bytes are independent.
func (n Nibbles) rate(m *model, bucket int) int64 {
	const commonEnough = modelBytes / 64 // a byte of a pattern is likely to be in the text, whatever the model says
	rate := int64(1) << 40
	for _, t := range n {
		passing := 0
		for high, buckets := range t.High {
			for low := 0; low < 16 && buckets>>bucket&1 != 0; low++ {
				passing += max(m.counts[high<<4|low], commonEnough) * int(t.Low[low]>>bucket&1)
			}
		}
		rate = rate * int64(min(passing, modelBytes)) / modelBytes
	}
	return rate
}

// newNibbles puts each pattern, the shortest first, in the bucket that it weakens least.
func newNibbles(p *prefixes, m *model, offsets []int) Nibbles {
	n := make(Nibbles, len(offsets))
	for i, offset := range offsets {
		n[i].Offset = offset
	}
	patterns := slices.Clone(p.all)
	slices.SortStableFunc(patterns, func(a, b prefix) int { return len(a.sets) - len(b.sets) })
	var rates [8]int64
	for _, pattern := range patterns {
		var best Nibbles
		var bestBucket int
		var bestRate int64
		for bucket := range rates {
			trial := slices.Clone(n)
			for i := range trial {
				trial[i].add(pattern, bucket)
			}
			if rate := trial.rate(m, bucket); best == nil || rate-rates[bucket] < bestRate-rates[bestBucket] {
				best, bestBucket, bestRate = trial, bucket, rate
			}
		}
		n, rates[bestBucket] = best, bestRate
	}
	return n
}

// candidates returns how many starts in the model's text pass. That text is short, so the result is
// raised to the expected number if that is higher.
func (n Nibbles) candidates(m *model) int {
	var expected int64
	for bucket := range 8 {
		expected += n.rate(m, bucket)
	}
	count := 0
	for at := range modelBytes {
		buckets := byte(0xFF)
		for _, t := range n {
			b := m.text[at+t.Offset]
			buckets &= t.Low[b&15] & t.High[b>>4]
		}
		count += int(min(buckets, 1))
	}
	return max(count, int(expected*modelBytes>>40))
}

// nibbleChoices returns prefilters of one offset, two, and so on, each adding the offset that helps most.
func nibbleChoices(p *prefixes, m *model) (choices []Nibbles) {
	var offsets []int
	for range maxNibbleOffsets {
		var best Nibbles
		bestRate := int64(0)
		for offset := range min(max(p.shortest, maxNibbleOffsets), 16) {
			if slices.Contains(offsets, offset) {
				continue
			}
			n, rate := newNibbles(p, m, append(offsets, offset)), int64(0)
			for bucket := range 8 {
				rate += n.rate(m, bucket)
			}
			if best == nil || rate < bestRate {
				best, bestRate = n, rate
			}
		}
		choices, offsets = append(choices, best), append(offsets, best[len(offsets)].Offset)
	}
	return choices
}

// tryNibbles tries each nibble prefilter, with the given portable first stage as its fallback.
func (c *chooser) tryNibbles(portable Prefilter) {
	for _, n := range nibbleChoices(c.prefixes, c.model) {
		f := portable
		candidates := n.candidates(c.model)
		f.Nibbles, f.Cost = n, Cost(len(n)+1)*nibbleTestCost+perByte(candidateCost, candidates)
		f.Candidates = max(f.Candidates, perMillion(candidates))
		c.try(&f)
	}
}
