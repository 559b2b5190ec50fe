package filter

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"unicode/utf8"
)

// Shortcuts is a cache from the first bytes of patterns to the automaton's state after them.
// It saves most of the steps from a true start. Of two keys with one slot, the second is left out.
type Shortcuts struct {
	Length   int
	SlotBits int
	Keys     []string // by slot; empty in a free one
}

// newShortcuts returns nil if they would save few steps.
func newShortcuts(p *prefixes, chars bool) *Shortcuts {
	const fewest = 6
	s := &Shortcuts{Length: min(p.shortest, 8)}
	var keys []string
	for _, pattern := range p.all {
		// The automaton must not be left inside a character.
		if key := pattern.text[:s.Length]; !chars || utf8.ValidString(key) {
			keys = append(keys, key)
		}
	}
	if s.Length < fewest || 2*len(keys) < len(p.all) {
		return nil
	}
	keys = slices.Compact(keys)
	s.SlotBits = bits.Len(uint(len(keys))) + 1
	s.Keys = make([]string, 1<<s.SlotBits)
	for _, key := range slices.Backward(keys) {
		s.Keys[Word(key)*LowMultiplier>>(64-s.SlotBits)] = key
	}
	return s
}

// SourceBytes returns about how much source the tables take.
func (s *Shortcuts) SourceBytes() int { return len(s.Keys) * (10 + s.Length) }

// Word returns up to eight bytes as a number, the first byte lowest.
func Word(text string) uint64 {
	var padded [8]byte
	copy(padded[:], text)
	return binary.LittleEndian.Uint64(padded[:])
}
