package prefilter

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Cost is time, in thousandths of a processor cycle for each byte of text.
type Cost int64

// The prices of the parts of a prefilter, in cycles, as measured.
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
	permuteCost         = cycle / 100 // for each byte
	nibbleTestCost      = cycle / 20  // for each byte
)

// fillsBuckets is about the fewest patterns that fill a table so much that no value in it is the
// usual one.
const fillsBuckets = 500

// maxPairPatterns is about the most patterns whose pairs of bytes, in one bucket, still refuse most starts.
const maxPairPatterns = 200

// Options narrow the choice of a prefilter.
type Options struct {
	Folded   bool
	SIMD     bool
	Strategy spec.Strategy // if not auto, the only kind to consider
	MaxSize  pack.Size     // of its tables
}

func (o Options) allow(s spec.Strategy) bool {
	return o.Strategy == spec.AutoStrategy || o.Strategy == s
}

// Best returns the cheapest prefilter for the words of dict, or nil if none is possible.
func Best(dict *alphabet.Dictionary, o Options) *Prefilter {
	if len(dict.Words) > maxPatterns {
		return nil
	}
	p := prefixesOf(dict, o.Folded, maxPrefix)
	if p == nil {
		return nil
	}
	c := chooser{prefixes: p, model: newModel(p), Options: o}
	if length := min(maxWindow, maxLongBytes/len(p.all)); p.shortest == maxPrefix && length > maxPrefix {
		c.long = prefixesOf(dict, o.Folded, length)
	}
	f := c.firstStage()
	if f == nil {
		return nil
	}
	f.Confirm, f.Guards, f.Shortest = newSecondStage(p), p.guards, p.shortest
	if f.Oracle != nil && c.long != nil {
		f.Guards = c.long.guards
	}
	f.Size = f.Size.Plus(pack.Size{Source: 20*len(f.Confirm.Bloom) + 2*len(f.Confirm.Widths), Data: 8*len(f.Confirm.Bloom) + len(f.Confirm.Widths)})
	confirmed := int64(0)
	for at := range modelBytes {
		if f.Confirm.passes(c.model.text[at:]) && f.firstStagePasses(c.model.text, at) {
			confirmed++
		}
	}
	f.Confirmed = int(confirmed * 1e6 / modelBytes)
	f.Confirms = f.Candidates > fewCandidates
	c.addKernels(f)
	c.addLeap(f)
	c.addAnchors(f)
	return f
}

// firstStagePasses estimates whether the first stage passes a start. It ignores vector kernels, and
// makes only the start's first look-up.
func (f *Prefilter) firstStagePasses(text []byte, at int) bool {
	if f.Factor != nil {
		return bytes.Contains(text[at:at+f.Factor.Farthest+len(f.Factor.Text)], []byte(f.Factor.Text))
	}
	g := f.Grams
	return g == nil || g.Table[g.index(binary.LittleEndian.Uint64(text[at:]))]>>((g.Window-1)*g.Buckets) != 0
}

// A chooser keeps the best of the prefilters that it has tried.
type chooser struct {
	*prefixes
	Options
	long  *prefixes // longer prefixes, if every pattern has at least maxPrefix bytes; otherwise nil
	model *model
	best  ranking
}

func (c *chooser) firstStage() *Prefilter {
	c.tryOracle()
	if c.SIMD && c.Strategy != spec.Index {
		c.tryKernels()
	} else {
		c.tryGrams(false)
	}
	c.tryFactor()
	// A few bytes that the rest of the file dwarfs are worth no time.
	return c.best.smallest(2<<10 + 32*len(c.all))
}

func (c *chooser) try(f *Prefilter) { c.best.add(f) }

func perByte(price Cost, count int) Cost { return price * Cost(count) / modelBytes }

func perMillion(count int) int { return int(int64(count) * 1e6 / modelBytes) }

// shapes returns the shapes of Grams that are worth a try.
func (c *chooser) shapes() (shapes []Grams) {
	shortest, longest, maxStride := 2, min(c.shortest+1, 8), 4
	if len(c.all) > longList { // each try is slow, and only long grams at most offsets stand a chance
		shortest, maxStride = max(2, longest-2), 2
	}
	for length := shortest; length <= longest; length++ {
		offsets := min(c.shortest-length+1, 16) // the offsets at which every pattern has a whole gram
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
				shapes = append(shapes, Grams{Length: length, Stride: stride, Window: 8, Buckets: bucketedField, Spare: true})
				if len(c.all) >= fillsBuckets {
					shapes = append(shapes, Grams{Length: length, Stride: stride, Window: 8, Buckets: bucketedField})
				}
			}
			if stride != 3 && length == 2 {
				for _, crowding := range []int{0, 2, 4} {
					shapes = append(shapes, Grams{Length: length, Stride: stride, Window: 8, Buckets: bucketedField, Spare: true, Pairs: true, crowding: crowding})
				}
			}
		}
	}
	if len(c.all) <= maxPairPatterns {
		shapes = append(shapes, c.pairShapes()...)
	}
	return withForcedStride(shapes, c.prefixes)
}

// pairShapes returns the shapes that index by pairs and have no buckets. Their tables are mostly zero, which takes no source.
func (c *chooser) pairShapes() (shapes []Grams) {
	offsets := min(c.shortest-1, 16)
	if c.allow(spec.Sample) && offsets > 0 {
		for _, stride := range slices.Compact([]int{offsets, min(offsets, 8)}) {
			shapes = append(shapes, Grams{Length: 2, Stride: stride, Window: stride, Buckets: 1, Pairs: true})
		}
	}
	for stride := 1; stride <= min(4, offsets-1) && c.allow(spec.ShiftOr); stride++ {
		shapes = append(shapes, Grams{Length: 2, Stride: stride, Window: min(offsets, 8), Buckets: 1, Pairs: true})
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
	unusual := 0
	for _, entry := range g.Table {
		if entry != g.Unchecked {
			unusual++
		}
	}
	width := g.EntryBits() / 8
	size := pack.Size{Source: pack.SparseSource(len(g.Table), unusual, width, g.Bucketed()), Data: len(g.Table) * width}
	if g.Bucketed() && !g.Spare {
		size.Source = len("0xffffffff, ") * len(g.Table)
	} else if g.Bucketed() && g.Pairs {
		entries, usual := g.refusals()
		size.Source = pack.ExactSource(entries, usual, width)
	}
	if !size.Within(c.MaxSize) || g.Bucketed() && !g.Spare && 2*unusual < len(g.Table) {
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
	lookup += cacheCost(size.Data)
	candidates := g.candidates(c.model)
	if !g.Bucketed() {
		rounds, _ := g.Rounds()
		lookup += Cost(rounds*(g.Phases()-1)*g.Stride) * cycle / 2 / Cost(g.Starts())
	}
	cost := byteCost + lookup/Cost(g.Stride) + blockCost/Cost(g.Starts()) + perByte(candidateCost, candidates)
	c.try(&Prefilter{Grams: g, Size: size, Cost: cost, Candidates: perMillion(candidates)})
}

// cacheCost returns the extra price of a look-up in a table of the given size, for cache misses.
func cacheCost(size int) Cost {
	switch {
	case size > 256<<10: // past the second-level cache, with the text
		return 2 * cycle
	case size > 64<<10:
		return 7 * cycle / 10
	case size > 32<<10:
		return 4 * cycle / 10
	}
	return 0
}
