package matcher

import "unicode/utf8"

// byWords splits the text into runs of word characters, and looks each up in a perfect hash. Every pattern starts with a word character.
// It takes bytes that are not ASCII for word characters too, and leaves their runs, long ones, and those that may start a phrase to visit.
func (s *dictSearch[T]) byWords() bool {
	var edges [257]int // where runs start and end, in turn
	text, n := s.text, 0
	for from := 0; from <= len(text); from += 255 {
		var wide bool
		n, wide = dictSplit(text[from:min(from+255, len(text))], from, &edges, n)
		if from+255 > len(text) {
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
				key := folded(dictLoad64(text[start:start+8])) & (^uint64(0) >> (uint(start-end) * 8 & 63))
				hash := key * wordMultiplier
				if wordsSalted {
					hash ^= uint64(wordSalts[int(hash>>wordBucketShift)])
				}
				if slot := int(hash * slotMultiplier >> wordSlotShift); wordKeys[slot] == key {
					m := DictMatch{Pattern: wordNumber(slot), Start: start, End: end}
					if !(hasAllow && dictAllowed(text, m)) && !takesWord(s, m) {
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
// Inlined, its loop would run out of registers.
//
//go:noinline
func dictSplit[T dictText](stretch T, from int, edges *[257]int, n int) (int, bool) {
	inWord, all := n, byte(0)
	for i := range len(stretch) {
		kind := tokenBytes[int(stretch[i])]
		edges[uint8(n)] = from + i
		n += kind ^ inWord
		inWord, all = kind, all|stretch[i]
	}
	return n, all >= utf8.RuneSelf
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

func takesWord[T dictText](s *dictSearch[T], m DictMatch) bool {
	if holds {
		return wantsEvery && s.every && s.yield(m) || !(wantsEvery && s.every) && s.hold(m)
	}
	return s.yield(m)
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
