package normalized

import (
	"math/bits"
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// followASCII takes a lone thread over the ASCII from an offset on, which needs no
// plain form, until the next step may end a key or the thread, or reach limit. It returns that offset.
func (s *normalizer[T]) followASCII(set *threadSet, at, limit int) int {
	text, t := s.text[:limit], &set.all[0]
	if Plan.FindsHeads && t.depth == 0 && (!Plan.TakesEdits || t.low < len(Plan.Keys)) && at+8 <= len(text) && input.Load64(text[at:at+8])&0x8080808080808080 == 0 {
		// No key ends so soon, so one search does for all these bytes.
		var want uint64
		for i := range Plan.HeadBytes {
			want = want<<8 | uint64(Plan.SkeletonBytes[int(text[at+i]&0x7F)])
		}
		if low, high := keysWithHead(t.low, t.high, want); low < high {
			t.low, t.high, t.depth, set.gap, at = low, high, Plan.HeadBytes, 0, at+Plan.HeadBytes
		}
	}
	for ; at+1 < len(text) && text[at]|text[at+1] < utf8.RuneSelf; at++ {
		next := byte(Plan.SkeletonBytes[int(text[at]&0x7F)])
		if t.high-t.low > 1 {
			low, high := narrowKeys(s.added, t.low, t.high, t.depth, next)
			if low == high {
				break
			}
			t.low, t.high = low, high
		}
		if first := keyAt(s.added, t.low); t.depth+1 >= len(first) || first[t.depth] != next {
			break
		}
		t.depth, set.gap = t.depth+1, 0
	}
	return at
}

// keysWithHead returns those of the keys from low up to high that have a head.
func keysWithHead(low, high int, head uint64) (first, end int) {
	for first, end = low, high; first < end; {
		if middle := (first + end) >> 1; keyHead(Plan.Keys[middle]) < head {
			first = middle + 1
		} else {
			end = middle
		}
	}
	for step := 1; step > 0; {
		if end+step <= high && keyHead(Plan.Keys[end+step-1]) == head {
			end, step = end+step, 2*step
		} else {
			step /= 2
		}
	}
	return first, end
}

// keyHead returns the first few bytes of a key, as a number that keeps their order.
func keyHead(key string) (head uint64) {
	if Plan.LongHeads {
		return uint64(bits.ReverseBytes32(input.Load32(key)))<<(8*(Plan.HeadBytes-4)) | uint64(bits.ReverseBytes32(input.Load32(key[Plan.HeadBytes-4:])))
	}
	for i := range Plan.HeadBytes {
		head = head<<8 | uint64(key[i])
	}
	return head
}

// asciiRun returns how many bytes of ASCII text starts with.
func asciiRun[T input.Text](text T) int {
	const high = 0x8080808080808080
	rest := text
	for len(rest) >= 64 && (input.Load64(rest)|input.Load64(rest[8:])|input.Load64(rest[16:])|input.Load64(rest[24:])|
		input.Load64(rest[32:])|input.Load64(rest[40:])|input.Load64(rest[48:])|input.Load64(rest[56:]))&high == 0 {
		rest = rest[64:]
	}
	for len(rest) >= 8 && input.Load64(rest)&high == 0 {
		rest = rest[8:]
	}
	for len(rest) > 0 && rest[0] < utf8.RuneSelf {
		rest = rest[1:]
	}
	return len(text) - len(rest)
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
