package emit

import (
	"fmt"

	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
)

// A shortcutsView pairs the first bytes of patterns with the states that they lead to.
type shortcutsView struct {
	Keys, States     *pack.Column
	Length, Shift    int
	Mask, Multiplier string
}

func newShortcutsView(s *pack.Set, c *filter.Shortcuts, m *plan.Machine, numbers []int) *shortcutsView {
	keys, states := make([]uint64, len(c.Keys)), make([]uint64, len(c.Keys))
	keys[0] = 1 // a free slot must hold a key that hashes elsewhere, and 0 hashes here
	for slot, key := range c.Keys {
		state := m.Start
		for rest := []byte(key); len(rest) > 0; {
			symbol, width := m.Dict.First(rest)
			state, rest = m.Step(state, symbol), rest[width:]
			keys[slot], states[slot] = filter.Word(key), uint64(numbers[state])
		}
	}
	return &shortcutsView{
		Keys:   s.Array("ShortcutKeys", fmt.Sprintf("holds the first %d bytes of most patterns, by their hash.", c.Length), keys, 64, true),
		States: s.Column("Shortcuts", "gives the state after each of those.", states),
		Length: c.Length, Shift: 64 - c.SlotBits, Mask: hex(1<<(8*c.Length) - 1), Multiplier: hex(filter.LowMultiplier),
	}
}
