package matcher

import "strings"

// dictTestVariants returns sample i alone, in context, and nearly.
func dictTestVariants(samples []string, i int) []string {
	s, next := samples[i], samples[(i+1)%len(samples)]
	head, tail := s[:len(s)/2], s[len(s)/2+1:]
	return []string{
		s, " " + s + ".", "x" + s, s + "é", head + s + next,
		s[1:], s[:len(s)-1], head + tail, head + "~" + tail,
	}
}

// dictTestLongText returns a text in which samples lie across multiples of
// edge, with spaces, punctuation and unfinished samples between them.
func dictTestLongText(samples []string, length, edge int) string {
	seed := uint32(edge)
	random := func(n int) int {
		seed = seed*1664525 + 1013904223
		return int(seed>>8) % n
	}
	var text []byte
	for len(text) < length {
		s := samples[random(len(samples))]
		text = append(text, s[:random(len(s))]...)
		s = samples[random(len(samples))]
		for start := (len(text)/edge+1)*edge - random(len(s)+1); len(text) < start; {
			text = append(text, "   .,\n"[random(6)])
		}
		text = append(append(text, s...), " "[random(2):]...)
	}
	return string(text[:length])
}

func dictTestDigest(values []string) uint64 {
	return dictTestSum([]byte(strings.Join(values, "\x00")))
}

// dictTestSum is FNV-1a, an entry at a time. Each step can be undone, so a change in any one entry changes the sum.
func dictTestSum[T ~uint8 | ~uint16 | ~uint32 | ~uint64](entries []T) uint64 {
	sum := uint64(14695981039346656037)
	for _, entry := range entries {
		sum = (sum ^ uint64(entry)) * 1099511628211
	}
	return sum
}
