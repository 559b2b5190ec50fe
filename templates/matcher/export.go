package matcher

// The generator records its answers for the texts that a generated test will make, so it runs the same code.

// Variants returns sample i alone, in context, and nearly.
func Variants(samples []string, i int) []string { return dictTestVariants(samples, i) }

// LongText returns a text in which samples lie across multiples of edge.
func LongText(samples []string, length, edge int) string {
	return dictTestLongText(samples, length, edge)
}

// CutStars returns pattern without the stars of a stem.
func CutStars(pattern string, wildcards bool) string { return dictTestCutStars(pattern, wildcards) }

// Instance returns pattern with a character in the place of each wildcard.
func Instance(pattern string) string { return dictTestInstance(pattern) }

// GroupDigests returns 3*base digests of the answers for count patterns.
func GroupDigests(count, base int, answer func(i int) string) []uint32 {
	return dictTestGroupDigests(count, base, answer)
}

// Digest returns the sum of some answers.
func Digest(values []string) uint64 { return dictTestDigest(values) }

// Sum returns the sum of a table's entries.
func Sum[T uint8 | uint64](entries []T) uint64 { return dictTestSum(entries) }
