package matcher

// The automaton of Complete.
var (
	pathCells                           []uint64
	pathClasses, pathCounts, pathRanked []int
	pathClassMask, pathRankMask         uint64
	pathClassBits, pathStateShift       int
)

// The suffix array of Containing.
var (
	suffixes                []uint64
	forms                   []string
	suffixCount, offsetBits int
	offsetMask              uint64
)

// The letters outside ASCII whose folded forms the patterns have.
var (
	foldsWide        bool
	capitals, smalls []int
	capitalCount     int
)
