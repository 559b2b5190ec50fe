package matcher

import (
	"fmt"
	"slices"
	"testing"

	"github.com/dictgen/dictgen/templates/internal/api"
)

// testEdit adds a pattern and removes one, and compares the result with the engine on the edited list.
func testEdit(t *testing.T) {
	var m api.Matcher
	added, removed := testRecorded.added, testRecorded.removed
	e, err := m.Edit(added, removed)
	if err != nil {
		t.Fatal(err)
	}
	if e.Len() != m.Len()+1 || e.Pattern(m.Len()) != added[0] {
		t.Fatalf("the edited list does not end in %q", added[0])
	}
	for i := range m.Len() {
		if e.Pattern(i) != m.Pattern(i) || Plan.HasLabels && e.Label(i) != m.Label(i) ||
			Plan.HasValues && fmt.Sprintf("%#v", e.Value(i)) != fmt.Sprintf("%#v", m.Value(i)) {
			t.Fatalf("the edit changes entry %d", i)
		}
	}
	if Plan.EditsTexts {
		for i, want := range testRecorded.editAnswers {
			texts := testVariants(testRecorded.editTexts, i)
			var answers []string
			for _, text := range texts {
				answers = append(answers, testEditedAnswers(t, e, text)...)
			}
			if uint32(testDigest(answers)) != want {
				t.Fatalf("with %q added and %.200q removed, the answers for %.200q are not the recorded ones: %.200q", added, removed, texts, answers)
			}
		}
	}
}

// testEditedAnswers is [testAnswers] for an edited matcher.
func testEditedAnswers(t *testing.T, e *api.Edited, text string) (answers []string) {
	both := func(method, one, other string) {
		if one != other {
			t.Fatalf("after the edit, %s(%.200q) is %.200q one way and %.200q the other", method, text, one, other)
		}
		answers = append(answers, one)
	}
	data := []byte(text)
	testAskEditedWhole(e, text, data, both)
	testAskEditedBrief(e, text, data, both)
	return answers
}

// testAskEditedWhole calls the methods that report on the whole of a text.
//
//dictgen:inline
func testAskEditedWhole(e *api.Edited, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasAll {
		both("All", fmt.Sprint(slices.Collect(e.All(data))), fmt.Sprint(slices.Collect(e.AllString(text))))
	}
	if Plan.HasReplace {
		both("Replace", string(e.Replace(data, testShow)), e.ReplaceString(text, testShow))
	}
	if Plan.HasMask {
		both("Mask", string(e.Mask(data, '•')), e.MaskString(text, '•'))
	}
	if Plan.HasCount {
		both("Count", fmt.Sprint(e.Count(data)), fmt.Sprint(e.CountString(text)))
	}
}

// testAskEditedBrief calls those that give one match at most.
//
//dictgen:inline
func testAskEditedBrief(e *api.Edited, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasFind {
		both("Find", fmt.Sprint(e.Find(data)), fmt.Sprint(e.FindString(text)))
	}
	if Plan.HasContains {
		both("Contains", fmt.Sprint(e.Contains(data)), fmt.Sprint(e.ContainsString(text)))
	}
	if Plan.HasLookup {
		both("Lookup", fmt.Sprint(e.Lookup(data)), fmt.Sprint(e.LookupString(text)))
	}
	if Plan.HasPrefix {
		both("Prefix", fmt.Sprint(e.Prefix(data)), fmt.Sprint(e.PrefixString(text)))
	}
	if Plan.HasSuffix {
		both("Suffix", fmt.Sprint(e.Suffix(data)), fmt.Sprint(e.SuffixString(text)))
	}
}
