package prefilter

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

// shortStarts is about how many starts a block of a short text has. A text that is shorter than a block has to be copied.
const shortStarts = 16

// bindShort gives the settings of the look-ups in a short text.
func (f *Prefilter) bindShort(b *setting.Binder, table *pack.Sparse) {
	g, p := f.Grams, &b.Prefilter
	rounds, lookups := 1, (shortStarts+g.Stride-1)/g.Stride
	toRefusals := table.Flip ^ (1<<g.Window - 1)
	if g.Bucketed() {
		rounds, lookups = g.Rounds()
		toRefusals = 0
	}
	starts, loaded := rounds*lookups*g.Stride, (g.Length+3)&^3
	b.Code(&p.ShortLookups, shapedBlock(g, table.Flip, rounds, lookups).unrolled(table.Reader, b.Name("Hash")))
	b.Int(&p.ShortStarts, starts)
	b.Int(&p.ShortBytes, starts-1+loaded)
	setting.Hex(b, &p.BucketBits, g.BucketBits())

	// The last block's last load ends the text. The grams after it are shifted out of that load.
	tail := []string{fmt.Sprintf("tail := %s(text[len(text)-8:])", b.Name("Load64"))}
	p.TailGrams = nil
	for back := loaded - g.Stride; back+g.Stride > f.Shortest || !g.Sampled() && back >= g.Length; back -= g.Stride {
		entry := fmt.Sprintf("%s(%s)", table.Reader, g.hashOf(fmt.Sprintf("tail>>%d", 64-8*back)))
		if toRefusals != 0 {
			entry = fmt.Sprintf("(%s ^ %#x)", entry, toRefusals)
		}
		if shift := len(p.TailGrams) * g.Stride * g.Buckets; shift > 0 {
			entry += fmt.Sprintf(" << %d", shift)
		}
		tail, p.TailGrams = append(tail, "refused |= "+entry), append(p.TailGrams, back)
	}
	if p.TailGrams == nil {
		tail = nil
	}
	b.Flag(&p.HasTail, g.Overlap()+loaded > f.Shortest)
	b.Flag(&p.HasTailGrams, tail != nil)
	b.Code(&p.TailLookups, strings.Join(tail, "\n"))
}

// hashOf returns the expression for the place in the table of the gram in the low bytes of word.
func (g *Grams) hashOf(word string) string {
	if g.Pairs {
		return fmt.Sprintf("int(%s & %#x)", word, g.Mask&(1<<g.IndexBits-1))
	}
	product := func(word string, multiplier uint64) string {
		if g.HashBits() == 32 {
			word = "uint32(" + word + ")"
		}
		if uint8(g.Mask) != 0xFF {
			word += fmt.Sprintf("&%#x", g.Mask)
		}
		return fmt.Sprintf("%s*%#x", word, multiplier)
	}
	hash := product(word, g.Multiplier)
	if g.Second != 0 {
		hash = "(" + hash + " + " + product(word+">>32", g.Second) + ")"
	}
	return fmt.Sprintf("int(%s >> %d)", hash, g.HashBits()-g.IndexBits)
}
