package classrun

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/byteset"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// markLongEnough keeps some bit of each run in the mask of text that may have enough characters for a match.
func markLongEnough[T input.Text](text T, mask uint64) uint64 {
	marks := longEnough(mask)
	if Plan.CountsChars && marks != 0 && len(text) >= 64 {
		var continuations uint64
		for at := 56; at >= 0; at -= 8 {
			word := input.Load64(text[at : at+8])
			continuations = continuations<<8 | byteset.LowBits(word&^(word<<1)>>7)
		}
		// Each step moves every mark to the next character: the sum carries it over the continuation bytes.
		firsts := mask &^ continuations
		marks = firsts
		for range min(Plan.MinRepeat, 64) - 1 {
			marks = (marks<<1 + continuations&mask) & firsts
		}
	}
	return marks
}

// A runPrefix is some characters from the start of a run.
type runPrefix struct {
	end   int
	chars int
}

// walk gives the matches in a run of bytes, in linear time. It returns the end of the run, or -1 to stop.
func (s *runSearch[T]) walk(start int, sink occurrence.Sink[T]) int {
	text := s.text
	ahead, count := start, 0 // text[start:ahead] is so many characters of the class
	var best runPrefix       // the most of them that a match may end after
	for start < len(text) && byteset.InSet(classBytes, text[start]) {
		if !Plan.BoundaryBefore || atBoundary(text, start) {
			for ahead < len(text) && belowMax(count) {
				width := 1
				if lead := text[ahead]; !Plan.Wide || lead < utf8.RuneSelf {
					if !byteset.InSet(classBytes, lead) {
						break
					}
				} else {
					var letter rune
					if lead-0xC2 < 0xE0-0xC2 && ahead+1 < len(text) && !utf8.RuneStart(text[ahead+1]) { // this saves a call
						letter, width = rune(lead&0x1F)<<6|rune(text[ahead+1]&0x3F), 2
					} else {
						letter, width = input.Decode(text, ahead)
					}
					if !inClass(int(letter)) {
						break
					}
				}
				ahead, count = ahead+width, count+1
				if !Plan.BoundaryAfter || atBoundary(text, ahead) {
					best = runPrefix{end: ahead, chars: count}
				}
			}
			if best.chars >= Plan.MinRepeat {
				if !s.take(start, best.end, sink) {
					return -1
				}
				start, count, best.chars = best.end, count-best.chars, 0
				continue
			}
			if count > 0 && belowMax(count) { // the class ended, so no later start can do better
				start, count, best.chars = ahead, 0, 0
				continue
			}
		}
		start += charWidth(text, start)
		ahead, count, best.chars = max(ahead, start), max(count-1, 0), max(best.chars-1, 0)
	}
	return start
}

//dictgen:inline
func belowMax(count int) bool { return !Plan.Bounded || count < Plan.MaxRepeat }

//dictgen:inline
func charWidth[T input.Text](text T, at int) int {
	if !Plan.Wide {
		return 1
	}
	_, width := input.Decode(text, at)
	return width
}

func inClass(letter int) bool {
	return Plan.ClassBits[Plan.ClassPages[min(letter>>8, len(Plan.ClassPages)-1)]+letter>>6&3]>>(letter&63)&1 != 0
}

// atBoundary reports whether \b holds at an offset. Only ASCII has word characters for it.
func atBoundary[T input.Text](text T, at int) bool {
	return (at > 0 && isWordByte(text[at-1])) != (at < len(text) && isWordByte(text[at]))
}

func isWordByte(b byte) bool { return b|0x20-'a' < 26 || b-'0' < 10 || b == '_' }
