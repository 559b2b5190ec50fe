package ucd

import (
	"iter"
	"slices"
	"unicode"
)

// A Set is a sorted list of half-open ranges of characters: it holds those from s[0] up to s[1],
// from s[2] up to s[3], and so on.
type Set []rune

// Has reports whether r is in the set.
func (s Set) Has(r rune) bool {
	after, _ := slices.BinarySearch(s, r+1)
	return after%2 == 1
}

// Ranges yields the first character of each range, and the one after its last.
func (s Set) Ranges() iter.Seq2[rune, rune] {
	return func(yield func(rune, rune) bool) {
		for i := 0; i < len(s); i += 2 {
			if !yield(s[i], s[i+1]) {
				return
			}
		}
	}
}

// Complement returns the characters that are not in the set.
func (s Set) Complement() Set {
	rest := slices.Concat(Set{0}, s, Set{unicode.MaxRune + 1})
	if last := len(rest) - 1; rest[last-1] == rest[last] {
		rest = rest[:last-1]
	}
	if len(rest) > 0 && rest[0] == rest[1] {
		rest = rest[2:]
	}
	return rest
}

// Union returns the characters that are in any of the sets.
func Union(sets ...Set) (all Set) {
	var ranges [][]rune
	for _, set := range sets {
		ranges = slices.AppendSeq(ranges, slices.Chunk([]rune(set), 2))
	}
	slices.SortFunc(ranges, slices.Compare)
	for _, r := range ranges {
		if last := len(all) - 1; last > 0 && r[0] <= all[last] {
			all[last] = max(all[last], r[1])
		} else {
			all = append(all, r...)
		}
	}
	return all
}
