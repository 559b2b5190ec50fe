// Package filter designs the tests that let a scan skip text where no pattern starts.
//
// A filter may pass a false start, and never refuses a true one. There are
// several kinds, each with several shapes. All are tried on a text modelled on
// the list, and priced by the work they do there. The arithmetic is in integers,
// so that every machine chooses alike.
package filter

import (
	"bytes"
	"math/bits"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/spec"
)

// maxPatterns is where the largest table is too full to refuse much.
const maxPatterns = 250_000

// A Filter has a first stage, which is Grams or Factor, and a second.
type Filter struct {
	Grams   *Grams
	Factor  *Factor
	Nibbles Nibbles // takes the first stage's place where there are vector instructions
	Confirm *Confirm

	// Guards are the rare letters that fold to one of fewer bytes, such as the
	// Kelvin sign. Text that holds one must not be filtered.
	Guards []string

	Shortest    int  // bytes that every pattern has
	Cost        Cost // on the modelled text, without the automaton's part
	Confirmed   int  // starts that reach the automaton, in a million
	SourceBytes int  // of its tables, about
}

// A Cost is time, in thousandths of a processor cycle for each byte of text.
type Cost int64

// The prices of the parts of a filter, in cycles, as measured.
const (
	cycle          Cost = 1000
	lookupCost          = 13 * cycle / 10
	vectorCost          = 8 * cycle / 10 // a look-up whose hash is computed in a vector
	blockCost           = 3 * cycle
	candidateCost       = 14 * cycle
	indexCost           = cycle / 20 // for each byte
	indexHitCost        = 40 * cycle
	nibbleTestCost      = cycle / 16 // for each byte
)

// Strategy returns the name of the filter's fastest first stage.
func (f *Filter) Strategy() spec.Strategy {
	switch {
	case f.Nibbles != nil:
		return spec.Nibble
	case f.Factor != nil:
		return spec.Index
	case f.Grams.Sampled():
		return spec.Sample
	}
	return spec.ShiftOr
}

// Options narrow the choice of a filter.
type Options struct {
	Folded   bool
	SIMD     bool
	Strategy spec.Strategy // if not auto, the only kind to consider
	MaxBytes int           // of source for the first stage's table
}

func (o Options) allow(s spec.Strategy) bool {
	return o.Strategy == spec.AutoStrategy || o.Strategy == s
}

// Best returns the cheapest filter for the words of dict, or nil if none is possible.
func Best(dict *alphabet.Dictionary, o Options) *Filter {
	if len(dict.Words) > maxPatterns {
		return nil
	}
	p := prefixesOf(dict, o.Folded)
	if p == nil {
		return nil
	}
	c := chooser{prefixes: p, model: newModel(p), Options: o}
	if o.Strategy == spec.Nibble {
		c.Strategy = spec.AutoStrategy
	}
	c.tryGrams()
	c.tryFactor()
	if o.SIMD && o.allow(spec.Nibble) {
		c.tryNibbles(o.Strategy == spec.Nibble)
	}
	f := c.best
	if f == nil || !o.allow(f.Strategy()) {
		return nil
	}
	f.Confirm, f.Guards, f.Shortest = newConfirm(p), p.guards, p.shortest
	f.SourceBytes += 20*len(f.Confirm.Bloom) + 4*len(f.Confirm.Widths)
	confirmed := int64(0)
	for at := range modelBytes {
		if f.Confirm.passes(c.model.text[at:]) && f.firstStagePasses(c.model.text, at) {
			confirmed++
		}
	}
	f.Confirmed = int(confirmed * 1e6 / modelBytes)
	return f
}

// firstStagePasses leaves out the vector stage, and any look-up but a start's first.
func (f *Filter) firstStagePasses(text []byte, at int) bool {
	if f.Factor != nil {
		return bytes.Contains(text[at:at+f.Factor.Farthest+len(f.Factor.Text)], []byte(f.Factor.Text))
	}
	g := f.Grams
	word := uint64(0)
	for i, b := range text[at : at+8] {
		word |= uint64(b) << (8 * i)
	}
	return g.Table[g.index(word)]>>((g.Window-1)*g.Buckets) != 0
}

// A chooser keeps the best of the filters that it has tried.
type chooser struct {
	*prefixes
	Options
	model *model
	best  *Filter
}

// try prefers the cheaper filter, but lets 64 KB of source count for a sixteenth of the time.
func (c *chooser) try(f *Filter) {
	weighted := func(f *Filter) Cost { return f.Cost + f.Cost*Cost(f.SourceBytes)/Cost(1<<20+64*len(c.all)*16) }
	if c.best == nil || weighted(f) < weighted(c.best) {
		c.best = f
	}
}

func perByte(price Cost, count int) Cost { return price * Cost(count) / modelBytes }

func (c *chooser) tryGrams() {
	indexBits := min(bits.Len(uint(len(c.all)))+9, 17)
	for length := 2; length <= 8; length++ {
		offsets := min(c.shortest-length+1, 16)
		if c.allow(spec.Sample) {
			for _, stride := range []int{offsets, min(offsets, 8), 1} {
				if stride > 0 {
					c.trySizes(newGrams(c.prefixes, Grams{Length: length, Stride: stride, Window: stride, Buckets: 1, IndexBits: indexBits}, false))
				}
				if stride <= 8 && offsets > 0 {
					break
				}
			}
		}
		if !c.allow(spec.ShiftOr) || length == 7 {
			continue
		}
		for stride := 1; stride <= 4; stride++ {
			shape := Grams{Length: length, Stride: stride, Window: min(offsets, 8), Buckets: 1, IndexBits: indexBits}
			if shape.Window > stride {
				c.trySizes(newGrams(c.prefixes, shape, false))
			}
			if shape.Window, shape.Buckets = 8, 4; stride == 3 {
				continue
			}
			c.trySizes(newGrams(c.prefixes, shape, false))
			if length == 2 && c.shortest <= 3 {
				c.tryShape(newGrams(c.prefixes, shape, true))
			}
		}
	}
}

func (c *chooser) trySizes(g *Grams) {
	for ; g != nil && g.IndexBits >= 8; g = g.halved() {
		c.tryShape(g)
	}
}

func (c *chooser) tryShape(g *Grams) {
	if g == nil {
		return
	}
	// In the source an entry is a short number, or hexadecimal digits.
	source := len(g.Table) * max(4, g.Window*g.Buckets/4+4)
	if source > c.MaxBytes {
		return
	}
	falseStarts := perByte(candidateCost, g.candidates(c.model))
	price := func(g *Grams, lookup Cost) {
		switch size := len(g.Table) * g.EntryBits() / 8; {
		case size > 256<<10: // past the second-level cache, with the text
			lookup += 2 * cycle
		case size > 64<<10:
			lookup += 6 * cycle / 10
		case size > 32<<10:
			lookup += 3 * cycle / 10
		}
		c.try(&Filter{Grams: g, SourceBytes: source, Cost: lookup/Cost(g.Stride) + blockCost/Cost(g.Starts()) + falseStarts})
	}
	lookup := lookupCost
	if c.Folded {
		lookup += cycle / 5
	}
	price(g, lookup)
	if c.SIMD && g.Buckets == 4 && g.Length <= 4 && g.Stride <= 2 {
		vector := *g
		vector.Vector = true
		price(&vector, vectorCost)
	}
}

func (c *chooser) tryFactor() {
	if !c.allow(spec.Index) {
		return
	}
	if f := newFactor(c.prefixes, c.model); f != nil {
		starts := bytes.Count(c.model.text, []byte(f.Text)) * (f.Farthest - f.Nearest + 1)
		c.try(&Filter{Factor: f, Cost: indexCost + perByte(indexHitCost, c.model.counts[f.Text[0]]) + perByte(candidateCost, starts)})
	}
}

// tryNibbles keeps the best portable stage as the fallback.
func (c *chooser) tryNibbles(forced bool) {
	if c.best == nil {
		return
	}
	portable := *c.best
	// Index has no kernel of its own, and the vector test is as fast without leaning on one rare byte.
	if forced || portable.Factor != nil && len(c.all) <= maxNibblePatterns {
		c.best = nil
	}
	if portable.Grams != nil {
		scalar := *portable.Grams
		scalar.Vector, portable.Grams = false, &scalar
	}
	for _, n := range nibbleChoices(c.prefixes, c.model) {
		f := portable
		f.Nibbles, f.Cost = n, Cost(len(n)+1)*nibbleTestCost+perByte(2*candidateCost, n.candidates(c.model))
		c.try(&f)
	}
}
