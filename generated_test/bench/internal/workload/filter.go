package workload

import (
	"bytes"
	"slices"
	"strings"
)

// ShortWords picks n of the text's distinct words of 3 to 7 letters, in lower case, by a seeded shuffle.
func ShortWords(text []byte, n int) []string {
	return sample(slices.DeleteFunc(lowerWords(text), func(w string) bool { return len(w) < 3 || len(w) > 7 }), n)
}

// AllowList returns the n commonest words of the text that hold a pattern and are
// none. If there are too few, patterns with "ish" after them make up the number.
func AllowList(patterns []string, text []byte, n int) []string {
	listed := strings.Split(strings.ToLower(strings.Join(patterns, "\n")), "\n")
	words := lowerWords(text)
	allowed := slices.DeleteFunc(mostFrequent(words, len(words)), func(w string) bool {
		return slices.Contains(listed, w) || !slices.ContainsFunc(listed, func(p string) bool { return strings.Contains(w, p) })
	})
	for _, pattern := range listed {
		allowed = append(allowed, pattern+"ish")
	}
	return allowed[:min(n, len(allowed))]
}

func lowerWords(text []byte) []string {
	return strings.FieldsFunc(string(bytes.ToLower(text)), func(r rune) bool { return r < 'a' || r > 'z' })
}
