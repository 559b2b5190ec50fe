package prefilter

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/gen/internal/doublearray"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

// Use is how an engine uses its prefilter.
type Use struct {
	SecondStage bool // even if the prefilter expects few candidates
	SIMD        bool
	MinSpan     int // the engine gives it no shorter text
}

// Bind gives the settings of the template's prefilter. If f is nil there is none.
func Bind(b *setting.Binder, f *Prefilter, use Use) {
	p := &b.Prefilter
	b.Flag(&p.Active, f != nil)
	b.Flag(&p.HasKernel, f.HasKernel(use.SIMD))
	b.Flag(&p.Guarded, f != nil && len(f.Guards) > 0)
	if f == nil {
		return
	}
	reach, short, shortBlocks := f.extents()
	b.Int(&p.Reach, reach)
	b.Int(&p.Short, short)
	b.Int(&p.ShortBlocks, max(shortBlocks, f.kernelBlocks(short)))
	b.Int(&p.Shortest, f.Shortest)
	b.Flag(&p.ExceedsMinSpan, f.Shortest > use.MinSpan)
	b.Flag(&p.ByGrams, f.Grams != nil)
	b.Flag(&p.ByOracle, f.Oracle != nil)
	b.Flag(&p.ByFactor, f.Factor != nil)
	f.bindKernels(b)
	f.bindAnchors(b)
	b.Flag(&p.Bucketed, f.Grams != nil && f.Grams.Bucketed())
	b.Flag(&p.PassesFew, f.PassesFew())
	b.Flag(&p.UsesSecondStage, use.SecondStage || f.NeedsSecondStage)
	address := "nil"
	switch {
	case f.Grams != nil:
		if table := f.bindGrams(b); f.Nibbles == nil {
			address = table.Address
		}
	case f.Oracle != nil:
		f.Oracle.bind(b)
	default:
		b.Text(&p.Factor, f.Factor.Text)
		b.Int(&p.Nearest, f.Factor.Nearest)
		b.Int(&p.Farthest, f.Factor.Farthest)
	}
	setting.Give(b, &p.GramTable, nil, setting.Source{Code: f.kernelTable(b, address)})
	if b.Flag(&p.ByLeaps, f.Leap != nil); f.Leap != nil {
		b.Int(&p.LeapStride, f.Leap.Stride)
		b.Int(&p.LeapShift, 64-f.Leap.BloomBits-12)
		b.Words(&p.LeapBloom, f.Leap.Bloom)
	}
	if p.Guards = f.Guards; p.Guarded {
		tests := pack.Values(len(f.Guards), func(i int) string {
			guard := f.Guards[i] // one of its bytes is quicker to rule out
			return fmt.Sprintf("%s(text, %#x) >= 0 && %s(text, %+q) >= 0", b.Name("IndexByte"), guard[len(guard)-2], b.Name("Index"), guard)
		})
		b.Code(&p.GuardSearch, "return "+strings.Join(tests, " ||\n"))
	}
	f.SecondStage.bind(b)
}

// extents returns how far f reads past a start, the length of a short text, and the blocks that one can fill.
func (f *Prefilter) extents() (reach, short, shortBlocks int) {
	// Past the last start come the rest of its block, and then what either stage reads there.
	switch g := f.Grams; {
	case g != nil:
		reach = g.Starts() + g.Overlap() + maxKeyBytes
	case f.Oracle != nil:
		reach = max(f.Oracle.Window, maxKeyBytes) + 1
	default:
		reach = f.Factor.Farthest + max(len(f.Factor.Text), maxKeyBytes) + 1
	}
	reach = max(32, (max(reach, f.kernelReach())+15)&^15)
	short = max(192, reach) // a longer text must have a start that can be judged without a copy
	switch {
	case f.Grams != nil:
		return reach, short, (short+f.Grams.Overlap())/f.Grams.Starts() + 1
	case f.Oracle != nil:
		return reach, short, short/64 + 2
	}
	return reach, short, 6 // a block of a factor covers 40 starts at least
}

func (f *Prefilter) bindGrams(b *setting.Binder) *pack.Sparse {
	g, p := f.Grams, &b.Prefilter
	entries, usual := pack.Widen(g.Table), uint64(g.Unchecked)
	p.Stride, p.Refusals = g.Stride, pack.Values(len(entries), func(i int) uint64 { return entries[i] ^ (1<<(g.Window*g.Buckets) - 1) })
	if g.Bucketed() {
		if entries, usual = g.refusals(); !g.Spare {
			usual = 0 // no value is usual
		}
	}
	table := b.Tables.Sparse("Gram", "reads the table of the prefilter's first stage.", entries, usual, g.EntryBits()/8, g.Bucketed())
	f.block = newBlock(g, table.Flip)
	b.Code(&p.Lookups, f.block.unrolled(table.Reader, b.Name("Hash")))
	f.bindShort(b, table)
	b.Flag(&p.Sampled, g.Sampled())
	b.Int(&p.BlockStarts, g.Starts())
	b.Int(&p.BlockBytes, g.Starts()-1+(g.Length+3)&^3)
	b.Int(&p.Overlap, g.Overlap())
	verdicts := f.block.OverlapMask()
	if !g.Bucketed() {
		verdicts = ^verdicts
	}
	setting.Hex(b, &p.FirstVerdicts, verdicts)

	b.Flag(&p.ByPairs, g.Pairs)
	b.Flag(&p.HashesHalves, g.Second != 0)
	b.Flag(&p.WideGrams, g.HashBits() == 64)
	b.Int(&p.GramShift, f.block.IndexShift())
	setting.Hex(b, &p.PairMask, uint32(g.Mask&(1<<g.IndexBits-1)))
	setting.Hex(b, &p.GramCaseBits, ^uint32(g.Mask))
	setting.Hex(b, &p.FirstHalf, uint32(g.Multiplier))
	setting.Hex(b, &p.SecondHalf, uint32(g.Second))
	setting.Hex(b, &p.WideMultiplier, g.Multiplier)
	return table
}

func (o *Oracle) bind(b *setting.Binder) {
	p, cells := &b.Backward, doublearray.Lay(o.States, o.Symbols, 0)
	b.Int(&p.Window, o.Window)
	b.Int(&p.StateShift, cells.ClassBits+1)
	setting.Hex(b, &p.ClassMask, 1<<cells.ClassBits-1)
	b.Words(&p.OracleCells, cells.Table)
	b.Column(&p.OracleClasses, o.Classes[:])
}

func (c *SecondStage) bind(b *setting.Binder) {
	p := &b.Prefilter
	unhashed := func(bytes int) uint64 { return ^(c.Mask & (1<<(8*max(bytes, 0)) - 1)) }
	setting.Hex(b, &p.Low, lowMultiplier)
	setting.Hex(b, &p.High, highMultiplier)
	setting.Hex(b, &p.CaseBits, ^c.Mask)
	setting.Hex(b, &p.UnhashedLow, unhashed(c.Width))
	setting.Hex(b, &p.UnhashedHigh, unhashed(c.Width-8))
	b.Int(&p.BloomShift, 64-c.BloomBits-12)
	b.Words(&p.Bloom, c.Bloom)
	if b.Flag(&p.VaryingWidths, c.Widths != nil); c.Widths == nil {
		return
	}
	b.Int(&p.WidthShift, 64-c.WidthBits)
	widths := pack.Values(len(c.Widths), func(i int) uint64 { return uint64(0x40 | (c.Widths[i] - 1)) })
	doc := fmt.Sprintf("gives, for a hash of %d bytes, how many to look up for patterns that start so: A is 2, and O is 16.", c.Width)
	reader := b.Tables.Sparse("KeyWidth", doc, widths, 'O', 1, true).Reader
	setting.Give(b, &p.KeyWidths, widths, setting.Source{Index: func(i string) string { return reader + "(" + i + ")" }, Len: len(widths)})
}
