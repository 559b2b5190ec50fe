package prefilter

import "slices"

// splitIntoBuckets divides patterns among at most count buckets, so that the sum of falseStarts is
// least. A bucket can check only as many offsets as its shortest pattern has, and the fuller it is,
// the less each offset tells. So the patterns are sorted by their offsets, and dynamic programming
// finds where to cut them. To keep that quick, patterns with equal offsets are cut only into equal
// parts.
func splitIntoBuckets(patterns []prefix, offsets func(prefix) int, count, parts int, falseStarts func(bucket []prefix) int64) [][]prefix {
	var groups [][]prefix // by offsets
	for _, pattern := range patterns {
		n := offsets(pattern)
		for len(groups) <= n {
			groups = append(groups, nil)
		}
		groups[n] = append(groups[n], pattern)
	}
	patterns = slices.Concat(groups...)
	cuts := []int{0}
	for _, group := range groups {
		from := cuts[len(cuts)-1]
		for part := range parts {
			cuts = append(cuts, from+len(group)*(part+1)/parts)
		}
	}
	cuts = slices.Compact(cuts)

	type split struct {
		rate    int64
		buckets [][]prefix
	}
	best := make([]split, len(cuts)) // best[i] is for patterns[:cuts[i]]
	for i := 1; i < len(cuts); i++ {
		best[i] = split{falseStarts(patterns[:cuts[i]]), [][]prefix{patterns[:cuts[i]]}}
	}
	for range count - 1 { // each round allows one more bucket
		for i := len(cuts) - 1; i > 0; i-- {
			for j := 1; j < i; j++ {
				last := patterns[cuts[j]:cuts[i]]
				if rate := best[j].rate + falseStarts(last); rate < best[i].rate {
					best[i] = split{rate, append(slices.Clip(best[j].buckets), last)}
				}
			}
		}
	}
	return best[len(cuts)-1].buckets
}
