package matcher

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

// testEdit makes several edits, and compares each result with the engine on the edited list.
func testEdit(t *testing.T) {
	var m api.Matcher
	for i, choice := range testChoices(m.Len(), len(testRecorded.added))[:3] {
		t.Run([]string{"usual", "unusual", "removal"}[i], func(t *testing.T) {
			if len(testRecorded.edited[i].entries) == 0 {
				t.Skip("the generic engine has no answers for an empty list")
			}
			e, err := m.Edit(testPatternsOf(choice[m.Len():]), testRecorded.removed)
			if err != nil {
				t.Fatal(err)
			}
			testEdited(t, e, choice, testRecorded.edited[i])
			if Plan.HasLabels {
				for i := range m.Len() {
					if e.Label(i) != m.Label(i) {
						t.Fatalf("the edit changes label %d", i)
					}
				}
			}
		})
	}
	for _, bad := range testRecorded.refused {
		if _, err := m.Edit([]string{m.Pattern(0), bad}, nil); !strings.HasPrefix(fmt.Sprint(err), fmt.Sprintf("pattern %d: ", m.Len()+1)) {
			t.Errorf("adding %q gives the error %v, want one with its number", bad, err)
		}
		if !Plan.Regexps {
			if _, err := m.Edit(nil, []string{bad}); err == nil {
				t.Errorf("removing %q gives no error", bad)
			}
		}
	}
}

// testFor compares the matchers for several lists with the engine on each.
func testFor(t *testing.T) {
	var m api.Matcher
	for i, choice := range testChoices(m.Len(), len(testRecorded.added))[3:] {
		t.Run([]string{"same", "changed", "other"}[i], func(t *testing.T) {
			e, err := m.For(testPatternsOf(choice))
			if err != nil {
				t.Fatal(err)
			}
			testEdited(t, e, choice, testRecorded.edited[3+i])
		})
	}
	for _, bad := range testRecorded.refused {
		if _, err := m.For([]string{m.Pattern(0), bad}); !strings.HasPrefix(fmt.Sprint(err), "pattern 1: ") {
			t.Errorf("a list with %q gives the error %v, want one for pattern 1", bad, err)
		}
	}
}

func testPatternsOf(choice []int) (list []string) {
	for _, number := range choice {
		list = append(list, testPattern(number))
	}
	return list
}

// testPattern returns a pattern by its place among the compiled ones and then the added ones.
func testPattern(number int) string {
	var m api.Matcher
	if number < m.Len() {
		return m.Pattern(number)
	}
	return testRecorded.added[number-m.Len()]
}

// testEdited checks a matcher whose list is a choice among those patterns.
func testEdited(t *testing.T, e *api.Edited, choice []int, want testEditedRecording) {
	if e.Len() != len(choice) {
		t.Fatalf("Len() = %d, want %d", e.Len(), len(choice))
	}
	for i, number := range choice {
		if e.Pattern(i) != testPattern(number) {
			t.Fatalf("Pattern(%d) = %.200q, want %.200q", i, e.Pattern(i), testPattern(number))
		}
	}
	if uint32(testDigest(testEditedEntries(e, want.entries[1:]))) != want.entries[0] {
		t.Errorf("the labels or groups of the patterns %v are not the recorded ones", want.entries[1:])
	}
	if Plan.HasValues {
		testEditedValues(t, e, choice, want.entries[1:])
	}
	if Plan.EditsTexts {
		last := len(want.answers) - 1
		for i, digest := range want.answers[:last] {
			texts := testEditTexts(testRecorded.editTexts, i, testRecorded.editLength)
			var answers []string
			for _, text := range texts {
				answers = append(answers, testEditedAnswers(t, e, text)...)
			}
			if uint32(testDigest(answers)) != digest {
				t.Fatalf("the answers for %.200q are not the recorded ones: %.200q", texts, answers)
			}
		}
		answers := func(text string) []string { return testEditedAnswers(t, e, text) }
		if uint32(testMixedDigest(testRecorded.editTexts, testRecorded.editMixed, Plan.MixedLength, answers)) != want.answers[last] {
			t.Errorf("the answers for %d texts of damaged samples are not the recorded ones", testRecorded.editMixed)
		}
	}
	if Plan.HasSubmatch {
		for n := range slices.Chunk(want.submatches, 6) {
			text := testVariants(testRecorded.editTexts, int(n[0]))[n[1]]
			match := occurrence.Match{Pattern: int(n[2]), Start: int(n[3]), End: int(n[4])}
			one, other := e.Submatch([]int{-2}, []byte(text), match), e.SubmatchString([]int{-2}, text, match)
			if !slices.Equal(one, other) || uint32(testSum([]byte(fmt.Sprint(one)))) != n[5] {
				t.Fatalf("the groups of %v in %.200q are not the recorded ones: %v and %v", match, text, one, other)
			}
		}
	}
}

// testEditedEntries returns what e knows of some of its patterns.
func testEditedEntries(e *api.Edited, numbers []uint32) (entries []string) {
	for _, number := range numbers {
		i := int(number)
		entries = append(entries, e.Pattern(i))
		if Plan.HasLabels {
			entries = append(entries, e.Label(i))
		}
		if Plan.HasLabelLists {
			entries = append(entries, fmt.Sprintf("%x", slices.Collect(e.Labels(i))))
		}
		if Plan.HasSubmatch {
			entries = append(entries, fmt.Sprint(e.SubexpIndex(i, "digits"), e.SubexpIndex(i, testRecorded.groupNames[len(testRecorded.groupNames)-1])))
		}
	}
	return entries
}

func testEditedValues(t *testing.T, e *api.Edited, choice []int, numbers []uint32) {
	var m api.Matcher
	for _, i := range numbers {
		want := Plan.Values[""] // the zero value
		if choice[i] < m.Len() {
			want = m.Value(choice[i])
		}
		if got, want := fmt.Sprintf("%#v", e.Value(int(i))), fmt.Sprintf("%#v", want); got != want {
			t.Fatalf("Value(%d) = %.200s, want %.200s", i, got, want)
		}
	}
}

// testEditedAnswers is [testAnswers] for an edited matcher.
func testEditedAnswers(t *testing.T, e *api.Edited, text string) (answers []string) {
	both := func(method, one, other string) {
		if one != other {
			t.Fatalf("%s(%.200q) is %.200q one way and %.200q the other", method, text, one, other)
		}
		answers = append(answers, one)
	}
	data := []byte(text)
	testAskEditedWhole(t, e, text, data, both)
	testAskEditedBrief(e, text, data, both)
	testAskEditedRest(t, e, text, data, both)
	return answers
}

// testAskEditedWhole calls the methods that report on the whole of a text.
//
//dictgen:inline
func testAskEditedWhole(t *testing.T, e *api.Edited, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasAll {
		both("All", testYielded(t, e.All(data)), fmt.Sprint(slices.Collect(e.AllString(text))))
	}
	if Plan.HasScan {
		both("Scan", testScanned(t, e.Scan(testPieces(data, 1+len(data)))), testScanned(t, e.Scan(testPieces(data, 1+len(data)/256))))
	}
	if Plan.HasReplace {
		both("Replace", string(e.Replace(data, testShow)), e.ReplaceString(text, testShow))
	}
	if Plan.HasWhich {
		var set, second selection.Set
		e.Which(data, &set)
		e.WhichString(text, &second)
		both("Which", testMembers(t, &set), fmt.Sprint(slices.Collect(second.All())))
	}
	if Plan.HasMask {
		both("Mask", string(e.Mask(data, '•')), e.MaskString(text, '•'))
	}
}

// testAskEditedBrief calls the searches that give one result.
//
//dictgen:inline
func testAskEditedBrief(e *api.Edited, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasCount {
		both("Count", fmt.Sprint(e.Count(data)), fmt.Sprint(e.CountString(text)))
	}
	if Plan.HasFind {
		both("Find", fmt.Sprint(e.Find(data)), fmt.Sprint(e.FindString(text)))
	}
	if Plan.HasClassify {
		both("Classify", fmt.Sprint(e.Classify(data)), fmt.Sprint(e.ClassifyString(text)))
	}
	if Plan.HasContains {
		both("Contains", fmt.Sprint(e.Contains(data)), fmt.Sprint(e.ContainsString(text)))
	}
}

// testAskEditedRest calls the other methods.
//
//dictgen:inline
func testAskEditedRest(t *testing.T, e *api.Edited, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasLookup {
		both("Lookup", fmt.Sprint(e.Lookup(data)), fmt.Sprint(e.LookupString(text)))
	}
	if Plan.HasPrefix {
		both("Prefix", fmt.Sprint(e.Prefix(data)), fmt.Sprint(e.PrefixString(text)))
	}
	if Plan.HasSuffix {
		both("Suffix", fmt.Sprint(e.Suffix(data)), fmt.Sprint(e.SuffixString(text)))
	}
	if Plan.HasReplaceWriter {
		var whole, pieces strings.Builder
		testFeed(t, e.ReplaceWriter(&whole, testShow), data, 1+len(data))
		testFeed(t, e.ReplaceWriter(&pieces, testShow), data, 1+len(data)/256)
		both("ReplaceWriter", whole.String(), pieces.String())
	}
}
