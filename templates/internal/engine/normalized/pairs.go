package normalized

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

const alignedBody = 8 << 10 // how much of such a skeleton is searched at a time

// tryAligned tries the candidates from an offset on, while the text and its skeleton keep in step. It returns where it stopped.
func (s *normalizer[T]) tryAligned(from int, starts *candidateSet, sink occurrence.Sink[T]) (next int, ok bool) {
	var out [alignedBody + skeletonTail]byte
	for {
		run := alignedSkeleton(s.text[from:], &out)
		if run <= 128 {
			return from, true
		}
		body := input.CharStart(s.text, from+run-literal.Plan.MaxBytes) - from
		findCandidates(out[:run], body, starts)
		for i, word := range starts[:(body+63)/64] {
			for starts[i] = 0; word != 0; word &= word - 1 {
				if !s.try(from+64*i+bits.TrailingZeros64(word), sink) {
					return from, false
				}
			}
		}
		from += body
	}
}

// alignedSkeleton writes the skeleton of the start of text, for as long as each character is as wide as its own,
// and returns its length. The offsets in it are those of the text, so a candidate needs no tracing back.
func alignedSkeleton[T input.Text](text T, out *[alignedBody + skeletonTail]byte) (n int) {
	for copied := 0; n+64 <= alignedBody && n+72 <= len(text); {
		if n+65 > copied { // a little at a time, since the next character may end it
			copied = n + copy(out[n:], text[n:min(len(text), 2*n+512)])
		}
		todo, next := unsureBytes(text[n:n+65]), n+64
		for todo != 0 {
			at := n + bits.TrailingZeros64(todo)
			letter, width := pairAt(text, at), 2
			if letter != 0 {
				out[at], out[at+1] = 0xC0|byte(letter>>6), 0x80|byte(letter&0x3F)
			} else if letter, width = input.Decode(text, at); len(appendSkeleton(out[:at], letter, classOfChar(letter))) != at+width {
				return at
			}
			todo, next = todo&^(1<<(at+width-n)-1), max(next, at+width)
		}
		if n = next; out[n-1] >= 0xC0 { // the block ends in mid-character
			n++
		}
	}
	return n
}

// unsureBytes returns a bit for each of 64 bytes, unless it is ASCII or part of a common letter that is its own skeleton.
func unsureBytes[T input.Text](block T) (unsure uint64) {
	const ones, high = 0x0101010101010101, 0x8080808080808080
	var carry uint64
	for ; len(block) > 8; block = block[8:] {
		first, second := input.Load64(block), input.Load64(block[1:])
		place := first&ones<<6 | second&(0x3F*ones)
		other := (first^Plan.OwnLeads)>>1&(0x7F*ones) + 0x7F*ones
		own := (place+Plan.OwnFirst)&^(place+Plan.OwnEnd) | (place+Plan.NextOwnFirst)&^(place+Plan.NextOwnEnd)
		own &= second &^ (second << 1) &^ other
		unsure = unsure>>8 | first&high&^(own|own<<8|carry)*0x0002040810204081&(0xFF<<56)
		carry = own >> 56
	}
	return unsure
}

// pairAt returns the skeleton of a character of two bytes, if that is a letter of the list and as long, or else 0.
func pairAt[T input.Text](text T, at int) rune {
	if first, second := text[at], text[at+1]; first&0xE0 == 0xC0 && second&0xC0 == 0x80 {
		return rune(Plan.SkeletonPairs[int(first&0x1F)<<6|int(second&0x3F)])
	}
	return 0
}

// followPairs is like followASCII, for letters of two bytes whose skeletons are their plain forms.
func (s *normalizer[T]) followPairs(set *threadSet, at, limit int) int {
	text, t := s.text[:limit], &set.all[0]
	if Plan.FindsHeads && t.depth == 0 && at+8 <= len(text) {
		var want uint64
		i := 0
		for ; i < 8; i += 2 {
			letter := uint64(pairAt(text, at+i))
			if letter == 0 {
				break
			}
			want = want<<16 | 0xC080 | letter>>6<<8 | letter&0x3F
		}
		if i == 8 {
			if low, high := keysWithHead(t.low, t.high, want>>(64-8*Plan.HeadBytes)); low < high {
				t.low, t.high, t.depth, set.gap, at = low, high, Plan.HeadBytes&^1, 0, at+Plan.HeadBytes&^1
			}
		}
	}
	for ; at+4 <= len(text); at += 2 {
		letter := pairAt(text, at)
		if letter == 0 || text[at+2] >= 0x80 && pairAt(text, at+2) == 0 { // which may be a mark
			break
		}
		low, high, lead, trail := t.low, t.high, 0xC0|byte(letter>>6), 0x80|byte(letter&0x3F)
		if high-low > 1 {
			if low, high = narrowKeys(s.added, low, high, t.depth, lead); low < high {
				low, high = narrowKeys(s.added, low, high, t.depth+1, trail)
			}
			if low == high {
				break
			}
		}
		t.low, t.high = low, high
		if first := keyAt(s.added, low); t.depth+2 >= len(first) || first[t.depth] != lead || first[t.depth+1] != trail {
			break
		}
		t.depth, set.gap = t.depth+2, 0
	}
	return at
}
