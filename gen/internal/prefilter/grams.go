package prefilter

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	"github.com/dictgen/dictgen/gen/internal/pack"
)

// Grams is a prefilter that hashes Length bytes at every Stride-th offset of the
// text. The table entry has a field for each of the Window starts up to that
// offset, the earliest lowest, and in it a bit for each bucket of patterns. The
// bit is set if a pattern of the bucket, at that start, could have those bytes there.
//
// If Window equals Stride each start is judged once: that is sampling.
// Otherwise the verdicts of several look-ups are combined: that is Shift-Or.
type Grams struct {
	Length, Stride, Window, Buckets int

	Vector   bool // a kernel hashes eight grams at once, so the hash has 32 bits
	Spare    bool // the last bucket is left empty, which keeps each byte of the table printable
	crowding int  // a bucket counts as full 2^crowding times sooner than usual
	Pairs    bool // the index is the first byte and five bits of the second

	Mask       uint64 // of the loaded bytes
	Multiplier uint64 // its low bits are zero, so that bytes past Length have no effect
	Second     uint64 // if not 0, Multiplier is for the first four bytes and this for the rest
	IndexBits  int
	Table      []uint32
	Unchecked  uint32 // the bits that are set in every entry
}

// bucketedField is the bits in a field of a table that has buckets.
const bucketedField = 4

// Bucketed reports whether a field has more than one bit.
func (g *Grams) Bucketed() bool { return g.Buckets > 1 }

func (g *Grams) used() int {
	if g.Spare {
		return g.Buckets - 1
	}
	return g.Buckets
}

// BucketBits returns, in each field of a word, the bits that have a bucket.
func (g *Grams) BucketBits() uint64 { return (1<<g.used() - 1) * (math.MaxUint64 / (1<<g.Buckets - 1)) }

// Overlap returns how many starts before a block its first look-up also judges.
func (g *Grams) Overlap() int { return g.Window - g.Stride }

// Phases returns how many look-ups judge one start, at most.
func (g *Grams) Phases() int { return (g.Window + g.Stride - 1) / g.Stride }

// Sampled reports whether each start is judged by one look-up.
func (g *Grams) Sampled() bool { return g.Window == g.Stride }

// Narrow reports whether 16 bytes of text hold four grams, and each fits 32 bits.
func (g *Grams) Narrow() bool { return g.Length <= 4 && g.Stride <= 4 }

// HashBits returns the width of the hash.
func (g *Grams) HashBits() int {
	if g.Length <= 4 || g.Vector {
		return 32
	}
	return 64
}

// EntryBits returns the width of a table entry.
func (g *Grams) EntryBits() int {
	return max(8, 1<<bits.Len(uint(g.Window*g.Buckets-1)))
}

// Rounds returns the shape of a block: rounds of look-ups, each as many as a
// word has room for, whose verdicts together fill no more than a word.
func (g *Grams) Rounds() (rounds, lookups int) {
	const most = 16
	lookups = min((64/g.Buckets-g.Window)/g.Stride+1, most)
	if g.Bucketed() || g.Vector && lookups > 8 { // a kernel hashes eight at a time
		lookups = 1 << (bits.Len(uint(lookups)) - 1)
	}
	return min(64/(lookups*g.Stride*g.Buckets), most/lookups), lookups
}

// Starts returns how many starts a block judges.
func (g *Grams) Starts() int {
	rounds, lookups := g.Rounds()
	return rounds * lookups * g.Stride
}

func (g *Grams) index(word uint64) uint64 {
	hash := word&g.Mask*g.Multiplier + word>>32&g.Mask*g.Second
	return hash << (64 - g.HashBits()) >> (64 - g.IndexBits)
}

// pairBits is the width of the index under Pairs. Unlike a hash, that index needs no
// multiplication, and it tells a pattern of one byte from all other bytes, whatever follows it.
const pairBits = 13

// suits reports whether the shape of g can find the patterns.
func (g *Grams) suits(p *prefixes) bool {
	// A pattern one byte too short is entered with each byte that could follow it.
	return g.Stride <= g.Window && (!g.Vector || g.Stride+g.Length <= 16) && g.Length+g.Stride-1 <= p.shortest+1
}

// newGrams fills the table of g, or returns nil if its shape does not suit the patterns.
func newGrams(p *prefixes, g Grams) *Grams {
	if !g.suits(p) {
		return nil
	}
	multiplier := func(seed uint64, bytes int) uint64 { return (seed>>(64-8*bytes) | 1) << (g.HashBits() - 8*bytes) }
	first := min(g.Length, g.HashBits()/8)
	g.Mask, g.Multiplier = wide(p.mask)>>(64-g.HashBits()), multiplier(lowMultiplier, first)
	if first < g.Length {
		g.Second = multiplier(highMultiplier, g.Length-first)
	}
	offsets := func(pattern prefix) int { return min(g.Window, max(len(pattern.sets)-g.Length+1, g.Stride)) }
	if g.Pairs {
		g.IndexBits, g.Multiplier = pairBits, 1<<(32-pairBits)
		offsets = func(pattern prefix) int { return min(g.Window, len(pattern.sets)) }
	}
	anything := new(byteSet)
	for b := range 256 {
		anything.masked = with(anything.masked, byte(b)&p.mask)
	}

	g.Table = make([]uint32, 1<<g.IndexBits)
	var unchecked, bit uint32
	enter := func(word uint64) { g.Table[g.index(word)] |= bit }
	padded := map[[2]uint64]bool{}
	for bucket, patterns := range g.assignBuckets(p.all, offsets) {
		for offset := range g.Window {
			bit = 1 << ((g.Window-1-offset)*g.Buckets + bucket)
			if len(patterns) > 0 && offset >= offsets(patterns[0]) {
				unchecked |= bit
				continue
			}
			for _, pattern := range patterns {
				if sets := pattern.sets[offset:]; len(sets) >= g.Length {
					eachSpelling(sets[:g.Length], enter)
					continue
				}
				eachSpelling(pattern.sets[offset:], func(word uint64) {
					if key := [2]uint64{word, uint64(bit)}; !padded[key] {
						padded[key] = true
						eachSpelling([]*byteSet{anything}, func(last uint64) { enter(word | last<<(8*g.Length-8)) })
					}
				})
			}
		}
	}
	for i := range g.Table {
		g.Table[i] |= unchecked
	}
	g.Unchecked = unchecked
	return &g
}

// assignBuckets divides the patterns among the buckets. Offsets gives how many offsets of a pattern
// can be checked.
func (g *Grams) assignBuckets(patterns []prefix, offsets func(prefix) int) [][]prefix {
	if g.Buckets == 1 && !slices.ContainsFunc(patterns, func(p prefix) bool { return offsets(p) < g.Window }) {
		return [][]prefix{patterns}
	}
	commonGrams := min(1<<(4*g.Length), 1<<13) >> g.crowding
	falseStarts := func(bucket []prefix) int64 {
		rate := int64(1) << 40
		for range offsets(bucket[0]) / g.Stride {
			rate = rate * int64(len(bucket)) / int64(len(bucket)+commonGrams)
		}
		return rate
	}
	return splitIntoBuckets(patterns, offsets, g.used(), 4, falseStarts)
}

// refusals returns the entries of a table with buckets as they are stored, and the usual one.
func (g *Grams) refusals() (entries []uint64, usual uint64) {
	all := g.BucketBits() >> 32
	return pack.Values(len(g.Table), func(i int) uint64 { return uint64(g.Table[i]) ^ all }), uint64(g.Unchecked) ^ all
}

// halved returns g with half the table.
func (g Grams) halved() *Grams {
	table := make([]uint32, len(g.Table)/2)
	for i := range table {
		table[i] = g.Table[2*i] | g.Table[2*i+1]
	}
	g.Table, g.IndexBits = table, g.IndexBits-1
	return &g
}

// candidates returns how many starts in the model's text pass the prefilter.
func (g *Grams) candidates(m *model) (count int) {
	full, step := uint64(1)<<(g.Window*g.Buckets)-1, g.Stride*g.Buckets
	refused := uint64(0)
	for at := 0; at < modelBytes; at += g.Stride {
		refused |= full &^ uint64(g.Table[g.index(binary.LittleEndian.Uint64(m.text[at:]))])
		count += bits.OnesCount64(^refused & (1<<step - 1))
		refused >>= step
	}
	return count
}
