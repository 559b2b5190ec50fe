// Package byteset finds runs of bytes that are in a set. The sets are numbered.
package byteset

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// Settings are those of this package.
type Settings struct {
	OneSet, OneRow bool // there is only one set, or there are at most eight
	HasLoneStops   bool // some set lacks just one byte
	HasKernel      bool

	// ByteSets has a row of 256 bytes for each eight sets, with a bit for each set.
	ByteSets []int
	// LoneStops gives one more than the only byte that each set lacks, or else 0.
	LoneStops []int
}

// Plan has their values.
var Plan Settings

// setsOf returns the entry for a byte in the row of a set.
//
//dictgen:inline
func setsOf(set int, b byte) int {
	if Plan.OneRow {
		return Plan.ByteSets[int(b)]
	}
	return Plan.ByteSets[set>>3<<8+int(b)]
}

// InSet reports whether a set has a byte.
func InSet(set int, b byte) bool { return setsOf(set, b)>>(set&7)&1 != 0 }

// SkipSet returns the first offset, from at on, whose byte is not in a set, or else the length of text.
func SkipSet[T input.Text](set int, text T, at int) int {
	if Plan.HasLoneStops && Plan.LoneStops[set] != 0 && at < len(text) {
		if i := input.IndexByte(text[at:], byte(Plan.LoneStops[set]-1)); i >= 0 {
			return at + i
		}
		return len(text)
	}
	// Most runs are short, and a loop over bytes ends them soonest.
	for end := min(at+8, len(text)); at < end; at++ {
		if !InSet(set, text[at]) {
			return at
		}
	}
	for first := at; at+8 <= len(text); {
		w := text[at : at+8]
		if members := maskOf8(set, w); members != 0xFF {
			return at + bits.TrailingZeros64(^members)
		}
		if at += 8; at-first == 24 {
			at = skipLongRun(set, text, at)
		}
	}
	for at < len(text) && InSet(set, text[at]) {
		at++
	}
	return at
}

// skipLongRun is like [SkipSet], but may stop up to eight bytes early.
func skipLongRun[T input.Text](set int, text T, at int) int {
	if Plan.HasKernel && len(text) >= 64 && prefilter.Vector() {
		for ; ; at += 64 {
			if others := ^vectorMask(set, text, at); others != 0 {
				return at + bits.TrailingZeros64(others)
			}
		}
	}
	for ; at+8 <= len(text); at += 8 {
		w := text[at : at+8]
		all := setsOf(set, w[0]) & setsOf(set, w[1]) & setsOf(set, w[2]) & setsOf(set, w[3]) &
			setsOf(set, w[4]) & setsOf(set, w[5]) & setsOf(set, w[6]) & setsOf(set, w[7])
		if all>>(set&7)&1 == 0 {
			break
		}
	}
	return at
}

// NextRun returns the first offset, from at on, at which text has so many bytes in a row from a set, or else the length of text.
func NextRun[T input.Text](set, length int, text T, at int) int {
	if Plan.HasKernel && length <= 32 && len(text) >= 64 && prefilter.Vector() {
		for ; at+length <= len(text); at += 65 - length {
			if starts := RunStarts(vectorMask(set, text, at), length); starts != 0 {
				return at + bits.TrailingZeros64(starts)
			}
		}
		return len(text)
	}
	// Each window is read from its end, so that most bytes are skipped.
	for end := at + length; end <= len(text); end += length {
		start := end
		for start > end-length && InSet(set, text[start-1]) {
			start--
		}
		if start == end-length {
			return start
		}
		if start == end {
			start = skipWindows(set, length, text, start)
		}
		end = start
	}
	return len(text)
}

// skipWindows passes four windows of some length at a time, as long as none ends in a byte of the set.
func skipWindows[T input.Text](set, length int, text T, at int) int {
	for ; at+4*length <= len(text); at += 4 * length {
		last := at + length - 1
		some := setsOf(set, text[last]) | setsOf(set, text[last+length]) | setsOf(set, text[last+2*length]) | setsOf(set, text[last+3*length])
		if some>>(set&7)&1 != 0 {
			break
		}
	}
	return at
}
