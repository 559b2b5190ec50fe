package matcher

import (
	"math/bits"
	"unicode/utf8"
)

// skim takes a lone thread over the ASCII from an offset on, which needs no
// plain form, until the next step may end a key or the thread, or reach limit. It returns that offset.
func (s *dictSeeker[T]) skim(set *dictThreads, at, limit int) int {
	text, t := s.text[:limit], &set.all[0]
	if leaps && t.depth == 0 && (!takesEdits || t.low < keyCount) && at+8 <= len(text) && dictLoad64(text[at:at+8])&0x8080808080808080 == 0 {
		// No key ends so soon, so one search does for all these bytes.
		var want uint64
		for i := range leap {
			want = want<<8 | uint64(sketchBytes[int(text[at+i]&0x7F)])
		}
		if low, high := dictKeysWith(t.low, t.high, want); low < high {
			t.low, t.high, t.depth, set.gap, at = low, high, leap, 0, at+leap
		}
	}
	for ; at+1 < len(text) && text[at]|text[at+1] < utf8.RuneSelf; at++ {
		next := byte(sketchBytes[int(text[at]&0x7F)])
		if t.high-t.low > 1 {
			low, high := s.narrow(t.low, t.high, t.depth, next)
			if low == high {
				break
			}
			t.low, t.high = low, high
		}
		if first := key(s, t.low); t.depth+1 >= len(first) || first[t.depth] != next {
			break
		}
		t.depth, set.gap = t.depth+1, 0
	}
	return at
}

// dictKeysWith returns those of the keys from low up to high that have a head.
func dictKeysWith(low, high int, head uint64) (first, end int) {
	for first, end = low, high; first < end; {
		if middle := (first + end) >> 1; dictHead(plainKeys[middle]) < head {
			first = middle + 1
		} else {
			end = middle
		}
	}
	for step := 1; step > 0; {
		if end+step <= high && dictHead(plainKeys[end+step-1]) == head {
			end, step = end+step, 2*step
		} else {
			step /= 2
		}
	}
	return first, end
}

// dictHead returns the first few bytes of a key, as a number that keeps their order.
func dictHead(key string) (head uint64) {
	if leapsFar {
		return uint64(bits.ReverseBytes32(dictLoad32(key)))<<(8*(leap-4)) | uint64(bits.ReverseBytes32(dictLoad32(key[leap-4:])))
	}
	for i := range leap {
		head = head<<8 | uint64(key[i])
	}
	return head
}
