package matcher

import (
	"math/bits"
	"unicode/utf8"
)

// dictMayHide is the whole search for most short texts.
func dictMayHide[T dictText](text T) bool {
	const short = 128
	if len(text) > short || startsOnMark && len(text) > 0 && text[0] >= utf8.RuneSelf {
		return true
	}
	if copiesASCII && dictASCIIRun(text) == len(text) {
		return dictContains(text)
	}
	var out [short + sketchWidth + 1]byte
	end, n := dictSketch(text, 0, out[:], 0, short)
	return end < len(text) || dictContains(out[:n])
}

// dictStarts has a bit for each offset in a sketch at which an occurrence may start.
type dictStarts [dictLastChunk / 64]uint64

func (starts *dictStarts) add(at int) { starts[at>>6] |= 1 << (at & 63) }

// dictScreen adds the starts before limit at which the screen finds a word.
func dictScreen[T dictText](sketch T, limit int, starts *dictStarts) {
	dictOccurrences(sketch, func(m DictMatch) bool {
		if m.Start < limit {
			starts.add(m.Start)
		}
		return true
	})
}

func resumed[T dictText](s *dictSeeker[T]) int {
	if streams {
		return dictCharStart(s.text, min(s.next, len(s.text)-1))
	}
	return 0
}

// screen tries the starts from s.next on that pass the screen.
func (s *dictSeeker[T]) screen(yield func(DictMatch) bool) bool {
	var starts dictStarts
	var out [dictSketchBody + dictSketchTail]byte
	text := s.text
	chunk := dictFirstChunk
	for from := resumed(s); from < len(text); {
		if copiesASCII && !(takesEdits && s.edits != nil) {
			// ASCII is its own sketch.
			if run := dictASCIIRun(text[from:min(len(text), from+chunk)]); run > 128 {
				body := run - dictMaxSpan
				dictScreen(text[from:from+run], body, &starts)
				for i, word := range starts[:(body+63)/64] {
					for starts[i] = 0; word != 0; word &= word - 1 {
						if !s.try(from+64*i+bits.TrailingZeros64(word), yield) {
							return false
						}
					}
				}
				from, chunk = from+body, min(2*chunk, dictLastChunk)
				continue
			}
		}
		next, body := dictSketch(text, from, out[:], 0, dictSketchBody)
		_, n := dictSketch(text, next, out[:], body, body+dictMaxSpan+sketchWidth)
		dictScreen(out[:n], body, &starts)
		if takesEdits && s.edits != nil {
			s.edits.screen(out[:], body, &starts)
		}
		if streams && s.partial {
			for at := max(0, n-dictMaxSpan); at < body; at++ {
				starts.add(at) // more text may complete a word
			}
		}
		// Sketch it again, to find where each start came from.
		at, done := from, 0
		for i, word := range starts[:(body+63)/64] {
			for starts[i] = 0; word != 0; word &= word - 1 {
				place := 64*i + bits.TrailingZeros64(word)
				at, done = dictSketch(text, at, out[:], done, place)
				if !s.try(at, yield) {
					return false
				}
				if loops && utf8.RuneStart(out[place]) { // any letter of a run may be the first
					_, width := utf8.DecodeRune(out[place:n])
					last, _ := dictSketch(text, at, out[:], done, place+width)
					for start := at; start <= last && start < len(text); _, _, start = dictKindAt(text, start) {
						if !s.try(start, yield) {
							return false
						}
					}
				}
			}
		}
		from = next
	}
	return true
}
