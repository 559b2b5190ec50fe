package selection

import (
	"iter"
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/list"
)

const roomForSetWords = 64

// Set is a set of pattern numbers. Its zero value is empty.
//
//dictgen:public
type Set struct{ words [roomForSetWords]uint64 }

// Has reports whether a pattern is in the set.
func (s *Set) Has(pattern int) bool {
	return pattern >= 0 && pattern < list.Plan.Count && s.words[pattern/64]>>(pattern%64)&1 != 0
}

// Len returns the number of patterns in the set.
func (s *Set) Len() int {
	n := 0
	for _, word := range &s.words {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the patterns in the set, in order.
func (s *Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range &s.words {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// Include adds a pattern to a set.
//
//dictgen:inline
func Include(s *Set, pattern int) { s.words[pattern/64] |= 1 << (pattern % 64) }
