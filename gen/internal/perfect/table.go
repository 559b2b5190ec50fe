// Package perfect builds the collision-free hash table behind Lookup.
package perfect

import (
	"encoding/binary"
	"math/bits"
	"slices"
)

// The multipliers of the hash.
const (
	headMultiplier uint64 = 0x9E3779B97F4A7C15
	SlotMultiplier uint64 = 0xC2B2AE3D27D4EB4F
)

// A Table gives each key a slot of its own. The top bits of a key's hash
// choose a bucket, whose salt was searched for until its keys fell in free slots.
type Table struct {
	Shortest, Longest int
	IgnoreCase        bool // of ASCII letters
	Whole             bool // the hash reads the middle of a key, as well as its ends
	Seed              uint64

	BucketBits, SlotBits int
	Salts                []uint32 // by bucket
	Slots                []uint32 // the index of a key; in a free slot, of any key
}

// ofStrings returns the table of the keys that are not empty, or nil if no hash tells them apart.
func ofStrings(keys []string, ignoreCase bool) *Table {
	t := &Table{Shortest: 1 << 30, IgnoreCase: ignoreCase}
	var indexes []uint32
	for i, key := range keys {
		if key != "" {
			indexes = append(indexes, uint32(i))
			t.Shortest, t.Longest = min(t.Shortest, len(key)), max(t.Longest, len(key))
		}
	}
	if len(indexes) == 0 {
		return nil
	}
	t.sizeFor(len(indexes))
	hashes := make([]uint64, len(keys))
	for try := range uint64(4) {
		t.Whole, t.Seed = try > 0 && t.Longest > 16, (try+1)*SlotMultiplier
		for _, i := range indexes {
			hashes[i] = t.hash(keys[i])
		}
		if t.place(indexes, hashes) {
			return t
		}
	}
	return nil
}

// OfWords returns the table of distinct numbers, whose hash is their product with Seed, or nil if
// it finds none. It skips keys that are zero.
func OfWords(keys []uint64) *Table {
	t := new(Table)
	var indexes []uint32
	for i, key := range keys {
		if key != 0 {
			indexes = append(indexes, uint32(i))
		}
	}
	t.sizeFor(len(indexes))
	hashes := make([]uint64, len(keys))
	for try := uint64(0); try < 4 && len(indexes) > 0; try++ {
		t.Seed = (2*try + 1) * headMultiplier
		for _, i := range indexes {
			hashes[i] = keys[i] * t.Seed
		}
		if t.place(indexes, hashes) {
			return t
		}
	}
	return nil
}

func (t *Table) sizeFor(keys int) {
	t.SlotBits, t.BucketBits = bits.Len(uint(keys*5/4)), bits.Len(uint(keys/4))
	if keys <= 40 { // one salt for all is quick to find, and saves a load
		t.SlotBits, t.BucketBits = bits.Len(uint(keys))+2, 0
	}
}

// bytes returns a key as it is hashed.
func (t *Table) bytes(key string) []byte {
	text := []byte(key)
	for i, b := range text {
		if t.IgnoreCase && 'A' <= b && b <= 'Z' {
			text[i] += 'a' - 'A'
		}
	}
	return text
}

// Ends returns two words that hold all of a key of up to 16 bytes, and the ends of a longer one.
func (t *Table) Ends(text string) (head, tail uint64) {
	key, n := t.bytes(text), len(text)
	quad := func(at int) uint64 { return uint64(binary.LittleEndian.Uint32(key[at:])) }
	switch inner := n / 8 * 4; {
	case n < t.Shortest: // it was left out
		return 0, 0
	case n > 16 || t.Shortest >= 8:
		return binary.LittleEndian.Uint64(key), binary.LittleEndian.Uint64(key[n-8:])
	case n >= 4:
		return quad(0) | quad(n-4)<<32, quad(inner) | quad(n-4-inner)<<32
	}
	return uint64(key[0]) | uint64(key[n/2])<<8, uint64(key[n-1])
}

func (t *Table) hash(text string) uint64 {
	head, tail := t.Ends(text)
	hash := mix(head^headMultiplier, tail^t.Seed) + uint64(len(text))
	for key, at := t.bytes(text), 8; t.Whole && at < len(key)-8; at += 8 {
		hash = mix(binary.LittleEndian.Uint64(key[at:])^headMultiplier, hash)
	}
	return hash
}

func mix(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return high ^ low
}

// place fills the slots, with the fullest buckets first.
func (t *Table) place(indexes []uint32, hashes []uint64) bool {
	buckets := make([][]uint32, 1<<t.BucketBits)
	for _, i := range indexes {
		bucket := hashes[i] >> (64 - t.BucketBits)
		buckets[bucket] = append(buckets[bucket], i)
	}
	slices.SortStableFunc(buckets, func(a, b []uint32) int { return len(b) - len(a) })
	t.Salts, t.Slots = make([]uint32, len(buckets)), slices.Repeat(indexes[:1], 1<<t.SlotBits)
	taken := make([]bool, len(t.Slots))
	for _, keys := range buckets {
		for salt := uint32(0); len(keys) > 0; salt++ {
			if salt == 1<<16 {
				return false
			}
			slot := func(i uint32) uint64 { return (hashes[i] ^ uint64(salt)) * SlotMultiplier >> (64 - t.SlotBits) }
			placed := 0
			for ; placed < len(keys) && !taken[slot(keys[placed])]; placed++ {
				taken[slot(keys[placed])], t.Slots[slot(keys[placed])] = true, keys[placed]
			}
			if placed == len(keys) {
				t.Salts[hashes[keys[0]]>>(64-t.BucketBits)] = salt
				break
			}
			for _, i := range keys[:placed] {
				taken[slot(i)] = false
			}
		}
	}
	return true
}
