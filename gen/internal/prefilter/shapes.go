package prefilter

import (
	"math/bits"
	"slices"
	"strconv"

	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

// fillsBuckets is about the fewest patterns that fill a table so much that no value in it is the
// usual one.
const fillsBuckets = 500

// maxPairPatterns is about the most patterns whose pairs of bytes, in one bucket, still refuse most starts.
const maxPairPatterns = 200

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

// forcedStride is empty in every release. The benchmark sets it with the linker's -X,
// to measure the plans that the planner passes over.
var forcedStride string

// withForcedStride keeps the shapes of the longest stride that is at most the forced one, if one is forced.
func withForcedStride(shapes []Grams, p *prefixes) []Grams {
	limit, err := strconv.Atoi(forcedStride)
	if err != nil {
		return shapes
	}
	longest := 0
	for _, g := range shapes {
		if g.Stride <= limit && g.suits(p) {
			longest = max(longest, g.Stride)
		}
	}
	return slices.DeleteFunc(shapes, func(g Grams) bool { return g.Stride != longest })
}
