package matcher

import (
	"fmt"
	"slices"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// FuzzLive compares the matcher with the generic engine on any text.
func FuzzLive(f *testing.F) {
	if Plan.Embedded {
		testDataFiles(f)
	}
	var listed []string
	if Plan.Numbered {
		for i := range (api.Matcher{}).Len() {
			listed = append(listed, api.Matcher{}.Pattern(i))
		}
	} else {
		listed = testRecorded.patterns
	}
	options := Plan.Options
	if Plan.HasAllow {
		options.Allow = testRecorded.allowed
	}
	engine, err := automaton.New(listed, options)
	if err != nil {
		f.Fatal(err)
	}
	for _, sample := range testRecorded.samples {
		f.Add(sample)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if Plan.ReadsTexts {
			if got, want := testAnswers(t, text), testExpected(engine, []byte(text)); !slices.Equal(got, want) {
				t.Errorf("on %q:\ngot  %q\nwant %q", text, got, want)
			}
		}
		if Plan.HasSubmatch {
			testLiveSubmatches(t, engine, text)
		}
	})
}

// testLiveSubmatches compares the groups of each match that the engine finds.
func testLiveSubmatches(t *testing.T, engine *automaton.Matcher, text string) {
	data := []byte(text)
	for match := range engine.All(data) {
		if got, want := testSubmatch(t, text, testConvert(match)), fmt.Sprint(engine.Submatch([]int{-2}, data, match)); got != want {
			t.Errorf("on %q, the groups of %v are %s, want %s", text, match, got, want)
		}
	}
}

// testExpected is [testAnswers] for the engine.
func testExpected(engine *automaton.Matcher, data []byte) (answers []string) {
	add := func(answer string) { answers = append(answers, answer) }
	testExpectWhole(engine, data, add)
	testExpectBrief(engine, data, add)
	testExpectAnchored(engine, data, add)
	testExpectParts(engine, data, add)
	testExpectRest(engine, data, add)
	return answers
}

// testExpectWhole is [testAskWhole] for the engine.
//
//dictgen:inline
func testExpectWhole(engine *automaton.Matcher, data []byte, add func(answer string)) {
	if Plan.HasAll {
		add(testAll(engine, data))
	}
	if Plan.HasScan {
		add(testAll(engine, data))
	}
	if Plan.HasReplace {
		add(testReplace(engine, data))
	}
	if Plan.HasWhich {
		add(fmt.Sprint(engine.Which(data)))
	}
	if Plan.HasMask {
		add(string(engine.Mask(data, '•')))
	}
}

// testExpectBrief is [testAskBrief] for the engine.
//
//dictgen:inline
func testExpectBrief(engine *automaton.Matcher, data []byte, add func(answer string)) {
	if Plan.HasCount {
		add(fmt.Sprint(engine.Count(data)))
	}
	if Plan.HasFind {
		add(testFound(engine.Find(data)))
	}
	if Plan.HasClassify {
		add(testFound(engine.Classify(data)))
	}
	if Plan.HasContains {
		add(fmt.Sprint(engine.Contains(data)))
	}
}

// testExpectAnchored is [testAskAnchored] for the engine.
//
//dictgen:inline
func testExpectAnchored(engine *automaton.Matcher, data []byte, add func(answer string)) {
	if Plan.HasLookup {
		add(fmt.Sprint(engine.Lookup(data)))
	}
	if Plan.HasPrefix {
		add(testFound(engine.Prefix(data)))
	}
	if Plan.HasSuffix {
		add(testFound(engine.Suffix(data)))
	}
}

// testExpectParts is [testAskParts] for the engine.
//
//dictgen:inline
func testExpectParts(engine *automaton.Matcher, data []byte, add func(answer string)) {
	if Plan.HasIsPrefix {
		add(fmt.Sprint(engine.IsPrefix(data)))
	}
	if Plan.HasIsSuffix {
		add(fmt.Sprint(engine.IsSuffix(data)))
	}
	if Plan.HasIsFactor {
		add(fmt.Sprint(engine.IsFactor(data)))
	}
	if Plan.HasIsSubsequence {
		add(fmt.Sprint(engine.IsSubsequence(data)))
	}
}

// testExpectRest is [testAskRest] for the engine.
//
//dictgen:inline
func testExpectRest(engine *automaton.Matcher, data []byte, add func(answer string)) {
	if Plan.HasComplete {
		add(fmt.Sprint(slices.Collect(engine.Complete(data))))
	}
	if Plan.HasContaining {
		add(fmt.Sprint(engine.Containing(data)))
	}
	if Plan.HasReplaceWriter {
		add(testReplace(engine, data))
	}
}

func testConvert(m automaton.Match) occurrence.Match {
	if Plan.HasErrors {
		return occurrence.Match{Pattern: m.Pattern, Start: m.Start, End: m.End, Errors: m.Errors}
	}
	return occurrence.Match{Pattern: m.Pattern, Start: m.Start, End: m.End}
}

func testFound(m automaton.Match, ok bool) string { return fmt.Sprint(testConvert(m), ok) }

func testAll(engine *automaton.Matcher, data []byte) string {
	var all []occurrence.Match
	for m := range engine.All(data) {
		all = append(all, testConvert(m))
	}
	return fmt.Sprint(all)
}

func testReplace(engine *automaton.Matcher, data []byte) string {
	return string(engine.Replace(data, func(m automaton.Match) string { return testShow(testConvert(m)) }))
}
