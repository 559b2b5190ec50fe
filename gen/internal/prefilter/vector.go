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
}

// addKernels gives the chosen prefilter the kernels that have tables of their own, where they are priced lower.
func (c *chooser) addKernels(f *Prefilter) {
	c.addPermutes(f)
}

// bindKernels gives the settings of the kernels.
func (f *Prefilter) bindKernels(b *setting.Binder) {
	p := &b.Prefilter
	b.Flag(&p.ByNibbles, f.Nibbles != nil)
	b.Flag(&p.ByPermutes, f.Permutes != nil)
}

// kernelReach returns how far a kernel and the second stage read past a start.
func (f *Prefilter) kernelReach() int {
	if f.Nibbles != nil || f.Permutes != nil {
		return 64 + maxKeyBytes
	}
	if g := f.Grams; g != nil && g.Vector { // the kernel hashes one block ahead
		return g.Starts() + g.Overlap() + maxKeyBytes + 8*g.Stride*len(g.Groups()) + g.Stride
	}
	return 0
}
