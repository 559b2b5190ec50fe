package emit

import (
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
)

// A block is the unrolled look-ups of a hashing first stage.
type block struct {
	*filter.Grams
	Block []round
	Flip  uint64 // is toggled in the stored entries
	Lead  int    // starts before a block that its first look-up also judges
}

// A round is the look-ups whose entries are combined in one word.
type round struct {
	Lookups []lookup
	Bits    int // of the verdicts that it completes
	Shift   int // of those in the block
}

type lookup struct{ Offset, Shift int }

func newBlock(g *filter.Grams) *block {
	b := &block{Grams: g, Lead: g.Window - g.Stride}
	rounds, lookups := g.Rounds()
	for r := range rounds {
		bits := lookups * g.Stride * g.Buckets
		next := round{Bits: bits, Shift: r * bits}
		for i := range lookups {
			next.Lookups = append(next.Lookups, lookup{(r*lookups+i+1)*g.Stride - 1, i * g.Stride * g.Buckets})
		}
		b.Block = append(b.Block, next)
	}
	return b
}

func (e *emitter) bindGrams(b *block) {
	entries, usual := pack.Widen(b.Table), uint64(b.Unchecked)
	if !b.Sampled() {
		all := uint64(1)<<(b.Window*b.Buckets) - 1
		for i := range entries {
			entries[i] ^= all
		}
		usual ^= all
	}
	e.grams = e.tables.Sparse("Gram", "reads the table of the filter's first stage.", entries, usual, b.EntryBytes())
	e.Doc("dictHash", fmt.Sprintf("// %s returns the place in the table for the first %d bytes of w.", e.tables.Name.Private("Hash"), b.Length))
	e.Bools(map[string]bool{"sampled": b.Sampled(), "byPairs": b.Pairs, "hashesHalves": b.Second != 0, "wideGrams": b.HashBits() == 64})
	e.Ints(map[string]int{
		"gramShift": b.IndexShift(), "leadStarts": b.Lead, "blockStarts": b.Starts(), "blockBytes": b.Starts() - 1 + (b.Length+3)&^3,
	})
	e.Hexes(map[string]uint64{
		"gramMultiplier": b.Multiplier, "secondMultiplier": b.Second, "pairMask": b.Mask & (1<<b.IndexBits - 1), "leadMask": b.LeadMask(),
	})
	steps := b.unrolled(e.grams.Reader, e.tables.Name.Private("Hash"))
	e.Statement("sampleBlock", steps)
	e.Statement("shiftOrBlock", steps)
}

// unrolled returns the statements that declare starts from the bytes in w.
func (b *block) unrolled(gram, hash string) string {
	shifted := func(operand *jen.Statement, shift int) *jen.Statement {
		if shift > 0 {
			operand.Op("<<").Lit(shift)
		}
		return operand
	}
	var steps []string
	add := func(name, op string, value jen.Code) {
		steps = append(steps, jen.Id(name).Op(op).Add(value).GoString())
	}
	for r, round := range b.Block {
		entries, assign := new(jen.Statement), ":="
		for i, l := range round.Lookups {
			if i > 0 {
				entries.Op("|")
			}
			if i > 0 && i%3 == 0 {
				entries.Line()
			}
			entries.Add(shifted(jen.Id(gram).Call(jen.Id(hash).Call(jen.Id("w").Index(jen.Lit(l.Offset), jen.Empty()))), l.Shift))
		}
		if r > 0 {
			assign = "|="
		}
		switch {
		case !b.Sampled():
			add("refused", "|=", entries)
			add("starts", assign, shifted(jen.Op("^").Id("refused").Op("&").Id(fmt.Sprintf("%#x", uint64(1)<<round.Bits-1)), round.Shift))
			add("refused", ">>=", jen.Lit(round.Bits))
		case r > 0:
			add("starts", assign, shifted(jen.Parens(entries), round.Shift))
		default:
			add("starts", assign, entries)
		}
	}
	return strings.Join(steps, "\n")
}

func (b *block) LeadMask() uint64 { return 1<<(b.Lead*b.Buckets) - 1 }
func (b *block) IndexShift() int  { return b.HashBits() - b.IndexBits }
func (b *block) EntryBytes() int  { return b.EntryBits() / 8 }
func (b *block) Folded() bool     { return uint8(b.Mask) != 0xFF }

// Groups returns the offset in a block of each eight grams that the kernel hashes together.
func (b *block) Groups() (offsets []int) {
	for start := 0; start < b.Starts(); start += 8 * b.Stride {
		offsets = append(offsets, start+b.Window-1)
	}
	return offsets
}

// Constants returns, as little-endian words, the kernel's shuffle and its multipliers.
func (b *block) Constants() (words [4]uint64) {
	bytesPerGram, high := 8, b.Second
	if b.Narrow() {
		bytesPerGram, high = 4, b.Multiplier
	}
	for i := range 16 {
		offset := min(i/bytesPerGram*b.Stride+i%bytesPerGram, 15) // the hash ignores bytes past a gram
		words[i/8] |= uint64(offset) << (i % 8 * 8)
	}
	words[2], words[3] = b.Multiplier|high<<32, b.Multiplier|high<<32
	return words
}
