package workload

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
)

// NearMiss returns pattern with the byte at offset changed to another letter.
func NearMiss(pattern string, offset int, random *rand.Rand) string {
	for {
		letter := string(rune('a' + random.IntN(26)))
		if !strings.EqualFold(letter, pattern[offset:offset+1]) {
			return pattern[:offset] + letter + pattern[offset+1:]
		}
	}
}

// NearMisses returns size bytes of patterns that are wrong in their middle or
// last byte, where a filter is least likely to look, with gap spaces after each.
func NearMisses(patterns []string, gap, size int) []byte {
	random := rand.New(rand.NewPCG(2, 0))
	var text []byte
	for len(text) < size {
		p := patterns[random.IntN(len(patterns))]
		offset := []int{len(p) / 2, len(p) - 1}[random.IntN(2)]
		text = append(text, NearMiss(p, offset, random)...)
		text = append(text, strings.Repeat(" ", gap)...)
	}
	return text[:size]
}

// CommonestByte is the byte that the patterns hold most often.
func CommonestByte(patterns []string) byte {
	var counts [256]int
	for _, b := range []byte(strings.Join(patterns, "")) {
		counts[b]++
	}
	return byte(slices.Index(counts[:], slices.Max(counts[:])))
}

// Domains yields n distinct names like those of a block list.
func Domains(n int) iter.Seq[string] {
	hosts := []string{"", "", "", "", "www.", "cdn.", "ads.", "mail."}
	zones := []string{"com", "com", "com", "net", "org", "io", "ru", "de", "info", "co.uk"}
	const consonants, vowels = "bcdfghjklmnprstvwxyz", "aeiou"
	const syllables = len(consonants) * len(vowels)
	return func(yield func(string) bool) {
		random := rand.New(rand.NewPCG(3, 0))
		for i := range n {
			// Four syllables spell i, scrambled by a factor coprime with their
			// range, so names differ without a set of them in memory.
			var name []byte
			code := int64(i) * 61_803_399
			for s := range 4 + random.IntN(3) {
				syllable := int(code % int64(syllables))
				code /= int64(syllables)
				if s >= 4 {
					syllable = random.IntN(syllables)
				}
				name = append(name, consonants[syllable/len(vowels)], vowels[syllable%len(vowels)])
			}
			if !yield(fmt.Sprintf("%s%s.%s", hosts[random.IntN(len(hosts))], name, zones[random.IntN(len(zones))])) {
				return
			}
		}
	}
}
