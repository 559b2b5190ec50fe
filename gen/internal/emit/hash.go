package emit

import (
	"fmt"

	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/perfect"
)

// A hashView is a perfect hash as the templates see it.
type hashView struct {
	*perfect.Table
	Salts, Slots           *pack.Column
	Ends                   *pack.Column // nil for a long list, where it would cost more cache than it saves
	BucketShift, SlotShift int
	Head, Slot             string
}

func newHashView(s *pack.Set, t *perfect.Table, patterns []string) *hashView {
	h := &hashView{
		Table:       t,
		Salts:       s.Column("Salts", "gives, for the top bits of a hash, what sends all such patterns to free slots.", pack.Widen(t.Salts)).OrConstant(0),
		Slots:       s.Column("Slots", "gives the only pattern that can hash to each slot.", pack.Widen(t.Slots)),
		BucketShift: 64 - t.BucketBits, SlotShift: 64 - t.SlotBits,
		Head: hex(perfect.HeadMultiplier), Slot: hex(perfect.SlotMultiplier),
	}
	if len(patterns) <= pack.MaxArray/2 {
		var ends []uint64
		for _, pattern := range patterns {
			head, tail := t.Ends(pattern)
			ends = append(ends, head, tail)
		}
		h.Ends = s.Array("Ends", "gives the head and the tail of each pattern.", ends, 64, true)
	}
	return h
}

func hex(n uint64) string { return fmt.Sprintf("%#x", n) }
