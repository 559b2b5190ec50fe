package matcher

import "github.com/dictgen/dictgen/automaton"

// The methods.
var (
	hasAll, hasReplace, hasWhich, hasMask, hasCount, hasFind, hasContains bool
	hasLookup, hasPrefix, hasSuffix                                       bool
	hasIsPrefix, hasIsSuffix, hasIsFactor, hasIsSubsequence               bool

	searches, hasNumbers, hasLabels bool
)

const matcherName, leadMethod = "Dict", "All"

// leadCall stands for a call of the first method.
func leadCall(text string) { Dict.ContainsString(text) }

// What was recorded.
var (
	hasLists, hasTables bool
	listFiles           []dictTestList
	tableSums           []dictTestTable
	patternDigest       uint64
	engineOptions       automaton.Options

	dictTestSamples                 []dictTestSample
	dictTestLongTexts               []dictTestLong
	dictTestListed, dictTestAllowed string
)
