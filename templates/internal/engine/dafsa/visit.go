package dafsa

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// Visit gives the occurrences that start at an offset, the shortest first.
//
// A state is an offset in a table of cells. Its edge for a class of letters is the cell that far on, if
// that names the class. Patterns share the states of their endings, and are told apart by their ranks.
func Visit[T input.Text](text T, start int, sink occurrence.Sink[T]) bool {
	state, end := 1, start
	rank := 0
	for state != 0 && end < len(text) {
		var class int
		if Plan.ByChars {
			letter, width := rune(text[end]), 1
			if Plan.HasPairs && letter >= 0xC2 && letter < 0xE0 && end+1 < len(text) && !utf8.RuneStart(text[end+1]) {
				letter, width = letter&0x1F<<6|rune(text[end+1])&0x3F, 2
			} else if letter >= utf8.RuneSelf {
				letter, width = input.Decode(text, end)
			}
			class, end = machine.Class(&Plan.Letters, letter), end+width
		} else {
			class, end = Plan.ByteClasses[int(text[end])], end+1
		}
		state += class
		cell := Plan.Cells[state]
		if classOf(cell) != class {
			break
		}
		state = int(cell >> Plan.StateShift)
		if Plan.Numbered {
			rank += int(cell >> Plan.RankShift & Plan.RankMask)
		}
		if inMidWord(text, state, end) {
			continue // the middle of a word is easier to foresee than the end of a pattern
		}
		if endsNoPattern(cell) {
			if !Plan.HasTails || state != 0 {
				continue
			}
			// Only one pattern starts so.
			pattern := tailPattern(Plan.Ranked[rank])
			if Plan.ByChars {
				if end = spelledEnd(text, start, pattern); end < 0 {
					break
				}
			} else if end = start + len(pattern); end > len(text) || tailDiffers(text[start:end], pattern) {
				break
			}
		}
		if Plan.YesOrNo {
			return false
		}
		if cutsWords(text, start, end) {
			continue
		}
		if !sink.Take(occurrence.Match{Pattern: patternOfRank(rank), Start: start, End: end}) {
			return false
		}
	}
	return sink.Settle(start + 1)
}

//dictgen:inline
func classOf(cell uint64) int { return int(cell & Plan.ClassMask) }

//dictgen:inline
func endsNoPattern(cell uint64) bool { return cell&Plan.AcceptBit == 0 }

//dictgen:inline
func inMidWord[T input.Text](text T, state, end int) bool {
	return Plan.WholeWords && state != 0 && end < len(text) && text[end-1]|text[end] < utf8.RuneSelf && Plan.RunBytes[int(text[end-1])]&Plan.RunBytes[int(text[end])] != 0
}

//dictgen:inline
func cutsWords[T input.Text](text T, start, end int) bool {
	return Plan.WholeWords && (wordchar.CutsWord(text, end) || wordchar.CutsWord(text, start))
}

//dictgen:inline
func tailPattern(pattern int) string {
	if Plan.HasOwnList {
		return Plan.Literals[pattern]
	}
	return list.Spelling(pattern)
}

//dictgen:inline
func tailDiffers[T input.Text](text T, pattern string) bool {
	if Plan.TailsFold {
		return !input.EqualFold(text, pattern)
	}
	return string(text) != pattern
}

//dictgen:inline
func patternOfRank(rank int) int {
	if Plan.Numbered {
		return Plan.Ranked[rank]
	}
	return 0
}

// spelledEnd returns the end of a pattern, in any case, at an offset, or -1 if it is not there.
func spelledEnd[T input.Text](text T, at int, pattern string) int {
	same := 0
	for ; same < len(pattern) && at+same < len(text); same++ {
		if b, want := text[at+same], pattern[same]; b != want && (b^want != 0x20 || (b|0x20)-'a' > 'z'-'a') {
			break
		}
	}
	for same < len(pattern) && !utf8.RuneStart(pattern[same]) {
		same--
	}
	at += same
	for _, want := range pattern[same:] {
		if at == len(text) {
			return -1
		}
		letter, width := input.Decode(text, at)
		if at += width; letter != want && machine.Class(&Plan.Letters, letter) != machine.Class(&Plan.Letters, want) {
			return -1
		}
	}
	return at
}
