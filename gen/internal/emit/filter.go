package emit

import (
	"fmt"

	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/spec"
)

// short is the longest text that is copied to be filtered. It is more than any filter's reach.
const short = 192

// A filterView is a filter as the templates see it.
type filterView struct {
	*filter.Filter
	Grams     *gramsView
	Confirm   *confirmView
	Shortcuts *shortcutsView

	ConfirmCost, FollowCost int // in bytes that the automaton would walk in that time

	Vector       bool
	BitsPerStart int // in the portable first stage's blocks
	Reach, Short int
	ShortBlocks  int // enough for all the starts in a short text
}

func newFilterView(s *pack.Set, p *plan.Plan, m *machine) *filterView {
	f := &filterView{Filter: p.Filter, Vector: p.Vector(), BitsPerStart: 1, Short: short, ShortBlocks: 6}
	// Past the last start come the rest of its block, and then what either stage reads there.
	if g := p.Filter.Grams; g != nil {
		f.Grams, f.BitsPerStart = newGramsView(s, g), g.Buckets
		f.Reach = g.Starts() + f.Grams.Lead + filter.ConfirmBytes
		f.ShortBlocks = (short+f.Grams.Lead)/g.Starts() + 1
		if g.Vector { // the kernel hashes one block ahead
			f.Reach += 8*g.Stride*len(f.Grams.Groups()) + g.Stride
		}
	} else {
		f.Reach = f.Factor.Farthest + max(len(f.Factor.Text), filter.ConfirmBytes) + 1
	}
	if f.Nibbles != nil {
		f.Reach = max(f.Reach, 64+filter.ConfirmBytes)
	}
	f.Reach = max(32, (f.Reach+15)&^15)
	switch {
	case p.Lanes > 0:
		f.ConfirmCost, f.FollowCost = 10, 24
	case f.Factor != nil: // each start costs a call of Index
		f.ConfirmCost, f.FollowCost = 10, 14
	case p.Main.Backend == spec.Compact:
		f.ConfirmCost, f.FollowCost = 2, 8
	default:
		f.ConfirmCost, f.FollowCost = 3, 14
	}
	f.Confirm = newConfirmView(s, p.Filter.Confirm)
	if p.Filter.Shortcuts != nil {
		f.Shortcuts = newShortcutsView(s, p.Filter.Shortcuts, p.Main, m.Numbers)
	}
	return f
}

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

type confirmView struct {
	*filter.Confirm
	Widths, Masks, Bloom  *pack.Column
	Low, High             string
	WidthShift, HashShift int
}

func newConfirmView(s *pack.Set, c *filter.Confirm) *confirmView {
	v := &confirmView{
		Confirm: c, Low: hex(filter.LowMultiplier), High: hex(filter.HighMultiplier),
		WidthShift: 64 - c.WidthBits, HashShift: 64 - c.BloomBits - 12,
		Bloom: s.Array("Bloom", "is the Bloom filter of the patterns' first bytes.", c.Bloom, 64, true),
	}
	if c.Widths != nil {
		v.Widths = s.Array("Widths", fmt.Sprintf("gives, for a hash of %d bytes, one less than the bytes to look up for patterns that start so.", c.Width),
			pack.Values(len(c.Widths), func(i int) uint8 { return c.Widths[i] - 1 }), 8, false)
		v.Masks = s.Array("Masks", "keeps, at index i, the first i-7 bytes of a word.",
			pack.Values(24, func(i int) uint64 { return 1<<(8*max(i-7, 0)) - 1 }), 64, true)
	}
	return v
}

// MaskText returns the mask of what is hashed of the first n bytes of a word, or nothing if that is all of it.
func (c *confirmView) MaskText(n int) string {
	if mask := c.Mask & (1<<(8*n) - 1); ^mask != 0 {
		return hex(mask)
	}
	return ""
}

type shortcutsView struct {
	Keys, States     *pack.Column
	Length, Shift    int
	Mask, Multiplier string
}

func newShortcutsView(s *pack.Set, c *filter.Shortcuts, m *plan.Machine, numbers []int) *shortcutsView {
	keys, states := make([]uint64, len(c.Keys)), make([]uint64, len(c.Keys))
	keys[0] = 1 // a free slot must hold a key that hashes elsewhere, and 0 hashes here
	for slot, key := range c.Keys {
		state := m.Start
		for rest := []byte(key); len(rest) > 0; {
			symbol, width := m.Dict.First(rest)
			state, rest = m.Step(state, symbol), rest[width:]
			keys[slot], states[slot] = filter.Word(key), uint64(numbers[state])
		}
	}
	return &shortcutsView{
		Keys:   s.Array("ShortcutKeys", fmt.Sprintf("holds the first %d bytes of most patterns, by their hash.", c.Length), keys, 64, true),
		States: s.Column("Shortcuts", "gives the state after each of those.", states),
		Length: c.Length, Shift: 64 - c.SlotBits, Mask: hex(1<<(8*c.Length) - 1), Multiplier: hex(filter.LowMultiplier),
	}
}
