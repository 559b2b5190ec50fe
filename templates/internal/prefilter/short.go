package prefilter

import "github.com/dictgen/dictgen/templates/internal/input"

// ShortGrams are the settings of the look-ups in a short text, whose blocks have about 16 starts.
type ShortGrams struct {
	ByGrams      bool       // the first stage hashes grams
	ShortStarts  int        // the starts that a block judges
	ShortBytes   int        `const:""` // a block of a short text reads this many
	ShortLookups input.Code // is like Lookups, for such a block
	BucketBits   uint64     // in each four bits, those that have a bucket

	HasTail      bool       // the last block leaves some starts undecided
	HasTailGrams bool       // and some grams unread
	TailLookups  input.Code // adds to refused what those grams say of those starts
	TailGrams    []int      // how far the grams start from the end of the text
}

// shortGramStage runs both stages on the starts in [0, next) of a short text, and stores the n blocks in which any before limit pass.
func shortGramStage[T input.Text](text T, limit int, blocks []Block) (n, next int) {
	last := len(text) - Plan.ShortBytes
	if last < 0 {
		var padded [roomForShortBytes]byte
		copy(padded[:], text)
		n, next = shortGramStage(padded[:], limit, blocks)
		return n, min(next, len(text))
	}
	verdicts := uint64(Plan.FirstVerdicts)
	for at := 0; next < last+Plan.ShortStarts; at = next {
		if at > last { // the last block overlaps the one before
			verdicts, at = rewound(verdicts, at-last), last
		}
		w := text[at : at+Plan.ShortBytes]
		starts := shiftBlock(Plan.ShortLookups, w, &verdicts, Plan.ShortStarts)
		if next = at + Plan.ShortStarts; Plan.Sampled {
			starts, verdicts = starts&verdicts, 1<<64-1
		}
		if starts != 0 && confirm(text, Block{at - Plan.Overlap, starts}, limit, blocks[n:]) {
			if n++; n == len(blocks) {
				return n, next - Plan.Overlap
			}
		}
	}
	if Plan.HasTail {
		refused := refusedStarts(verdicts)
		if Plan.HasTailGrams {
			refused |= lookUpTail(Plan.TailLookups, text)
		}
		next -= Plan.Overlap
		starts := ^refused & (1<<(startBits(max(limit-next, 0))&63) - 1)
		if starts != 0 && confirm(text, Block{next, starts}, limit, blocks[n:]) {
			n++
		}
	}
	return n, len(text)
}

// confirm stores a block of the first stage in blocks[0], and reports whether a start before limit passes the second.
func confirm[T input.Text](text T, block Block, limit int, blocks []Block) bool {
	blocks[0] = block
	if Plan.Bucketed {
		mergeBuckets(blocks[:1])
	}
	if trimBlock(&blocks[0], max(limit, block.At)); Plan.UsesSecondStage {
		SecondStage(text, blocks[:1])
	}
	return blocks[0].Starts != 0
}

// refusedStarts returns verdicts with a bit set for each refusal.
//
//dictgen:inline
func refusedStarts(verdicts uint64) uint64 {
	if Plan.Bucketed {
		return ^(^verdicts & Plan.BucketBits)
	}
	return ^verdicts
}

// startBits returns the bits that the verdicts on some starts take.
//
//dictgen:inline
func startBits(starts int) int {
	if Plan.Bucketed {
		return 4 * starts
	}
	return starts
}

// rewound returns the verdicts for a block that begins some starts earlier, and refuses those.
//
//dictgen:inline
func rewound(verdicts uint64, back int) uint64 {
	if Plan.Bucketed {
		return ((verdicts+1)<<(4*back&63) - 1) & Plan.BucketBits
	}
	return verdicts << (back & 63)
}

// lookUpTail does the job of TailLookups in place.
func lookUpTail[T input.Text](_ input.Code, text T) (refused uint64) {
	for i, back := range Plan.TailGrams {
		var gram [8]byte
		copy(gram[:], text[len(text)-back:])
		refused |= Plan.Refusals[hash(gram[:])] << startBits(i*Plan.Stride)
	}
	return refused
}
