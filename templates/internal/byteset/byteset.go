// Package byteset finds runs of bytes that are in a set. The sets are numbered.
package byteset

import "github.com/dictgen/dictgen/templates/internal/input"

// Settings are those of this package.
type Settings struct {
	// ByteSets has a row of 256 bytes for each eight sets, with a bit for each set.
	ByteSets []int
}

// Plan has their values.
var Plan Settings

// InSet reports whether a set has a byte.
func InSet(set int, b byte) bool { return Plan.ByteSets[set>>3<<8+int(b)]>>(set&7)&1 != 0 }

// SkipSet returns the first offset, from at on, whose byte is not in a set, or else the length of text.
func SkipSet[T input.Text](set int, text T, at int) int {
	for at < len(text) && InSet(set, text[at]) {
		at++
	}
	return at
}

// NextRun returns the first offset, from at on, at which text has so many bytes in a row from a set, or else the length of text.
func NextRun[T input.Text](set, length int, text T, at int) int {
	// Each window is read from its end, so that most bytes are skipped.
	for end := at + length; end <= len(text); end += length {
		start := end
		for start > end-length && InSet(set, text[start-1]) {
			start--
		}
		if start == end-length {
			return start
		}
		end = start
	}
	return len(text)
}
