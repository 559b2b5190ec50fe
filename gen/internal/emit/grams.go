package emit

import (
	"fmt"
	"math"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
)

// A block is the unrolled look-ups of a hashing first stage.
type block struct {
	*filter.Grams
	Block []round
	Lead  int // starts before a block that its first look-up also judges
}

// A round is the look-ups whose entries are combined in one word.
type round struct {
	Phases []phase // with buckets, just one
	Bits   int     // of the verdicts that it completes
	Mask   uint64  // of those that count
	Shift  int     // of those in the block
}

// A phase is look-ups whose entries do not overlap, so that exclusive or joins them. Being linear,
// that lets one constant undo what is toggled in them all, and pass the starts that none judges.
type phase struct {
	Lookups  []lookup
	Constant uint64
}

type lookup struct{ Nth, Offset, Shift int }

// newBlock takes what is toggled in the stored entries.
func newBlock(g *filter.Grams, flip uint64) *block {
	b := &block{Grams: g, Lead: g.Lead()}
	rounds, lookups := g.Rounds()
	for r := range rounds {
		bits := lookups * g.Stride * g.Buckets
		next := round{Bits: bits, Mask: 1<<bits - 1, Shift: r * bits, Phases: make([]phase, min(g.Phases(), lookups))}
		if g.Bucketed() {
			next.Mask, next.Phases = next.Mask&g.BucketBits(), next.Phases[:1]
		}
		for i := range lookups {
			p, l := &next.Phases[i%len(next.Phases)], lookup{r*lookups + i, (r*lookups+i+1)*g.Stride - 1, i * g.Stride * g.Buckets}
			if p.Lookups == nil && !g.Sampled() {
				p.Constant = math.MaxUint64
			}
			if p.Lookups, p.Constant = append(p.Lookups, l), p.Constant^flip<<l.Shift; !g.Sampled() {
				p.Constant ^= (1<<g.Window - 1) << l.Shift
			}
		}
		b.Block = append(b.Block, next)
	}
	return b
}

func (e *emitter) bindGrams(g *filter.Grams) *block {
	entries, usual := pack.Widen(g.Table), uint64(g.Unchecked)
	if g.Bucketed() {
		refusals := g.BucketBits() >> 32
		for i := range entries {
			entries[i] ^= refusals
		}
		usual ^= refusals
	}
	if g.Bucketed() && !g.Spare {
		usual = 0 // no value is
	}
	table := e.tables.Sparse("Gram", "reads the table of the filter's first stage.", entries, usual, g.EntryBits()/8, g.Bucketed())
	b := newBlock(g, table.Flip)
	e.Code("gramTable", table.Address)
	e.Doc("dictHash", fmt.Sprintf("// %s returns the place in the table for the first %d bytes of w.", e.tables.Name.Private("Hash"), b.Length))
	e.Bools(map[string]bool{"sampled": b.Sampled(), "byPairs": b.Pairs, "hashesHalves": b.Second != 0, "wideGrams": b.HashBits() == 64})
	e.Ints(map[string]int{
		"gramShift": b.IndexShift(), "leadStarts": b.Lead, "blockStarts": b.Starts(), "blockBytes": b.Starts() - 1 + (b.Length+3)&^3,
	})
	e.Hexes(map[string]uint64{
		"gramMultiplier": b.Multiplier, "secondMultiplier": b.Second, "pairMask": b.Mask & (1<<b.IndexBits - 1), "leadMask": b.LeadMask(),
	})
	lookups := b.unrolled(table.Reader, e.tables.Name.Private("Hash"))
	for _, name := range []string{"sampleBlock", "shiftAndBlock", "shiftOrBlock"} {
		e.Statement(name, lookups)
	}
	return b
}

// unrolled returns the statements that declare starts from the bytes in w.
func (b *block) unrolled(gram, hash string) string {
	hex := func(n uint64) jen.Code { return jen.Id(fmt.Sprintf("%#x", n)) }
	shifted := func(operand *jen.Statement, shift int) *jen.Statement {
		if shift > 0 {
			operand.Op("<<").Lit(shift)
		}
		return operand
	}
	joined := func(p phase, op string) *jen.Statement {
		entries := new(jen.Statement)
		for i, l := range p.Lookups {
			if i > 0 && i%3 == 0 {
				entries.Op(op).Line()
			} else if i > 0 {
				entries.Op(op)
			}
			entries.Add(shifted(jen.Id(gram).Call(jen.Id(hash).Call(jen.Id("w").Index(jen.Lit(l.Offset), jen.Empty()))), l.Shift))
		}
		if op == "^" && p.Constant != 0 {
			entries.Op(op).Add(hex(p.Constant))
		}
		return entries
	}
	var steps []string
	add := func(name, op string, value jen.Code) {
		steps = append(steps, jen.Id(name).Op(op).Add(value).GoString())
	}
	for r, round := range b.Block {
		assign := ":="
		if r > 0 {
			assign = "|="
		}
		switch {
		case b.Bucketed():
			add("refused", "|=", joined(round.Phases[0], "|"))
			if r == 0 {
				add("starts", ":=", jen.Id("refused").Op("&").Add(hex(1<<round.Bits-1)))
			} else { // a block has two rounds
				add("starts", "=", jen.Parens(jen.Id("starts").Op("|").Add(shifted(jen.Id("refused"), round.Shift))).Op("^").Add(hex(b.BucketBits())))
			}
			add("refused", ">>=", jen.Lit(round.Bits))
		case !b.Sampled():
			for _, p := range round.Phases {
				add("possible", "&=", joined(p, "^"))
			}
			add("starts", assign, shifted(jen.Id("possible").Op("&").Add(hex(round.Mask)), round.Shift))
			add("possible", "=", jen.Id("possible").Op(">>").Lit(round.Bits).Op("|").Add(hex(round.Fill())))
		case r > 0:
			add("starts", assign, shifted(jen.Parens(joined(round.Phases[0], "^")), round.Shift))
		default:
			add("starts", assign, joined(round.Phases[0], "^"))
		}
	}
	return strings.Join(steps, "\n")
}

// Fill returns the bits that shifting a round's verdicts out leaves to be judged afresh.
func (r round) Fill() uint64 { return ^(uint64(math.MaxUint64) >> r.Bits) }

// LeadMask returns the verdicts on the starts before a block.
func (b *block) LeadMask() uint64 {
	if b.Bucketed() {
		return (1<<(b.Lead*b.Buckets) - 1) & b.BucketBits()
	}
	return 1<<b.Lead - 1
}

func (b *block) IndexShift() int { return b.HashBits() - b.IndexBits }
func (b *block) EntryBytes() int { return b.EntryBits() / 8 }
func (b *block) Folded() bool    { return uint8(b.Mask) != 0xFF }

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
