package prefilter

import (
	"fmt"
	"math"
	"strings"

	"github.com/dave/jennifer/jen"
)

// A block is the unrolled look-ups of a hashing first stage.
type block struct {
	*Grams
	Block []round
}

// A round is the look-ups whose entries are combined in one word.
type round struct {
	Phases []phase // with buckets, just one
	Bits   int     // of the verdicts that it completes
	Mask   uint64  // of those that count
	Shift  int     // of those in the block
}

// A phase is a set of look-ups whose entries do not overlap, so they can be joined with XOR. One
// constant can then undo the flip of every stored entry, and pass the starts that none of them
// judges.
type phase struct {
	Lookups  []lookup
	Constant uint64
}

type lookup struct{ Nth, Offset, Shift int }

// newBlock returns the block of g. Flip is the mask that was XORed into the stored entries.
func newBlock(g *Grams, flip uint64) *block {
	rounds, lookups := g.Rounds()
	return shapedBlock(g, flip, rounds, lookups)
}

func shapedBlock(g *Grams, flip uint64, rounds, lookups int) *block {
	b := &block{Grams: g}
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
			add("verdicts", "|=", joined(round.Phases[0], "|"))
			if r == 0 {
				add("starts", ":=", jen.Id("verdicts").Op("&").Add(hex(1<<round.Bits-1)))
			} else { // a block has two rounds
				add("starts", "=", jen.Parens(jen.Id("starts").Op("|").Add(shifted(jen.Id("verdicts"), round.Shift))).Op("^").Add(hex(b.BucketBits())))
			}
			add("verdicts", ">>=", jen.Lit(round.Bits))
		case !b.Sampled():
			for _, p := range round.Phases {
				add("verdicts", "&=", joined(p, "^"))
			}
			add("starts", assign, shifted(jen.Id("verdicts").Op("&").Add(hex(round.Mask)), round.Shift))
			add("verdicts", "=", jen.Id("verdicts").Op(">>").Lit(round.Bits).Op("|").Add(hex(round.Fill())))
		case r > 0:
			add("starts", assign, shifted(jen.Parens(joined(round.Phases[0], "^")), round.Shift))
		default:
			add("starts", assign, joined(round.Phases[0], "^"))
		}
	}
	return strings.Join(steps, "\n")
}

// Fill returns the high bits that become vacant when a round's verdicts are shifted out.
func (r round) Fill() uint64 { return ^(uint64(math.MaxUint64) >> r.Bits) }

// OverlapMask returns the verdicts on the starts before a block.
func (b *block) OverlapMask() uint64 {
	if b.Bucketed() {
		return (1<<(b.Overlap()*b.Buckets) - 1) & b.BucketBits()
	}
	return 1<<b.Overlap() - 1
}

func (b *block) IndexShift() int { return b.HashBits() - b.IndexBits }
func (b *block) EntryBytes() int { return b.EntryBits() / 8 }
func (b *block) Folded() bool    { return uint8(b.Mask) != 0xFF }

// Groups returns the offset in a block of each eight grams that the kernel hashes together.
func (g *Grams) Groups() (offsets []int) {
	for start := 0; start < g.Starts(); start += 8 * g.Stride {
		offsets = append(offsets, start+g.Window-1)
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
