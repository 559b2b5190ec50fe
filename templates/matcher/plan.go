package matcher

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/templates/internal/api"
)

// TestSettings are those of a matcher's test.
type TestSettings struct {
	Name    string // of the matcher
	Options automaton.Options

	// The methods that the matcher has.
	HasAll, HasScan, HasReplace, HasWhich, HasMask, HasCount, HasFind, HasContains bool
	HasLookup, HasPrefix, HasSuffix, HasComplete, HasContaining, HasReplaceWriter  bool
	HasIsPrefix, HasIsSuffix, HasIsFactor, HasIsSubsequence                        bool
	HasClassify, HasSubmatch                                                       bool
	HasEdit, HasFor, HasLabels, HasLabelLists, HasValues                           bool

	Numbered   bool // it has Len and Pattern
	HasEdited  bool // it has Edit or For
	ReadsTexts bool // some method takes a text, and no match
	EditsTexts bool // so does some method of an edited matcher
	Searches   bool // some method reads the whole of a text
	Vector     bool // there is a vector kernel

	// FirstMethod is the method that tells the most. In a generated test it may have other results.
	FirstMethod     func(text string) bool
	ClassifiesFirst bool // that is Classify

	// The rules that change what the test does.
	HasAllow, HasErrors, Regexps, Stems, Wildcards bool

	MixedLength int // the most bytes of a mixed text

	TriesEach bool // every pattern is tried as a text
	ReadsList bool // the patterns for that are the lines of PlainList
	PlainList string

	HasLists, WatchesVariables bool
	LogsStale                  bool     // a changed list does not fail the test
	ListFiles, ListVariables   []string // a variable is empty unless the file is Go

	HasTables bool
	TableSums []testTable
	Values    map[string]api.Value // by label
	Recorded  testRecording

	Embedded              bool // the recording is in a data file
	DataFile, DataHeading string
}

// Plan has their values.
var Plan TestSettings

// testRecording is all that depends on the list.
type testRecording struct {
	intact   bool     // the data file could be read
	lists    []string // the digest of each file
	tables   []uint64 // the sum of each
	entries  uint64   // the digest of the patterns and labels
	samples  []string // texts that match or are allowed
	answers  []uint32 // the digests of every method's answers: for the variants of each sample, and last for the mixed texts
	long     []testLong
	mixed    int      // how many of the mixed texts are tried
	groups   []uint32 // the digests of the answers for all patterns
	rough    bool     // those say only whether the first method finds anything
	patterns []string
	allowed  []string
	examples []string // for each expression, a text that it matches

	submatches   []uint32 // for some matches: the sample, its variant, the pattern, start and end, and the digest of the groups
	groupNames   []string
	groupIndexes uint32 // the digest of their numbers in each expression

	added      []string              // by Edit and For
	removed    []string              // by Edit
	refused    []string              // patterns that they must not take
	editTexts  []string              // the samples for an edited matcher
	editLength int                   // of its long text
	editMixed  int                   // how many mixed texts it is given
	edited     []testEditedRecording // for each list that is tried
}

// testEditedRecording has the engine's answers for a list that is not the compiled one.
type testEditedRecording struct {
	entries    []uint32 // the digest of what is known of some patterns, and then their numbers
	answers    []uint32
	submatches []uint32
}

// testLong names a long text, and has the digest of the engine's answers for it.
type testLong struct {
	length, edge int
	digest       uint64
}

type testTable struct {
	name string
	sum  uint64
}
