// Package perfect finds the pattern that equals a whole text, by a perfect hash.
package perfect

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
)

// Settings are those of this package.
type Settings struct {
	Active            bool // Lookup uses the hash
	Shortest, Longest int  // of the patterns, in bytes
	HashesWhole       bool // the hash reads the middle of a text, as well as its ends
	Salted            bool // some salt is not zero
	KeepsEnds         bool // there is a table of Ends

	HeadMultiplier, SlotMultiplier, Seed uint64
	BucketShift, SlotShift               int

	// Salts gives, for the top bits of a hash, what sends all such patterns to free slots.
	Salts []int
	// Slots gives the only pattern that can hash to each slot.
	Slots []int
	// Ends gives the head and the tail of each pattern.
	Ends []uint64
}

// Plan has their values.
var Plan Settings

// Lookup hashes text to the only pattern that it can be, and compares the two.
func Lookup[T input.Text](text T) (pattern int, ok bool) {
	n := len(text)
	if n < Plan.Shortest || n > Plan.Longest {
		return 0, false
	}
	// Two words hold all of a text of up to 16 bytes, and the ends of a longer one.
	var head, tail uint64
	if Plan.Shortest >= 8 || Plan.Longest > 16 && n > 16 {
		head, tail = input.Load64(text), input.Load64(text[n-8:])
	} else if Plan.Shortest >= 4 || Plan.Longest >= 4 && n >= 4 {
		inner := n / 8 * 4
		head = uint64(input.Load32(text)) | uint64(input.Load32(text[n-4:]))<<32
		tail = uint64(input.Load32(text[inner:])) | uint64(input.Load32(text[n-4-inner:]))<<32
	} else {
		head, tail = uint64(text[0])|uint64(text[n/2])<<8, uint64(text[n-1])
	}
	if input.Plan.FoldsASCII {
		head, tail = input.Folded(head), input.Folded(tail)
	}
	hash := mixWords(head^Plan.HeadMultiplier, tail^Plan.Seed) + uint64(n)
	if Plan.HashesWhole {
		for at := 8; at < n-8; at += 8 {
			hash = mixWords(input.Folded(input.Load64(text[at:]))^Plan.HeadMultiplier, hash)
		}
	}
	if Plan.Salted {
		hash ^= uint64(Plan.Salts[bucketOf(hash)])
	}
	pattern = Plan.Slots[int(hash*Plan.SlotMultiplier>>Plan.SlotShift)]
	return ifSpelled(text, n, pattern, head, tail)
}

// ifSpelled returns pattern if that is the text, which has n bytes and those ends.
//
//dictgen:inline
func ifSpelled[T input.Text](text T, n int, pattern int, head uint64, tail uint64) (int, bool) {
	if !Plan.KeepsEnds {
		if differsFrom(text, list.Spelling(pattern)) {
			return 0, false
		}
		return pattern, true
	}
	difference := (head ^ Plan.Ends[2*pattern]) | (tail ^ Plan.Ends[2*pattern+1]) | uint64(n^len(list.Spelling(pattern)))
	if Plan.Longest > 16 && n > 16 && difference == 0 && differsFrom(text, list.Spelling(pattern)) {
		return 0, false
	}
	return pattern * input.OneIf(difference == 0), difference == 0
}

//dictgen:inline
func differsFrom[T input.Text](text T, pattern string) bool {
	if input.Plan.FoldsASCII {
		return len(text) != len(pattern) || !input.EqualFold(text, pattern)
	}
	return string(text) != pattern
}

func mixWords(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return high ^ low
}

//dictgen:inline
func bucketOf(hash uint64) int {
	if Plan.BucketShift == 64 { // vet refuses a shift by so much
		return 0
	}
	return int(hash >> Plan.BucketShift)
}
