package matcher

import (
	"fmt"
	"slices"
	"testing"

	"github.com/dictgen/dictgen/automaton"
)

// Record prepares the template of the test to run in place, on the matcher of a list with every method.
// Its edits remove the last pattern.
func Record(list []string, options automaton.Options) {
	Plan = TestSettings{
		Options: options, MixedLength: 1000, Numbered: true, ReadsTexts: true, EditsTexts: true, Searches: true, TriesEach: true,
		HasEdited: true, HasEdit: true, HasFor: true, HasScan: true, HasWhich: true, HasReplaceWriter: true, HasClassify: true,
		HasAll: true, HasReplace: true, HasMask: true, HasCount: true, HasFind: true, HasContains: true, HasLookup: true, HasPrefix: true, HasSuffix: true,
	}
	expected := func(patterns []string, texts ...string) (answers []string) {
		engine, err := automaton.New(patterns, options)
		if err != nil {
			panic(err)
		}
		for _, text := range texts {
			answers = append(answers, testExpected(engine, []byte(text))...)
		}
		return answers
	}
	const mixed = 100
	digests := func(patterns, samples []string) (all []uint32) {
		for i := range samples {
			all = append(all, uint32(testDigest(expected(patterns, testVariants(samples, i)...))))
		}
		return append(all, uint32(testMixedDigest(samples, mixed, Plan.MixedLength, func(text string) []string { return expected(patterns, text) })))
	}
	r, last := &testRecorded, len(list)-1
	r.mixed, r.editMixed = mixed, mixed
	r.added, r.removed, r.editTexts = []string{"him", "her"}, list[last:], append([]string{"him"}, list...)
	r.refused = []string{""}
	for i, choice := range testChoices(len(list), len(r.added)) {
		var patterns []string
		for _, number := range choice {
			patterns = append(patterns, slices.Concat(list, r.added)[number])
		}
		if i < 3 { // A repeat never matches, so one holds the number of the removed pattern.
			patterns[last] = list[0]
		}
		entries := []uint32{uint32(testDigest(patterns[:1])), 0}
		r.edited = append(r.edited, testEditedRecording{entries: entries, answers: digests(patterns, r.editTexts)})
	}

	// An edited matcher lacks these methods.
	Plan.HasComplete, Plan.HasContaining = true, true
	Plan.HasIsPrefix, Plan.HasIsSuffix, Plan.HasIsFactor, Plan.HasIsSubsequence = true, true, true, true
	r.entries, r.samples, r.answers = testDigest(list), list, digests(list, list)
	r.groups = testGroupDigests(len(list), 2, func(i int) string {
		return fmt.Sprint(i) + fmt.Sprint(i, true) + expected(list, list[i])[0] // Complete, Lookup and All
	})
	r.long = []testLong{{5000, 64, testDigest(expected(list, testLongText(list, 5000, 64)))}}
}

// TestUnreachedHelpers runs those that only the tests of other matchers call.
func TestUnreachedHelpers(t *testing.T) {
	if !testComplete("hi") || testComplete("er") || !testContaining("er") || testContaining("x") {
		t.Error("testComplete or testContaining is wrong")
	}
	if testRead("not a recording").intact {
		t.Error("testRead accepts a damaged file")
	}
	if got := testDecipher([]string{Encipher("a\xffb c")}); got[0] != "a\xffb c" {
		t.Errorf("a text is deciphered to %q", got)
	}
}
