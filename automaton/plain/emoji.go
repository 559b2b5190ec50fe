package plain

import (
	"maps"
	"slices"

	"github.com/dictgen/dictgen/automaton/ucd"
)

var (
	regionalIndicators = ucd.Set{0x1F1E6, 0x1F200}
	skinTones          = ucd.Set{0x1F3FB, 0x1F400}
)

// IsEmoji reports whether a letter is a pictograph, a regional indicator or a skin tone. None is in ASCII.
func IsEmoji(letter rune) bool {
	return letter >= '©' && (ucd.IsPictograph(letter) || regionalIndicators.Has(letter) || skinTones.Has(letter))
}

// EmojiIn returns the emoji that the patterns hold, in order.
func EmojiIn(patterns []string) []rune {
	held := map[rune]bool{}
	for _, pattern := range patterns {
		for _, letter := range pattern {
			if IsEmoji(letter) {
				held[letter] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(held))
}
