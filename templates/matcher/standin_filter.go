package matcher

// The filter.
var (
	filtered, guarded       bool
	shortestPrefix          int
	followCost, confirmCost int
	caseBits                uint64 // those that no hash sees
	caseBits32              uint32
)

// Its first stage.
var (
	byFactor, sampled, byPairs, hashesHalves, wideGrams bool

	grams                   []uint32
	pairMask                uint32
	gramShift               int
	leadStarts              int
	leadMask                int
	blockStarts, blockBytes int
	bitsPerStart            int
)

const (
	factorText, factorNearest, factorFarthest = "h", 0, 1
	gramMultiplier, secondMultiplier          = 0x9E37 << 16, 0xC2B2 << 16
	shortBlocks                               = 32
)

// sampleBlock stands for the unrolled look-ups of a block.
func sampleBlock[T dictText](w T) (starts uint64) {
	for i := range blockStarts {
		starts |= dictGram(w[i:]) << i
	}
	return starts
}

// shiftOrBlock stands for the unrolled look-ups of a block.
func shiftOrBlock[T dictText](w T, refused *uint64) uint64 {
	*refused |= sampleBlock(w)
	starts := ^*refused & (1<<blockStarts - 1)
	*refused >>= blockStarts
	return starts
}

// holdsGuard stands for a search for each letter that the filter does not know.
func holdsGuard[T dictText](text T) bool { return dictIndex(text, "\u212a") >= 0 }

// Its second stage.
var (
	varyingWidths                        bool
	confirmWidth, widthShift, bloomShift int
	lowMultiplier, highMultiplier        uint64
	unhashedLow, unhashedHigh            uint64
	widths                               []uint8
	masks, bloom                         []uint64
)

// The cache of states.
var (
	leaps                 bool
	leapLength, leapShift int
	pastLeap              uint64
	leapKeys              []uint64
	leapStates            []int
)

// The kernel.
var (
	vector, byNibbles bool
	mixedBlocks       bool // its blocks have fewer bits for each start than the portable ones
	onAMD64, onARM64  bool
	cpuid             [8][3]uint32
	savedRegisters    uint32
)
