package ucd

import (
	"slices"
	"sync"
)

// mapping reads a table of pairs. A character that is not listed maps to itself.
func mapping(name string) func(rune) rune {
	pairs := sync.OnceValue(func() map[rune]rune {
		to := map[rune]rune{}
		for pair := range slices.Chunk(table(name), 2) {
			to[pair[0]] = pair[1]
		}
		return to
	})
	return func(r rune) rune {
		if other, ok := pairs()[r]; ok {
			return other
		}
		return r
	}
}

var simpleFold, toLower, toUpper = mapping("simple fold"), mapping("to lower"), mapping("to upper")

// SimpleFold is [unicode.SimpleFold] at [Version].
func SimpleFold(r rune) rune { return simpleFold(r) }

// Cased returns, in order, the characters that have another case. The caller must not change it.
func Cased() []rune { return cased() }

var cased = sync.OnceValue(func() []rune { return slices.Compact(slices.Sorted(slices.Values(table("simple fold")))) })

// ToLower is [unicode.ToLower] at [Version].
func ToLower(r rune) rune { return toLower(r) }

// ToUpper is [unicode.ToUpper] at [Version].
func ToUpper(r rune) rune { return toUpper(r) }

// EqualFold reports whether two characters differ in case at most.
func EqualFold(a, b rune) bool {
	other := SimpleFold(a)
	for other != a && other != b {
		other = SimpleFold(other)
	}
	return other == b
}
