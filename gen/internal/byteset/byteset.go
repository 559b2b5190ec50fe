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

// Number returns that of a set, which is added if it is new.
func (t *Table) Number(set Set) int {
	if !slices.Contains(t.sets, set) {
		t.sets = append(t.sets, set)
	}
	return slices.Index(t.sets, set)
}

// Bind gives the settings of the template's package byteset.
func (t *Table) Bind(b *setting.Binder) {
	// Eight sets share each byte of the table.
	rows := make([]int, (len(t.sets)+7)/8*256)
	for i, set := range t.sets {
		for value := range 256 {
			if set.Has(value) {
				rows[i/8*256+value] |= 1 << (i % 8)
			}
		}
	}
	b.Column(&b.ByteSet.ByteSets, rows)
}
