package ucd

import (
	"maps"
	"slices"
	"sync"
)

// The Hangul syllables, which decompose by arithmetic.
const (
	FirstSyllable = 0xAC00
	LastSyllable  = 0xD7A3
)

// expansion reads a table in which each entry is a character, a count n, and the n characters that
// it expands to.
func expansion(name string) func() map[rune][]rune {
	return sync.OnceValue(func() map[rune][]rune {
		to := map[rune][]rune{}
		for rest := table(name); len(rest) > 0; {
			end := 2 + rest[1]
			to[rest[0]], rest = rest[2:end:end], rest[end:]
		}
		return to
	})
}

var decompositions, fullFolds = expansion("compatibility decomposition"), expansion("full fold")

var classes = sync.OnceValue(func() map[rune]uint8 {
	class := map[rune]uint8{}
	for pair := range slices.Chunk(table("combining class"), 2) {
		class[pair[0]] = uint8(pair[1])
	}
	return class
})

// Decompose returns the NFKD of a character. It must not be changed.
func Decompose(r rune) []rune {
	if FirstSyllable <= r && r <= LastSyllable {
		const vowels, finals = 21, 28
		n := r - FirstSyllable
		jamo := []rune{0x1100 + n/finals/vowels, 0x1161 + n/finals%vowels, 0x11A7 + n%finals}
		if n%finals == 0 {
			return jamo[:2]
		}
		return jamo
	}
	if to, ok := decompositions()[r]; ok {
		return to
	}
	return []rune{r}
}

// FullFold returns the full case folding of a character if that is several
// characters, and else the character itself. It must not be changed.
func FullFold(r rune) []rune {
	if to, ok := fullFolds()[r]; ok {
		return to
	}
	return []rune{r}
}

// CombiningClass returns the canonical combining class of a character.
func CombiningClass(r rune) uint8 { return classes()[r] }

// Listed returns, in no order, the characters that have another case, a full
// folding, a combining class or, Hangul syllables aside, a decomposition.
func Listed() []rune {
	all := slices.AppendSeq(table("simple fold"), maps.Keys(fullFolds()))
	return slices.AppendSeq(slices.AppendSeq(all, maps.Keys(classes())), maps.Keys(decompositions()))
}
