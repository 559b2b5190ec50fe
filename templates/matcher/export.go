package matcher

import "strings"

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

// Encipher returns text in the form that a generated test deciphers. Its words are too short to pass for tokens.
func Encipher(text string) string {
	var stored strings.Builder
	for i := range len(text) {
		if i > 0 && i%3 == 0 {
			stored.WriteByte(' ')
		}
		stored.WriteByte(dictTestDigits()[text[i]>>4])
		stored.WriteByte(dictTestDigits()[text[i]&15])
	}
	return stored.String()
}

// Declaration returns the tokens that declare a package-level variable in Go source, and the types that it names.
func Declaration(source, variable string) string { return dictTestDeclaration(source, variable) }
