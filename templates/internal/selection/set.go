package selection

import (
	"iter"
	"math/bits"
)

const roomForSetWords = 64

// Set is a set of pattern numbers. Its zero value is empty.
//
//dictgen:public
type Set struct {
	words [roomForSetWords]uint64
	more  string // a bit for each number past those; a string, so that a set can be copied and compared
}

// Has reports whether a pattern is in the set.
func (s *Set) Has(pattern int) bool {
	if Plan.Extends {
		if past := pattern - 64*Plan.SetWords; pattern >= 64*Plan.SetWords {
			return past/8 < len(s.more) && s.more[past/8]>>(past%8)&1 != 0
		}
	}
	return pattern >= 0 && pattern < 64*Plan.SetWords && s.words[pattern/64]>>(pattern%64)&1 != 0
}

// Len returns the number of patterns in the set.
func (s *Set) Len() int {
	n := 0
	for _, word := range &s.words {
		n += bits.OnesCount64(word)
	}
	if Plan.Extends {
		for i := range len(s.more) {
			n += bits.OnesCount8(s.more[i])
		}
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
		if Plan.Extends {
			for pattern := 64 * Plan.SetWords; pattern < 64*Plan.SetWords+8*len(s.more); pattern++ {
				if s.Has(pattern) && !yield(pattern) {
					return
				}
			}
		}
	}
}

// Include adds a pattern to a set.
//
//dictgen:inline
func Include(s *Set, pattern int) {
	if !Plan.Extends || pattern < 64*Plan.SetWords {
		s.words[pattern/64] |= 1 << (pattern % 64)
	} else if !s.Has(pattern) {
		past := pattern - 64*Plan.SetWords
		more := make([]byte, max(len(s.more), past/8+1))
		copy(more, s.more)
		more[past/8] |= 1 << (past % 8)
		s.more = string(more)
	}
}
