package required

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/byteset"
)

// unbounded stands for every length that is at least this large.
const unbounded = 1<<16 - 1

// An extent is what all the matches of a node have in common.
type extent struct {
	least, most int // bytes
	bytes       byteset.Set
	chars       int // the most characters
}

// then returns the extent of one node followed by another.
func (e extent) then(f extent) extent {
	return extent{min(e.least+f.least, unbounded), min(e.most+f.most, unbounded), e.bytes.Or(f.bytes), min(e.chars+f.chars, unbounded)}
}

// or returns the extent of either of two nodes.
func (e extent) or(f extent) extent {
	return extent{min(e.least, f.least), max(e.most, f.most), e.bytes.Or(f.bytes), max(e.chars, f.chars)}
}

func (a *analysis) extent(n *expression.Node) (e extent) {
	e, known := a.extents[n]
	if known {
		return e
	}
	switch n.Op {
	case expression.Chars:
		e = setExtent(n.Set)
	case expression.Sequence:
		for _, part := range n.Parts {
			e = e.then(a.extent(part))
		}
	case expression.Choice:
		e = a.extent(n.Parts[0])
		for _, part := range n.Parts[1:] {
			e = e.or(a.extent(part))
		}
	case expression.Repeat:
		part := a.extent(n.Parts[0])
		e = extent{min(part.least*n.Min, unbounded), min(part.most*n.Max, unbounded), part.bytes, min(part.chars*n.Max, unbounded)}
		if n.Max == expression.Unbounded {
			e.most, e.chars = unbounded, unbounded
		}
	}
	a.extents[n] = e
	return e
}

func setExtent(set ucd.Set) extent {
	const fewLetters = 256
	e := extent{least: utf8.UTFMax, most: 1, chars: 1}
	for first, end := range set.Ranges() {
		// An invalid byte lies among the surrogates, which have no length.
		if first < 0xE000 && end > 0xD800 {
			e.least = 1
		}
		e.least, e.most = min(e.least, len(string(first))), max(e.most, len(string(end-1)))
		for letter := first; letter < min(end, first+fewLetters); letter++ {
			for _, b := range []byte(string(letter)) {
				e.bytes.Add(b)
			}
		}
		if end > first+fewLetters {
			e.bytes[2], e.bytes[3] = 1<<64-1, 1<<64-1
		}
	}
	return e
}
