package matcher

// The generator records its answers for the texts that a generated test will make, so it runs the same code.

// Variants returns sample i alone, in context, and nearly.
func Variants(samples []string, i int) []string { return dictTestVariants(samples, i) }

// LongText returns a text in which samples lie across multiples of edge.
func LongText(samples []string, length, edge int) string {
	return dictTestLongText(samples, length, edge)
}

// Digest returns the sum of some answers.
func Digest(values []string) uint64 { return dictTestDigest(values) }

// Sum returns the sum of a table's entries.
func Sum[T uint8 | uint64](entries []T) uint64 { return dictTestSum(entries) }
