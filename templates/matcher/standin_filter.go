package matcher

// The filter.
var (
	outgrowsMinSpan             bool // the filter counts on more bytes than dictMinSpan
	filtered, guarded, confirms bool
	shortestPrefix              int
	followCost, confirmCost     int
	caseBits                    uint64 // those that no hash sees
	caseBits32                  uint32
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
	passesFew               bool // so few blocks have a start that a branch on that is foreseen
	bucketed                bool
)

const (
	factorText, factorNearest, factorFarthest = "h", 0, 1
	gramMultiplier, secondMultiplier          = 0x9E37 << 16, 0xC2B2 << 16
	shortBlocks                               = 32
)

// The stages that look far into long patterns.
var (
	byLeaps, byOracle              bool
	leapStride, leapShift          int
	leapBloom, oracleCells         []uint64
	oracleWindow, oracleStateShift int
	oracleClasses                  []int
	oracleClassMask                uint64
)

// sampleBlock stands for the unrolled look-ups of a block.
func sampleBlock[T dictText](w T) (starts uint64) {
	for i := range blockStarts {
		starts |= uint64(grams[dictHash(w[i:])]) << i
	}
	return starts
}

// shiftAndBlock stands for the unrolled look-ups of a block.
func shiftAndBlock[T dictText](w T, possible *uint64) uint64 {
	starts := *possible & sampleBlock(w)
	*possible = 1<<64 - 1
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
	widths                               []int
	bloom                                []uint64
)

// The kernel.
var (
	vector, byNibbles, byPermutes bool
	gramTable                     *byte
	onAMD64, onARM64              bool
	cpuid                         [8][3]uint32
	savedRegisters                uint32
)
