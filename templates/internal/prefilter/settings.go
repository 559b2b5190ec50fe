// Package prefilter finds the candidates in a text: the offsets at which a pattern may start.
// It may pass a false start, and never refuses a true one. A quick first stage
// judges every start, and a second stage judges again those that pass.
package prefilter

import "github.com/dictgen/dictgen/templates/internal/input"

// Settings are those of this package.
type Settings struct {
	Active bool // there is a prefilter

	Reach int `const:""` // the prefilter reads fewer bytes past a start
	Short int `const:""` // a text up to this long is prefiltered in one call

	ShortBlocks    int    // the blocks that such a text can fill
	Shortest       int    // the bytes that every pattern has
	ExceedsMinSpan bool   // Shortest is more than callers make sure that a text has
	CaseBits       uint64 // the bits of eight bytes that no hash sees
	Low, High      uint64 // the multipliers of the Bloom filters' hashes, for two words

	Guarded     bool // some letter of a pattern has a form with more bytes
	Guards      []string
	GuardSearch input.Code // returns whether text holds one of Guards

	// The first stage hashes grams, unless it is one of these.
	ByOracle, ByFactor bool
	Factor             string // what every pattern holds
	Nearest, Farthest  int    // how far from its start

	Sampled                bool       // one look-up judges each start
	Bucketed               bool       // a start has four bits, for buckets of patterns
	PassesFew              bool       // so few blocks have a candidate that a branch on that is predicted
	BlockStarts            int        // the starts that a block judges
	BlockBytes             int        // the bytes that it reads
	Overlap                int        // the starts before a block that its first look-up also judges
	FirstVerdicts          uint64     // refuses those, for the first block
	Lookups                input.Code // declares starts from the bytes in w, and updates verdicts
	Stride                 int        // the distance between the grams of Lookups
	Refusals               []uint64   // the table of Lookups, with a bit set for each refusal
	ByPairs, HashesHalves  bool       // the hash is a mask, or the sum of two products
	WideGrams              bool       // or it is one product of 64 bits
	PairMask, GramCaseBits uint32
	FirstHalf, SecondHalf  uint32 // the multipliers of 32 bits
	WideMultiplier         uint64
	GramShift              int

	// Before the first stage, long patterns allow leaps over whole strides of starts.
	ByLeaps               bool
	LeapStride, LeapShift int
	// LeapBloom is the Bloom filter of the grams close to the patterns' starts.
	LeapBloom []uint64

	Anchoring
	ShortGrams
	Kernels

	// The second stage looks up a key, which is the first bytes at a start.
	UsesSecondStage           bool
	UnhashedLow, UnhashedHigh uint64 // the bits of two words that are not part of the shortest key
	VaryingWidths             bool
	KeyWidths                 []uint64 // in its low four bits, a key's width less one, by the hash of the shortest key
	WidthShift, BloomShift    int
	// Bloom is the Bloom filter of the patterns' first bytes.
	Bloom []uint64
}

// Plan has their values.
var Plan Settings

const roomForShort, roomForReach, roomForShortBlocks, roomForShortBytes = 512, 512, 64, 40
