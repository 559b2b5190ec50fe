package matcher

// What the methods ask of regular expressions.
var (
	regexps          bool
	locates, isWhole bool // some method reports a span; Lookup is one
	detects, gathers bool // some method does not; Which is one
)

// The screen's words, and what each means.
var (
	findsWords, hasLiterals, hasSpellings           bool
	triggerStarts, triggerPatterns, triggerAutomata []int
	spellings                                       []string
)

// The other clues, and how far before a clue a match may start.
var (
	hasRuns, hasFar, hasLeads        bool
	runCount, farCount               int
	runAutomata, runSets, runLengths []int
	farAutomata                      []int
	leads, trimmedLeads, leadSets    []int
	byteSets                         []int
)

// The automata.
var (
	hasAutomata, hasLong, asserts bool
	determinized, onBitSets       bool
	longCount                     int

	automatonPatterns, bases, setSizes     []int
	symbolCounts, symbolBases, symbols     []int
	rangeBases, rangeCounts, ranges        []int
	byteSides, tableCells                  []int
	jumpBases, jumpStarts                  []int
	jumpWords, jumpContexts                []int
	positionSets, jumpSources, jumpTargets []uint64
)

const longSlots, mostWords, lookAhead = 8, 128, 256 + dictMaxSpan
