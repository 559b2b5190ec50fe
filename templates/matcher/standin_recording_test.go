package matcher

import "github.com/dictgen/dictgen/automaton"

// The methods.
var (
	hasAll, hasReplace, hasWhich, hasMask, hasCount, hasFind, hasContains bool
	hasEdit, hasLookup, hasPrefix, hasSuffix                              bool
	hasIsPrefix, hasIsSuffix, hasIsFactor, hasIsSubsequence               bool

	hasComplete, hasContaining bool

	searches, hasNumbers, hasLabels bool
	hasLabelLists, hasValues        bool

	readsTexts, editsTexts = true, true
)

const matcherName = "Dict"

// leadCall stands for a call of the first method.
func leadCall(text string) bool {
	return Dict.ContainsString(text) || hasComplete && dictTestComplete(Dict, text) || hasContaining && dictTestContaining(Dict, text)
}

// How every pattern is tried.
var (
	sweeps, readsList, spellsWildcards bool
	cutsStars                          bool
	plainList                          string
)

// What was recorded, and where.
var (
	hasLists, hasTables, embedded bool
	watchesVariables              bool
	listFiles, listVariables      []string
	tableSums                     []dictTestTable
	recordedValues                map[string]valueType
	engineOptions                 automaton.Options

	dataFile, dataHeading, dictTestData string
	dictTestRecorded, dictTestIntact    = dictTestRead(dictTestData)
)
