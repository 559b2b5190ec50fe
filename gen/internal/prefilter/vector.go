package prefilter

import (
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// tryKernels tries the first stages that have a kernel.
func (c *chooser) tryKernels() {
	c.tryGrams(true)
	if c.allow(spec.Nibble) && len(c.all) <= maxNibblePatterns {
		portable := chooser{prefixes: c.prefixes, model: c.model, Options: Options{Folded: c.Folded, MaxSize: c.MaxSize}}
		if fallback := portable.firstStage(); fallback != nil {
			c.tryNibbles(*fallback)
		}
	}
	if c.allow(spec.ShiftOr) && len(c.all) <= maxFDRPatterns {
		c.tryFDR()
	}
}

// bindKernels gives the settings of the kernels.
func (f *Prefilter) bindKernels(b *setting.Binder) {
	p := &b.Prefilter
	b.Flag(&p.ByNibbles, f.Nibbles != nil)
	b.Flag(&p.ByFDR, f.FDR != nil)
	b.Flag(&p.ByPermutes, f.Permutes != nil)
}

// kernelTable returns the expression for the address of the table that the kernel is given, from that of the grams.
func (f *Prefilter) kernelTable(b *setting.Binder, grams string) string {
	if f.FDR == nil {
		return grams
	}
	table := b.Tables.Sparse("KernelGram", "reads the table of the kernel.", f.FDR.table, f.FDR.usual, 8, false)
	f.FDR.Flip = table.Flip
	return table.Address
}

// kernelBlocks returns how many blocks a kernel can fill on a text of some length.
func (f *Prefilter) kernelBlocks(length int) int {
	if f.Nibbles == nil && f.FDR == nil {
		return 0
	}
	return (length+fdrWindow)/fdrStarts + 1 // the kernel of nibbles has blocks as short at the end of a text
}

// kernelReach returns how far a kernel and the second stage read past a start.
func (f *Prefilter) kernelReach() (reach int) {
	if f.Nibbles != nil || f.FDR != nil || f.Permutes != nil {
		reach = 64 + maxKeyBytes
	}
	// This kernel hashes one block ahead. It runs in the place of the permutes on a processor without them.
	if g := f.Grams; g != nil && g.Vector {
		reach = max(reach, g.Starts()+g.Overlap()+maxKeyBytes+8*g.Stride*len(g.Groups())+g.Stride)
	}
	return reach
}
