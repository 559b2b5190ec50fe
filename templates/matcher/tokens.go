package matcher

import (
	"math/bits"
	"unicode/utf8"
)

// byWords splits the text into runs of word characters, and looks each up in a perfect hash. Every pattern starts with a word character.
// It takes bytes that are not ASCII for word characters too, and leaves their runs, long ones, and those that may start a phrase to visit.
func (s *dictSearch[T]) byWords() bool {
	const stretch = 192
	var edges [256]int // where runs start and end, in turn
	text, n := s.text, 0
	for from := 0; from <= len(text); from += stretch {
		var wide bool
		n, wide = dictSplit(text[from:min(from+stretch, len(text))], from, &edges, n)
		if from+stretch > len(text) {
			edges[n], n = len(text), n+1
		}
		for i := 1; i < n; i += 2 {
			start, end := edges[i-1], edges[i]
			switch {
			case (wide || start < from) && !dictIsASCII(text[start:end]):
				for ; start < end; start++ {
					if isFree(s, start) && !s.visit(start) {
						return false
					}
				}
			case !isFree(s, start):
			case end-start > 8 || start+8 > len(text) || hasPhrases && dictMayGoOn(text, start, end):
				if !s.visit(start) {
					return false
				}
			default:
				key := folded(dictLoad64(text[start:start+8])) & (^uint64(0) >> (uint64(start-end) * 8 & 63))
				hash := key * wordMultiplier
				if wordsSalted {
					hash ^= uint64(wordSalts[int(hash>>wordBucketShift)])
				}
				if slot := int(hash * slotMultiplier >> wordSlotShift); wordKeys[slot] == key {
					m := DictMatch{Pattern: wordNumber(slot), Start: start, End: end}
					if hasJoiners && (dictCutsWord(text, end) || dictCutsWord(text, start)) || hasAllow && dictAllowed(text, m) {
						continue
					}
					if holds && isHolding(s) {
						if !s.hold(m) || !s.release(end) {
							return false
						}
					} else if !s.yield(m) { // whatever comes next starts after it
						return false
					}
				}
			}
		}
		if n%2 == 1 {
			edges[0] = edges[n-1]
		}
		if n %= 2; holds && !s.release(dictUndecided(from, edges[0], n)) {
			return false
		}
	}
	return !holds || s.release(len(text))
}

// dictSplit adds the edges of the runs in a stretch to the n that there are, and reports whether any byte is not ASCII.
func dictSplit[T dictText](stretch T, from int, edges *[256]int, n int) (int, bool) {
	inWord, all := uint64(n), uint64(0)
	for ; len(stretch) >= 64; stretch, from = stretch[64:], from+64 {
		var kinds uint64
		for at := 56; at >= 0; at -= 8 {
			w := stretch[at : at+8]
			all |= dictLoad64(w)
			kinds = kinds<<8 + uint64(tokenBytes[int(w[0])]+2*(tokenBytes[int(w[1])]+2*(tokenBytes[int(w[2])]+2*tokenBytes[int(w[3])]))+
				16*(tokenBytes[int(w[4])]+2*(tokenBytes[int(w[5])]+2*(tokenBytes[int(w[6])]+2*tokenBytes[int(w[7])]))))
		}
		for changes := kinds ^ (kinds<<1 | inWord); changes != 0; changes &= changes - 1 {
			edges[uint8(n)], n = from+bits.TrailingZeros64(changes), n+1
		}
		inWord = kinds >> 63
	}
	for i := range len(stretch) {
		kind := uint64(tokenBytes[int(stretch[i])])
		edges[uint8(n)] = from + i
		n += int(kind ^ inWord)
		inWord, all = kind, all|uint64(stretch[i])
	}
	return n, all&0x8080808080808080 != 0
}

// dictUndecided returns an offset before which every start has been tried, given any run that is still open.
func dictUndecided(from, start, open int) int {
	if open > 0 {
		return start
	}
	return from
}

func wordNumber(slot int) int {
	if numbered {
		return wordNumbers[slot]
	}
	return 0
}

func isHolding[T dictText](s *dictSearch[T]) bool {
	if reorders {
		return s.holding > 0
	}
	return s.pending.End != 0
}

// dictMayGoOn reports whether a pattern may start with the run text[start:end] and the byte after it.
func dictMayGoOn[T dictText](text T, start, end int) bool {
	return end < len(text) && phraseBytes[int(text[end])] != 0 &&
		phraseStarts[int(text[start]|0x20+text[end-1]<<3+text[end]*5)]>>((end-start)&15)&1 != 0
}

func dictIsASCII[T dictText](text T) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
