// Package byteset numbers the sets of bytes that a matcher looks for runs of.
package byteset

import (
	"slices"

	"github.com/dictgen/dictgen/gen/internal/setting"
)

// A Set has a bit for each value of a byte.
type Set [4]uint64

// Has reports whether s has a byte.
func (s Set) Has(b int) bool { return s[b/64]>>(b%64)&1 != 0 }

// Add puts a byte in s.
func (s *Set) Add(b byte) { s[b/64] |= 1 << (b % 64) }

// Or returns the union of two sets.
func (s Set) Or(t Set) Set { return Set{s[0] | t[0], s[1] | t[1], s[2] | t[2], s[3] | t[3]} }

// A Table holds the sets of one matcher.
type Table struct {
	sets []Set
}

// Number returns the number of a set, and adds the set if it is new.
func (t *Table) Number(set Set) int {
	if !slices.Contains(t.sets, set) {
		t.sets = append(t.sets, set)
	}
	return slices.Index(t.sets, set)
}

// Empty reports whether t, which may be nil, has no set.
func (t *Table) Empty() bool { return t == nil || len(t.sets) == 0 }

// Nibbles returns the sets as the kernel reads them, in four words each. The first two words cover
// ASCII, and the others the rest. Each pair has a byte for each low nibble, with a bit for each
// high nibble.
func (t *Table) Nibbles() []uint64 {
	words := make([]uint64, 4*len(t.sets))
	for i, set := range t.sets {
		for value := range 256 {
			if entry := value>>7*16 + value&15; set.Has(value) {
				words[4*i+entry/8] |= 1 << (entry%8*8 + value>>4&7)
			}
		}
	}
	return words
}

// Bind gives the settings of the template's package byteset, except HasKernel.
func (t *Table) Bind(b *setting.Binder) {
	// Eight sets share each byte of the table.
	rows := make([]int, (len(t.sets)+7)/8*256)
	stops := make([]int, len(t.sets))
	for i, set := range t.sets {
		var lacks []int
		for value := range 256 {
			if set.Has(value) {
				rows[i/8*256+value] |= 1 << (i % 8)
			} else {
				lacks = append(lacks, value)
			}
		}
		if len(lacks) == 1 {
			stops[i] = lacks[0] + 1
		}
	}
	s := &b.ByteSet
	b.Column(&s.ByteSets, rows)
	b.Column(&s.LoneStops, stops)
	b.Flag(&s.HasLoneStops, slices.ContainsFunc(stops, func(stop int) bool { return stop != 0 }))
	b.Flag(&s.OneSet, len(t.sets) == 1)
	b.Flag(&s.OneRow, len(t.sets) <= 8)
}
