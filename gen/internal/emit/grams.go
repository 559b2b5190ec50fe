package emit

import (
	"fmt"

	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
)

// A gramsView is a hashing first stage, with its block unrolled.
type gramsView struct {
	*filter.Grams
	Table *pack.Column
	Block []round

	Lead       int // starts before a block that its first look-up also judges
	LeadMask   uint64
	Reads      int // bytes of text in a block
	IndexShift int
}

// A round is the look-ups whose entries are combined in one word.
type round struct {
	Lookups []lookup
	Bits    int // of the verdicts that it completes
	Mask    uint64
	Shift   int // of those in the block
}

type lookup struct{ Offset, Shift int }

func newGramsView(s *pack.Set, g *filter.Grams) *gramsView {
	v := &gramsView{Grams: g, Lead: g.Window - g.Stride, IndexShift: g.HashBits() - g.IndexBits}
	v.LeadMask, v.Reads = 1<<(v.Lead*g.Buckets)-1, g.Starts()-1+(g.Length+3)&^3
	rounds, lookups := g.Rounds()
	for r := range rounds {
		bits := lookups * g.Stride * g.Buckets
		next := round{Bits: bits, Mask: 1<<bits - 1, Shift: r * bits}
		for i := range lookups {
			next.Lookups = append(next.Lookups, lookup{(r*lookups+i+1)*g.Stride - 1, i * g.Stride * g.Buckets})
		}
		v.Block = append(v.Block, next)
	}
	entries := pack.Widen(g.Table)
	if !g.Sampled() {
		for i := range entries {
			entries[i] ^= 1<<(g.Window*g.Buckets) - 1
		}
	}
	v.Table = s.Array("Grams", "is the table of the filter's first stage.", entries, g.EntryBits(), g.Window*g.Buckets > 16)
	return v
}

func (g *gramsView) EntryBytes() int  { return g.EntryBits() / 8 }
func (g *gramsView) Folded() bool     { return uint8(g.Mask) != 0xFF }
func (g *gramsView) PairMask() uint64 { return g.Mask & (1<<g.IndexBits - 1) }

// Groups returns the offset in a block of each eight grams that the kernel hashes together.
func (g *gramsView) Groups() (offsets []int) {
	for start := 0; start < g.Starts(); start += 8 * g.Stride {
		offsets = append(offsets, start+g.Window-1)
	}
	return offsets
}

// Constants returns, as little-endian words, the kernel's shuffle and its multipliers.
func (g *gramsView) Constants() (words [4]uint64) {
	bytesPerGram, high := 8, g.Second
	if g.Narrow() {
		bytesPerGram, high = 4, g.Multiplier
	}
	for i := range 16 {
		offset := min(i/bytesPerGram*g.Stride+i%bytesPerGram, 15) // the hash ignores bytes past a gram
		words[i/8] |= uint64(offset) << (i % 8 * 8)
	}
	words[2], words[3] = g.Multiplier|high<<32, g.Multiplier|high<<32
	return words
}

// Nth returns the ordinal of the stride, and a space; or nothing for every offset.
func (g *gramsView) Nth() string {
	switch g.Stride {
	case 1:
		return ""
	case 2:
		return "second "
	case 3:
		return "third "
	}
	return fmt.Sprintf("%dth ", g.Stride)
}
