package emit

import (
	"slices"

	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/perfect"
)

func (e *emitter) bindHash() {
	t := e.Hash
	if e.Bools(map[string]bool{"hashed": t != nil}); t == nil {
		return
	}
	keepsEnds := len(e.Patterns) <= pack.MaxArray/2 // for a long list they would cost more cache than they save
	e.Bools(map[string]bool{"hashesWhole": t.Whole, "salted": slices.Max(t.Salts) > 0, "keepsEnds": keepsEnds})
	e.Ints(map[string]int{"shortestKey": t.Shortest, "longestKey": t.Longest, "bucketShift": 64 - t.BucketBits, "slotShift": 64 - t.SlotBits})
	e.Hexes(map[string]uint64{"headMultiplier": perfect.HeadMultiplier, "slotMultiplier": perfect.SlotMultiplier, "hashSeed": t.Seed})
	bindColumns(e.Bindings, map[string]*pack.Column{
		"salts": e.tables.ColumnOrConstant("Salts", "gives, for the top bits of a hash, what sends all such patterns to free slots.", pack.Widen(t.Salts), 0),
		"slots": e.tables.Column("Slots", "gives the only pattern that can hash to each slot.", pack.Widen(t.Slots)),
	})
	if keepsEnds {
		var ends []uint64
		for _, pattern := range e.Spellings() {
			head, tail := t.Ends(pattern)
			ends = append(ends, head, tail)
		}
		e.Apply("ends", e.tables.Words("Ends", "gives the head and the tail of each pattern.", ends).At)
	}
}
