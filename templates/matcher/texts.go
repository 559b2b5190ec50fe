package matcher

import (
	"strings"
	"unicode/utf8"
)

// testVariants returns sample i alone, inside other text, and with small changes.
func testVariants(samples []string, i int) []string {
	s, next := samples[i], samples[(i+1)%len(samples)]
	head, tail := s[:len(s)/2], s[len(s)/2+1:]
	return []string{
		s, " " + s + ".", "x" + s, s + "é", head + s + next, "字" + s, "é\x80" + s + "\xff",
		s[1:], s[:len(s)-1], head + tail, head + "~" + tail,
	}
}

// testLongText returns a text in which samples lie across multiples of
// edge, with spaces, punctuation and unfinished samples between them.
func testLongText(samples []string, length, edge int) string {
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

// testCutStars returns pattern without a star at either end. With escapes, one after a backslash stays.
func testCutStars(pattern string, escapes bool) string {
	pattern = strings.TrimPrefix(pattern, "*")
	rest := strings.TrimSuffix(pattern, "*")
	if escapes && (len(rest)-len(strings.TrimRight(rest, `\`)))%2 != 0 {
		return pattern
	}
	return rest
}

// testInstance returns pattern with a character in the place of each wildcard:
// the first of a class, or else one that is for private use, which few classes leave out.
func testInstance(pattern string) (text string) {
	next := func() (char string, escaped bool) {
		pattern, escaped = strings.CutPrefix(pattern, `\`)
		_, width := utf8.DecodeRuneInString(pattern)
		char, pattern = pattern[:width], pattern[width:]
		return char, escaped
	}
	for pattern != "" {
		char, escaped := next()
		if !escaped && char == "?" {
			char = "\U0010fffd"
		} else if !escaped && char == "[" {
			if char, escaped = next(); !escaped && char == "^" {
				char = "\U0010fffd"
			}
			for pattern != "" && pattern[0] != ']' {
				next()
			}
			next()
		}
		text += char
	}
	return text
}

// testGroups returns the three groups of pattern i, one for each of its digits
// in a base. Few patterns, if any, share all three.
func testGroups(i, base int) [3]int {
	return [3]int{i % base, base + i/base%base, 2*base + i/base/base%base}
}

// testGroupDigests returns a digest for each group of the answers for count patterns.
func testGroupDigests(count, base int, answer func(i int) string) []uint32 {
	digests := make([]uint32, 3*base)
	for i := range count {
		sum := uint32(testSum([]byte(answer(i))))
		for _, group := range testGroups(i, base) {
			digests[group] = (digests[group] ^ sum) * 16777619
			digests[group] ^= digests[group] >> 15
		}
	}
	return digests
}

func testDigest(values []string) uint64 {
	return testSum([]byte(strings.Join(values, "\x00")))
}

// testSum is FNV-1a, an entry at a time. Each step can be undone, so a change in any one entry changes the sum.
func testSum[T ~uint8 | ~uint16 | ~uint32 | ~uint64](entries []T) uint64 {
	sum := uint64(14695981039346656037)
	for _, entry := range entries {
		sum = (sum ^ uint64(entry)) * 1099511628211
	}
	return sum
}

// testDigits returns the hexadecimal digits of an enciphered text. A scanner
// would decode the usual ones, and could take a constant of this shape for a key.
func testDigits() string { return "bcdfghjklmnpqrst" }

// testDecipher returns the texts that are stored as two digits for each byte, in short words.
// In plain form they match the expressions, so a scanner could take them for real secrets.
func testDecipher(stored []string) (texts []string) {
	for _, words := range stored {
		var text []byte
		for digits := strings.ReplaceAll(words, " ", ""); len(digits) >= 2; digits = digits[2:] {
			text = append(text, byte(strings.IndexByte(testDigits(), digits[0])<<4|strings.IndexByte(testDigits(), digits[1])))
		}
		texts = append(texts, string(text))
	}
	return texts
}

// testChoices returns three lists for Edit and three for For, as places among the compiled patterns
// and then the added ones. The last added pattern is unusual, and may call for a slower search.
func testChoices(compiled, added int) [][]int {
	all := make([]int, compiled+added)
	changed := []int{compiled} // it is reversed, cut and extended, and has two repeats
	for i := range all {
		all[i] = i
		if back := len(all) - 1 - i; i > 0 && (back >= compiled || back%3 != 1) {
			changed = append(changed, back)
		}
	}
	same, last := all[:compiled:compiled], len(all)-1
	return [][]int{all[:last], append(same, last), same, same, append(changed, 0), all[compiled:]}
}

// testEditTexts returns the variants of sample i or, after the last sample, a long text.
func testEditTexts(samples []string, i, length int) []string {
	if i == len(samples) {
		return []string{testLongText(samples, length, 64)}
	}
	return testVariants(samples, i)
}
