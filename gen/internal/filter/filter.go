// Package filter designs the tests that let a scan skip text where no pattern starts.
//
// A filter may pass a false start, and never refuses a true one. There are
// several kinds, each with several shapes. All are tried on a text modelled on
// the list, and priced by the work they do there. The arithmetic is in integers,
// so that every machine chooses alike.
package filter

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	manyConfirmed = 500 // in a million
	longList      = 16_000
	maxPatterns   = 250_000 // where the largest table is too full to refuse much
)

// A Filter has a first stage, which is Grams or Factor, and a second.
type Filter struct {
	Grams   *Grams
	Factor  *Factor
	Nibbles Nibbles // takes the first stage's place where there are vector instructions
	Confirm *Confirm

	Shortcuts *Shortcuts // nil unless many starts are expected to be true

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
	lookupCost          = 2 * cycle
	vectorCost          = 12 * cycle / 10 // a look-up whose hash comes from a vector, or is a mask
	wideVectorCost      = 14 * cycle / 10
	byteCost            = cycle / 10 // for fetching the text, however little of it is hashed
	blockCost           = 3 * cycle
	candidateCost       = 40 * cycle
	indexCost           = cycle / 20 // for each byte
	indexHitCost        = 40 * cycle
	nibbleTestCost      = cycle / 20 // for each byte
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
	MaxBytes int           // of source for tables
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
	f := c.firstStage()
	if f == nil {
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
	if s := newShortcuts(p, dict.Chars); s != nil && f.Confirmed >= manyConfirmed && f.SourceBytes+s.SourceBytes() < o.MaxBytes {
		f.Shortcuts, f.SourceBytes = s, f.SourceBytes+s.SourceBytes()
	}
	return f
}

// firstStagePasses leaves out the vector stage, and any look-up but a start's first.
func (f *Filter) firstStagePasses(text []byte, at int) bool {
	if f.Factor != nil {
		return bytes.Contains(text[at:at+f.Factor.Farthest+len(f.Factor.Text)], []byte(f.Factor.Text))
	}
	g := f.Grams
	return g.Table[g.index(binary.LittleEndian.Uint64(text[at:]))]>>((g.Window-1)*g.Buckets) != 0
}

// A chooser keeps the best of the filters that it has tried.
type chooser struct {
	*prefixes
	Options
	model *model
	best  *Filter
}

func (c *chooser) firstStage() *Filter {
	if c.SIMD && c.Strategy != spec.Index {
		c.tryGrams(true)
		if c.allow(spec.Nibble) && len(c.all) <= maxNibblePatterns {
			portable := chooser{prefixes: c.prefixes, model: c.model, Options: Options{Folded: c.Folded, MaxBytes: c.MaxBytes}}
			if fallback := portable.firstStage(); fallback != nil {
				c.tryNibbles(*fallback)
			}
		}
		return c.best
	}
	c.tryGrams(false)
	c.tryFactor()
	return c.best
}

// try prefers the cheaper filter, but counts its source too: for a short list, 64 KB as a quarter more time.
func (c *chooser) try(f *Filter) {
	weighted := func(f *Filter) Cost { return f.Cost + f.Cost*Cost(f.SourceBytes)/Cost(256<<10+2048*len(c.all)) }
	if c.best == nil || weighted(f) < weighted(c.best) {
		c.best = f
	}
}

func perByte(price Cost, count int) Cost { return price * Cost(count) / modelBytes }

// shapes returns the shapes of Grams that are worth a try.
func (c *chooser) shapes() (shapes []Grams) {
	shortest, longest, maxStride := 2, min(c.shortest+1, 8), 4
	if len(c.all) > longList { // each try is slow, and only long grams at most offsets stand a chance
		shortest, maxStride = max(2, longest-2), 2
	}
	for length := shortest; length <= longest; length++ {
		offsets := min(c.shortest-length+1, 16) // that every pattern has a whole gram at
		if c.allow(spec.Sample) {
			for _, stride := range slices.Compact([]int{max(offsets, 1), min(max(offsets, 1), 8), min(max(offsets, 1), 4)}) {
				shapes = append(shapes, Grams{Length: length, Stride: stride, Window: stride, Buckets: 1})
			}
		}
		for stride := 1; stride <= maxStride && c.allow(spec.ShiftOr); stride++ {
			if offsets > stride {
				shapes = append(shapes, Grams{Length: length, Stride: stride, Window: min(offsets, 8), Buckets: 1})
			}
			if stride != 3 && length != 7 {
				shapes = append(shapes, Grams{Length: length, Stride: stride, Window: 8, Buckets: 4})
			}
			if stride != 3 && length == 2 {
				shapes = append(shapes, Grams{Length: length, Stride: stride, Window: 8, Buckets: 4, Pairs: true})
			}
		}
	}
	return shapes
}

func (c *chooser) tryGrams(vector bool) {
	for _, shape := range c.shapes() {
		shape.Vector, shape.IndexBits = vector, min(bits.Len(uint(len(c.all)))+9, 17)
		for g := newGrams(c.prefixes, shape); g != nil && g.IndexBits >= 8; g = g.halved() {
			if c.tryTable(g); g.Pairs {
				break
			}
		}
	}
}

func (c *chooser) tryTable(g *Grams) {
	// In the source an entry is a short number, or hexadecimal digits.
	source := len(g.Table) * max(4, g.Window*g.Buckets/4+4)
	if source > c.MaxBytes {
		return
	}
	lookup := lookupCost
	switch {
	case g.Vector && !g.Narrow():
		lookup = wideVectorCost
	case g.Vector || g.Pairs:
		lookup = vectorCost
	case c.Folded:
		lookup += cycle / 5
	}
	switch size := len(g.Table) * g.EntryBits() / 8; {
	case size > 256<<10: // past the second-level cache, with the text
		lookup += 2 * cycle
	case size > 64<<10:
		lookup += 7 * cycle / 10
	case size > 32<<10:
		lookup += 4 * cycle / 10
	}
	cost := byteCost + lookup/Cost(g.Stride) + blockCost/Cost(g.Starts()) + perByte(candidateCost, g.candidates(c.model))
	c.try(&Filter{Grams: g, SourceBytes: source, Cost: cost})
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

// tryNibbles gives each the portable first stage as its fallback.
func (c *chooser) tryNibbles(portable Filter) {
	for _, n := range nibbleChoices(c.prefixes, c.model) {
		f := portable
		f.Nibbles, f.Cost = n, Cost(len(n)+1)*nibbleTestCost+perByte(candidateCost, n.candidates(c.model))
		c.try(&f)
	}
}
