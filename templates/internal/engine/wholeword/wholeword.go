// Package wholeword looks up each word of a text. It gives occurrences in order of their starts, and none that cuts a word.
package wholeword

import (
	"math/bits"
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/engine/dafsa"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// Settings are those of this package.
type Settings struct {
	KeyMultiplier, SlotMultiplier uint64
	BucketShift, SlotShift        int
	Salted, HasPhrases            bool

	// WordSalts gives, for the top bits of a hash, what sends all such words to free slots.
	WordSalts []int
	// WordKeys gives the bytes of the only short pattern that can hash to each slot.
	WordKeys []uint64
	// WordNumbers gives the number of the pattern in each slot.
	WordNumbers []int
	// PhraseBytes is 1 for the bytes that follow the first word of a phrase.
	PhraseBytes []int
	// PhraseStarts has a bit for the length of each phrase's first word, by a hash of its ends and the next byte.
	PhraseStarts []int
}

// Plan has their values.
var Plan Settings

// wordSearch goes through a text a word at a time.
type wordSearch[T input.Text] struct {
	text T
}

// New returns a search of text.
//
//dictgen:inline
func New[T input.Text](text T) occurrence.Engine[T] { return &wordSearch[T]{text: text} }

// AtStart gives the occurrences that start the text.
func (s *wordSearch[T]) AtStart(sink occurrence.Sink[T]) bool { return dafsa.Visit(s.text, 0, sink) }

// AtEnd gives the occurrences that end the text, and others near its end.
func (s *wordSearch[T]) AtEnd(sink occurrence.Sink[T]) bool { return dafsa.VisitLast(s.text, sink) }

// Advance splits the text into runs of word characters, and looks each up in a perfect hash. Every pattern starts with a word character.
// It takes bytes that are not ASCII for word characters too, and leaves their runs, long ones, and those that may start a phrase to the automaton.
func (s *wordSearch[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	const stretch = 192
	var edges [256]int // where runs start and end, in turn
	text, n := s.text, 0
	for from := 0; from <= len(text); from += stretch {
		var wide bool
		n, wide = splitRuns(text[from:min(from+stretch, len(text))], from, &edges, n)
		if from+stretch > len(text) {
			edges[n], n = len(text), n+1
		}
		for i := 1; i < n; i += 2 {
			start, end := edges[i-1], edges[i]
			switch {
			case (wide || start < from) && !allASCII(text[start:end]):
				for ; start < end; start++ {
					if !sink.Skips(start) && !dafsa.Visit(text, start, sink) {
						return false
					}
				}
			case sink.Skips(start):
			case end-start > 8 || start+8 > len(text) || Plan.HasPhrases && mayStartPhrase(text, start, end):
				if !dafsa.Visit(text, start, sink) {
					return false
				}
			default:
				key := input.Folded(input.Load64(text[start:start+8])) & (^uint64(0) >> (uint64(start-end) * 8 & 63))
				hash := key * Plan.KeyMultiplier
				if Plan.Salted {
					hash ^= uint64(Plan.WordSalts[bucketOf(hash)])
				}
				if slot := int(hash * Plan.SlotMultiplier >> Plan.SlotShift); Plan.WordKeys[slot] == key {
					if wordchar.Plan.HasJoiners && (wordchar.CutsWord(text, end) || wordchar.CutsWord(text, start)) {
						continue
					}
					// Whatever comes next starts after this word.
					if !sink.Take(occurrence.Match{Pattern: wordNumber(slot), Start: start, End: end}) || sink.StopsAt(end) {
						return false
					}
				}
			}
		}
		if n%2 == 1 {
			edges[0] = edges[n-1]
		}
		if n %= 2; sink.StopsAt(firstUntried(from, edges[0], n)) {
			return false
		}
	}
	return sink.Settle(len(text))
}

// splitRuns adds the edges of the runs in a stretch to the n that there are, and reports whether any byte is not ASCII.
func splitRuns[T input.Text](stretch T, from int, edges *[256]int, n int) (int, bool) {
	inWord, all := uint64(n), uint64(0)
	for ; len(stretch) >= 64; stretch, from = stretch[64:], from+64 {
		var kinds uint64
		for at := 56; at >= 0; at -= 8 {
			w := stretch[at : at+8]
			all |= input.Load64(w)
			kinds = kinds<<8 + uint64(dafsa.Plan.RunBytes[int(w[0])]+2*(dafsa.Plan.RunBytes[int(w[1])]+2*(dafsa.Plan.RunBytes[int(w[2])]+2*dafsa.Plan.RunBytes[int(w[3])]))+
				16*(dafsa.Plan.RunBytes[int(w[4])]+2*(dafsa.Plan.RunBytes[int(w[5])]+2*(dafsa.Plan.RunBytes[int(w[6])]+2*dafsa.Plan.RunBytes[int(w[7])]))))
		}
		for changes := kinds ^ (kinds<<1 | inWord); changes != 0; changes &= changes - 1 {
			edges[uint8(n)], n = from+bits.TrailingZeros64(changes), n+1
		}
		inWord = kinds >> 63
	}
	for i := range len(stretch) {
		kind := uint64(dafsa.Plan.RunBytes[int(stretch[i])])
		edges[uint8(n)] = from + i
		n += int(kind ^ inWord)
		inWord, all = kind, all|uint64(stretch[i])
	}
	return n, all&0x8080808080808080 != 0
}

// firstUntried returns an offset before which every start has been tried, given any run that is still open.
func firstUntried(from, start, open int) int {
	if open > 0 {
		return start
	}
	return from
}

//dictgen:inline
func wordNumber(slot int) int {
	if dafsa.Plan.Numbered {
		return Plan.WordNumbers[slot]
	}
	return 0
}

// mayStartPhrase reports whether a pattern may start with the run text[start:end] and the byte after it.
func mayStartPhrase[T input.Text](text T, start, end int) bool {
	return end < len(text) && Plan.PhraseBytes[int(text[end])] != 0 &&
		Plan.PhraseStarts[int(text[start]|0x20+text[end-1]<<3+text[end]*5)]>>((end-start)&15)&1 != 0
}

func allASCII[T input.Text](text T) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

//dictgen:inline
func bucketOf(hash uint64) int {
	if Plan.BucketShift == 64 { // vet refuses a shift by so much
		return 0
	}
	return int(hash >> Plan.BucketShift)
}
