package matcher

// The stand-ins are variables wherever they can be, so that this package's test can set them.

// The rules.
var (
	wholeWords, hasAllow, foldsASCII       bool
	hasErrors, banded, swaps, hasWildcards bool
	prefersFirst, prefersEarliest, merges  bool
	hasStems                               bool
	charsPerError                          int // or 0
)

// What the methods need.
var (
	selects    bool // some method picks matches from the occurrences
	picks      bool // or puts them in order
	wantsEvery bool // some method wants them all
	streams    bool
	queued     bool // a later occurrence can undo a match
	overflows  bool // more matches can be unsettled than the queue holds
)

const queueSize, setWords = 4, 1

// The list.
var (
	patternCount     int
	patterns, labels []string
	labelOf, stems   []int
)

// The roles of characters in words.
var (
	wordBytes    []int
	wordRuns     []int
	wordRunCount int

	hasJoiners, underscoreBreaks bool
)

// The tables for aligning patterns with text.
var (
	aligns, findsPieces, hasLoose bool
	terms, termStarts, wildcards  []int
	pieceOf, pieceFrom, pieceTo   []int
	loose                         []int
	looseCount, termClasses       int
)

// The tables for series of numbers.
var (
	numeric, sumsErrors, hasShortSeries    bool
	series                                 []string
	nearSets                               []uint64
	seriesWords, seriesLevels, seriesShift int
	seriesRow, seriesGap                   int
)

// The perfect hash.
var (
	hashed, hashesWhole, salted, keepsEnds   bool
	shortestKey, longestKey                  int
	headMultiplier, slotMultiplier, hashSeed uint64
	bucketShift, slotShift                   int
	salts, slots                             []int
	ends                                     []uint64
)
