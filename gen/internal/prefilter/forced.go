package prefilter

import (
	"slices"
	"strconv"
)

// forcedStride is empty in every release. The benchmark sets it with the linker's -X,
// to measure the plans that the planner passes over.
var forcedStride string

// withForcedStride keeps the shapes of the longest stride that is at most the forced one, if one is forced.
func withForcedStride(shapes []Grams, p *prefixes) []Grams {
	limit, err := strconv.Atoi(forcedStride)
	if err != nil {
		return shapes
	}
	longest := 0
	for _, g := range shapes {
		if g.Stride <= limit && g.suits(p) {
			longest = max(longest, g.Stride)
		}
	}
	return slices.DeleteFunc(shapes, func(g Grams) bool { return g.Stride != longest })
}
