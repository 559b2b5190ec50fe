package sieve

import (
	"math"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
)

const unbounded = math.MaxInt

// An extent says which letters the matches of a node can hold, and how many.
type extent struct {
	letters     ucd.Set
	ascii       [2]uint64 // the ASCII part of letters, as a bitmap for speed
	least, most int
}

// An analysis keeps the extents of one expression's nodes.
type analysis map[*expression.Node]*extent

func (a analysis) extent(n *expression.Node) *extent {
	if a[n] != nil {
		return a[n]
	}
	e, sets := &extent{}, []ucd.Set{n.Set}
	if n.Op == expression.Chars {
		e.least, e.most = 1, 1
	}
	for i, node := range n.Parts {
		part := a.extent(node)
		sets = append(sets, part.letters)
		switch {
		case n.Op == expression.Repeat:
			e.least, e.most = n.Min*part.least, unbounded
			if n.Max != expression.Unbounded && part.most != unbounded { // the parser keeps the product small
				e.most = n.Max * part.most
			}
		case n.Op == expression.Choice && i > 0:
			e.least, e.most = min(e.least, part.least), max(e.most, part.most)
		default:
			e.least, e.most = e.least+part.least, e.most+min(part.most, unbounded-e.most)
		}
	}
	e.letters = ucd.Union(sets...)
	for first, end := range e.letters.Ranges() {
		for letter := first; letter < min(end, utf8.RuneSelf); letter++ {
			e.ascii[letter/64] |= 1 << (letter % 64)
		}
	}
	a[n] = e
	return e
}

func (e *extent) has(letter rune) bool {
	if uint32(letter) < utf8.RuneSelf {
		return e.ascii[letter>>6]>>(letter&63)&1 != 0
	}
	return e.letters.Has(letter)
}

// forward steps over the extent's letters, up to a limit, and counts them.
func (e *extent) forward(text []byte, at, limit int) (end, letters int) {
	for ; at < len(text) && letters < limit; letters++ {
		letter, width := utf8.DecodeRune(text[at:])
		if !e.has(letter) {
			break
		}
		at += width
	}
	return at, letters
}

// backward is the mirror of forward.
func (e *extent) backward(text []byte, at, limit int) (start, letters int) {
	for ; at > 0 && letters < limit; letters++ {
		letter, width := utf8.DecodeLastRune(text[:at])
		if !e.has(letter) {
			break
		}
		at -= width
	}
	return at, letters
}
