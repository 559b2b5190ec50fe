package fsm

import (
	"maps"
	"slices"
)

// ApproximateEach returns the union of several automata, each of which allows as many errors as its
// key in byCount. The Count of kinds is ignored.
func ApproximateEach(byCount map[int]*NFA, kinds Errors, budget *Budget) (*NFA, error) {
	var parts []*NFA
	for _, count := range slices.Sorted(maps.Keys(byCount)) {
		kinds.Count = count
		part, err := byCount[count].Approximate(kinds, budget)
		if err != nil {
			return nil, err
		}
		parts = append(parts, part)
	}
	if len(parts) == 1 { // a union would copy it
		return parts[0], nil
	}
	return union(parts...), nil
}
