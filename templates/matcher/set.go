package matcher

import (
	"iter"
	"math/bits"
)

// DictSet is a set of pattern numbers. Its zero value is empty.
type DictSet struct{ words [setWords]uint64 }

// Has reports whether a pattern is in the set.
func (s *DictSet) Has(pattern int) bool {
	return pattern >= 0 && pattern < patternCount && s.words[pattern/64]>>(pattern%64)&1 != 0
}

// Len returns the number of patterns in the set.
func (s *DictSet) Len() int {
	n := 0
	for _, word := range &s.words {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the patterns in the set, in order.
func (s *DictSet) All() iter.Seq[int] {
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

func (s *DictSet) add(m DictMatch) bool {
	s.words[m.Pattern/64] |= 1 << (m.Pattern % 64)
	return true
}
