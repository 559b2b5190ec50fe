package prefilter

import (
	"bytes"
	"cmp"
	"encoding/binary"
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
	f.SecondStage, f.Guards, f.Shortest = newSecondStage(p), p.guards, p.shortest
	if f.Oracle != nil && c.long != nil {
		f.Guards = c.long.guards
	}
	f.Size = f.Size.Plus(pack.Size{Source: 20*len(f.SecondStage.Bloom) + 2*len(f.SecondStage.Widths), Data: 8*len(f.SecondStage.Bloom) + len(f.SecondStage.Widths)})
	survivors := 0
	for at := range modelBytes {
		if f.SecondStage.passes(c.model.text[at:]) && f.firstStagePasses(c.model.text, at) {
			survivors++
		}
	}
	f.Survivors = perMillion(survivors)
	f.NeedsSecondStage = f.Candidates > fewCandidates
	c.addPermutes(f)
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
	return c.best.smallest(c.sizeSlack())
}

// sizeSlack returns a difference in size that the rest of the file dwarfs, so that saving it is not
// worth any speed.
func (c *chooser) sizeSlack() int { return 2<<10 + 32*len(c.all) }

func (c *chooser) try(f *Prefilter) { c.best.add(f) }

func perByte(price Cost, count int) Cost { return price * Cost(count) / modelBytes }

func perMillion(count int) int { return int(int64(count) * 1e6 / modelBytes) }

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

// A ranking holds the prefilters that are priced within a tenth of the cheapest.
type ranking []*Prefilter

func byCost(a, b *Prefilter) int { return cmp.Compare(a.Cost, b.Cost) }

// bulk returns the size by which prefilters are compared. Data counts far less than source, which
// is what people review and store.
func (f *Prefilter) bulk() int { return f.Size.Source + f.Size.Data/16 }

func (r *ranking) add(f *Prefilter) {
	*r = append(*r, f)
	limit := slices.MinFunc(*r, byCost).Cost * 11 / 10
	*r = slices.DeleteFunc(*r, func(f *Prefilter) bool { return f.Cost > limit })
}

// smallest returns the smallest prefilter, or nil. Sizes that differ by no more than slack count as one, and then the cheapest wins.
func (r ranking) smallest(slack int) *Prefilter {
	if len(r) == 0 {
		return nil
	}
	least := slices.MinFunc(r, func(a, b *Prefilter) int { return a.bulk() - b.bulk() }).bulk()
	return slices.MinFunc(slices.DeleteFunc(slices.Clone(r), func(f *Prefilter) bool { return f.bulk() > least+slack }), byCost)
}
