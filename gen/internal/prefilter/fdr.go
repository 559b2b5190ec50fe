package prefilter

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	"github.com/dictgen/dictgen/gen/internal/pack"
)

const (
	fdrWindow, fdrBuckets = 8, 8
	fdrStarts             = 32 // in a block
	fdrLookupCost         = 11 * cycle / 10
	maxFDRPatterns        = 16_000
	maxShortPatterns      = 96
	maxShortOffsets       = 3 // the kernel has registers for no more
)

// FDR is a Shift-Or prefilter for AVX2, named after the one in Hyperscan. It hashes Length bytes
// at every Stride-th offset of the text. The table entry has a byte for each of the eight starts up
// to that offset, the earliest lowest, and in it a bit for each of eight buckets of patterns.
// The bit is set if no pattern of the bucket, at that start, could have those bytes there.
type FDR struct {
	Length, Stride int
	Mask           uint32 // of the loaded bytes
	IndexBits      int
	Short          Nibbles // passes the patterns that the table leaves out, which are the shortest
	Flip           uint64  // the mask that is XORed into each stored entry

	table []uint64
	rival Cost   // the price of the best other kernel
	usual uint64 // the entry of a gram that no pattern has
}

// Multiplier returns the hash's multiplier for the first four bytes of a gram.
func (f *FDR) Multiplier() uint32 { return multiplierOf(lowMultiplier, min(f.Length, 4)) }

// Second returns the multiplier of the rest, or 0 if there are none.
func (f *FDR) Second() uint32 { return multiplierOf(highMultiplier, max(f.Length-4, 0)) }

// multiplierOf returns a multiplier whose low bits are zero, so that only the given number of low
// bytes of a word affect the product.
func multiplierOf(seed uint64, bytes int) uint32 {
	return uint32(seed>>(64-8*bytes)|1) << (32 - 8*bytes)
}

// Masked reports whether the hash ignores some bits of each byte.
func (f *FDR) Masked() bool { return f.Mask != math.MaxUint32 }

// Phases returns the offsets of the grams in each eight bytes of text.
func (f *FDR) Phases() []int {
	return pack.Values(fdrWindow/f.Stride, func(i int) int { return i * f.Stride })
}

func (f *FDR) index(word uint64) uint32 {
	return (uint32(word)&f.Mask*f.Multiplier() + uint32(word>>32)&f.Mask*f.Second()) >> (32 - f.IndexBits)
}

// offsets returns at how many offsets of the window a pattern has a whole gram.
func (f *FDR) offsets(pattern prefix) int { return min(len(pattern.sets)-f.Length+1, fdrWindow) }

// fill makes the table for patterns that each have a gram at Stride offsets or more.
func (f *FDR) fill(patterns []prefix) {
	f.table, f.usual = slices.Repeat([]uint64{math.MaxUint64}, 1<<f.IndexBits), math.MaxUint64
	for bucket, patterns := range f.assignBuckets(patterns) {
		for offset := range fdrWindow {
			bit := uint64(1) << ((fdrWindow-1-offset)*fdrBuckets + bucket)
			if offset >= f.offsets(patterns[0]) {
				f.usual &^= bit
				continue
			}
			for _, pattern := range patterns {
				eachSpelling(pattern.sets[offset:offset+f.Length], func(word uint64) { f.table[f.index(word)] &^= bit })
			}
		}
	}
	for i := range f.table {
		f.table[i] &= f.usual
	}
}

// assignBuckets divides the patterns among the buckets.
func (f *FDR) assignBuckets(patterns []prefix) [][]prefix {
	commonGrams := int64(min(1<<(3*f.Length+1), 1<<11))
	falseStarts := func(bucket []prefix) (sum int64) {
		for phase := range f.Stride {
			rate := int64(1) << 44
			for offset := phase; offset < f.offsets(bucket[0]); offset += f.Stride {
				rate = rate * int64(len(bucket)) / (int64(len(bucket)) + commonGrams)
			}
			sum += rate
		}
		return sum
	}
	return splitIntoBuckets(patterns, f.offsets, fdrBuckets, fdrBuckets, falseStarts)
}

// halved returns f with half the table.
func (f FDR) halved() *FDR {
	whole := f.table
	f.table = pack.Values(len(whole)/2, func(i int) uint64 { return whole[2*i] & whole[2*i+1] })
	f.IndexBits--
	return &f
}

// size estimates the size of the table. Stored as a string, about one in three of its unusual bytes
// takes an escape.
func (f *FDR) size() pack.Size {
	entries, bytes := 0, 0
	for _, entry := range f.table {
		if entry != f.usual {
			entries, bytes = entries+1, bytes+nonzeroBytes(entry^f.usual)
		}
	}
	return pack.Size{Source: pack.SparseSource(len(f.table), entries, 8, false) + bytes, Data: 8 * len(f.table)}
}

func nonzeroBytes(word uint64) int {
	low := wide(0x7F)
	return bits.OnesCount64((word&low + low | word) &^ low)
}

// cost returns the price of the look-ups.
func (f *FDR) cost() Cost {
	lookup := fdrLookupCost + cacheCost(8*len(f.table))
	if f.Second() != 0 {
		lookup += wideVectorCost - vectorCost
	}
	return byteCost + lookup/Cost(f.Stride) + blockCost/fdrStarts
}

// candidates returns how many starts in the model's text the table passes.
func (f *FDR) candidates(m *model) (count int) {
	refused, step := uint64(math.MaxUint64)>>fdrBuckets, f.Stride*fdrBuckets
	for at := 0; at < modelBytes; at += f.Stride {
		refused |= f.table[f.index(binary.LittleEndian.Uint64(m.text[at:]))]
		count += nonzeroBytes(^refused & (1<<step - 1))
		refused >>= step
	}
	return count
}

// A lengthSplit leaves the patterns under some length to a nibble test.
type lengthSplit struct {
	long       []prefix
	shortest   int // of those
	short      Nibbles
	cost       Cost // of the nibble test
	candidates int
}

// lengthSplits returns the splits that are worth a try. The first leaves no pattern to the nibble
// test.
func (c *chooser) lengthSplits() []lengthSplit {
	splits := []lengthSplit{{long: c.all, shortest: c.shortest}}
	for length := c.shortest + 1; length <= fdrWindow; length++ {
		s, short := lengthSplit{shortest: length}, prefixes{shortest: c.shortest}
		for _, pattern := range c.all {
			if len(pattern.sets) < length {
				short.all = append(short.all, pattern)
			} else {
				s.long = append(s.long, pattern)
			}
		}
		if len(short.all) > maxShortPatterns || len(s.long) == 0 {
			break
		}
		if last := &splits[len(splits)-1]; len(s.long) == len(last.long) {
			last.shortest = length
			continue
		}
		for _, n := range nibbleChoices(&short, c.model)[:maxShortOffsets] {
			candidates := n.candidates(c.model)
			if cost := Cost(len(n)+1)*nibbleTestCost + perByte(candidateCost, candidates); s.short == nil || cost < s.cost {
				s.short, s.cost, s.candidates = n, cost, candidates
			}
		}
		splits = append(splits, s)
	}
	return splits
}

// fdrShapes returns the shapes in which each long pattern has a whole gram, wherever it starts.
func (c *chooser) fdrShapes(split lengthSplit) (shapes []*FDR) {
	for _, stride := range []int{1, 2, 4} {
		for length := 2; length <= min(split.shortest-stride+1, 8); length++ {
			shapes = append(shapes, &FDR{
				Length: length, Stride: stride, Mask: uint32(wide(c.mask)), Short: split.short,
				IndexBits: min(bits.Len(uint(len(c.all)))+5, 13),
			})
		}
	}
	return shapes
}

// bestFDR returns the cheapest FDR prefilter, or nil. It leaves a third of the room for the
// portable first stage that other processors need.
func (c *chooser) bestFDR() *Prefilter {
	var best ranking
	room := pack.Size{Source: c.MaxSize.Source * 2 / 3, Data: c.MaxSize.Data * 2 / 3}
	for _, split := range c.lengthSplits() {
		for _, f := range c.fdrShapes(split) {
			for f.fill(split.long); f.IndexBits >= 8; f = f.halved() {
				if size := f.size(); size.Within(room) {
					candidates := f.candidates(c.model)
					cost := f.cost() + split.cost + perByte(candidateCost, candidates)
					best.add(&Prefilter{FDR: f, Size: size, Cost: cost, Candidates: perMillion(candidates + split.candidates)})
				}
			}
		}
	}
	return best.smallest(c.sizeSlack())
}

// tryFDR adds the best FDR kernel, with a portable first stage as its fallback, if it is cheaper
// than all that has been tried.
func (c *chooser) tryFDR() {
	rival, kernel := c.best.smallest(c.sizeSlack()), c.bestFDR()
	if rival == nil || kernel == nil || kernel.Cost >= rival.Cost {
		return
	}
	portable := chooser{prefixes: c.prefixes, model: c.model, Options: c.Options}
	portable.MaxSize = c.MaxSize.Minus(kernel.Size)
	portable.tryGrams(false)
	if f := portable.best.smallest(c.sizeSlack()); f != nil {
		f.FDR, f.Cost, f.Size, f.Candidates = kernel.FDR, kernel.Cost, f.Size.Plus(kernel.Size), max(f.Candidates, kernel.Candidates)
		f.FDR.rival = rival.Cost
		c.try(f)
	}
}
