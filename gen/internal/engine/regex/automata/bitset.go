package automata

import (
	"iter"
	"math/bits"
	"slices"
)

// A bitset is a set of positions. All the sets of one automaton have the same length. Sets are
// shared, so methods return copies.
type bitset []uint64

func (s bitset) has(i int) bool { return s[i/64]>>(i%64)&1 != 0 }

func (s bitset) with(i int) bitset {
	s = slices.Clone(s)
	s[i/64] |= 1 << (i % 64)
	return s
}

func (s bitset) or(t bitset) bitset {
	s = slices.Clone(s)
	for i, word := range t {
		s[i] |= word
	}
	return s
}

func (s bitset) and(t bitset) bitset {
	s = slices.Clone(s)
	for i, word := range t {
		s[i] &= word
	}
	return s
}

// withoutEnd leaves out position 0.
func (s bitset) withoutEnd() bitset {
	s = slices.Clone(s)
	s[0] &^= 1
	return s
}

func (s bitset) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
