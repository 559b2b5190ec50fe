package normalized

import (
	"slices"

	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// AppendEmoji adds to a sorted set the emoji of a pattern.
func AppendEmoji(emoji []rune, pattern string) []rune {
	for _, letter := range pattern {
		if Plan.Kinds[classOfChar(letter)]&kindEmoji != 0 {
			if i, known := slices.BinarySearch(emoji, letter); !known {
				emoji = slices.Insert(emoji, i, letter)
			}
		}
	}
	return emoji
}

// WithEmoji returns the added patterns, which may be nil, of a list that keeps just some emoji.
func WithEmoji(a *Added, emoji []rune) *Added {
	if string(emoji) == Plan.Emoji {
		return a
	}
	if a == nil {
		a = &Added{}
	}
	kept := string(emoji)
	a.emoji = &kept
	return a
}

func emojiOf(a *Added) *string {
	if a == nil {
		return nil
	}
	return a.emoji
}

//dictgen:inline
func (s *normalizer[T]) hasOwnEmoji() bool { return Plan.TakesEmoji && s.cluster.emoji != nil }

// tryEveryStart does without the skeleton, which has the emoji of the compiled list.
func (s *normalizer[T]) tryEveryStart(sink occurrence.Sink[T]) bool {
	for start := s.resumesAt(); start < len(s.text); _, _, start = kindAt(s.text, start) {
		if !s.try(start, sink) {
			return false
		}
	}
	return true
}
