package record

import (
	"iter"
	"strings"

	"github.com/dictgen/dictgen/gen/spec"
)

// A Table is a package-level string constant, whose name ends in Data, or
// array of unsigned integers.
type Table struct {
	Name string
	Sum  uint64 // of its bytes or entries
}

// Sum is FNV-1a, a value at a time. Each step can be undone, so a change in
// any one value changes the sum.
func Sum(values iter.Seq[uint64]) uint64 {
	sum := uint64(14695981039346656037)
	for value := range values {
		sum = (sum ^ value) * 1099511628211
	}
	return sum
}

func digest(values []string) uint64 {
	return Sum(func(yield func(uint64) bool) {
		for _, b := range []byte(strings.Join(values, "\x00")) {
			if !yield(uint64(b)) {
				return
			}
		}
	})
}

func patternDigest(s *spec.Spec) uint64 {
	if len(s.Labels) == 0 {
		return digest(s.Patterns)
	}
	listed := make([]string, 0, 2*len(s.Patterns))
	for i, pattern := range s.Patterns {
		listed = append(listed, pattern, s.Labels[i])
	}
	return digest(listed)
}
