package matcher

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

// testEach tries every pattern as a text. One that gets a wrong answer
// spoils the digests of its three groups, and is found where they cross.
func testEach(t *testing.T) {
	listed := testListedPatterns(t)
	want := testRecorded.groups
	base := len(want) / 3
	got := testGroupDigests(len(listed), base, func(i int) string { return testOwnAnswers(t, listed[i]) })
	if slices.Equal(got, want) {
		return
	}
	var suspects []string
	for i, pattern := range listed {
		if g := testGroups(i, base); got[g[0]] != want[g[0]] && got[g[1]] != want[g[1]] && got[g[2]] != want[g[2]] {
			suspects = append(suspects, fmt.Sprintf("pattern %d, %.200q, gives %.200q", i, pattern, testOwnAnswers(t, pattern)))
		}
	}
	t.Errorf("an answer is not the recorded one; suspects (%d):\n%s", len(suspects), strings.Join(suspects[:min(len(suspects), 30)], "\n"))
}

func testListedPatterns(t *testing.T) (listed []string) {
	switch {
	case Plan.Regexps:
		return testRecorded.examples
	case Plan.Numbered:
		for i := range (api.Matcher{}).Len() {
			listed = append(listed, api.Matcher{}.Pattern(i))
		}
		return listed
	case Plan.ReadsList:
		data, err := os.ReadFile(Plan.PlainList)
		if os.IsNotExist(err) {
			t.Skip("the list did not come with this package")
		} else if err != nil {
			t.Fatal(err)
		} else if testListDigest(data) != testRecorded.lists[0] {
			if Plan.LogsStale {
				t.Skip("the list has changed, so it does not say what was generated")
			} else {
				t.Fatal("the list has changed; run go generate")
			}
		}
		return strings.Split(strings.TrimSuffix(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n"), "\n")
	default:
		return testRecorded.patterns
	}
}

// testOwnAnswers returns the answers of the first method, and of any Lookup, for a pattern.
func testOwnAnswers(t *testing.T, text string) string {
	if Plan.Stems {
		text = testCutStars(text, Plan.Wildcards)
	}
	if Plan.Wildcards {
		text = testInstance(text)
	}
	if Plan.Regexps {
		if testRecorded.rough {
			return fmt.Sprint(testFinds(t, text))
		}
	}
	return testTextAnswers(t, text)
}

// testTextAnswers is [testOwnAnswers] for the text that a pattern stands for.
//
//dictgen:inline
func testTextAnswers(t *testing.T, text string) string {
	var m api.Matcher
	var answer string
	if Plan.HasComplete {
		answer = fmt.Sprint(testFirstCompletion(text))
	}
	if Plan.HasLookup {
		answer += fmt.Sprint(m.LookupString(text))
	}
	if Plan.HasErrors {
		if testRecorded.rough {
			return answer + fmt.Sprint(testFinds(t, text))
		}
	}
	return testAddFirstAnswer(t, m, text, answer)
}

// testAddFirstAnswer returns answer followed by the first method's.
//
//dictgen:inline
func testAddFirstAnswer(t *testing.T, m api.Matcher, text string, answer string) string {
	switch {
	case Plan.HasAll:
		return answer + fmt.Sprint(slices.Collect(m.AllString(text)))
	case Plan.HasScan:
		return answer + testScan(t, []byte(text), 1+len(text))
	case Plan.HasReplace:
		return answer + m.ReplaceString(text, testShow)
	case Plan.HasWhich:
		var set selection.Set
		m.WhichString(text, &set)
		return answer + fmt.Sprint(slices.Collect(set.All()))
	case Plan.HasMask:
		return answer + m.MaskString(text, '•')
	default:
		return testAddBriefAnswer(m, text, answer)
	}
}

// testAddBriefAnswer is [testAddFirstAnswer] for a method that gives one result.
//
//dictgen:inline
func testAddBriefAnswer(m api.Matcher, text string, answer string) string {
	if Plan.ClassifiesFirst {
		match, ok := m.ClassifyString(text)
		return answer + fmt.Sprint(match.Pattern, ok)
	}
	return answer + fmt.Sprint(Plan.FirstMethod(text))
}

// testFinds reports whether the first method finds anything in text.
func testFinds(t *testing.T, text string) bool {
	var m api.Matcher
	switch {
	case Plan.HasAll:
		return slices.Collect(m.AllString(text)) != nil
	case Plan.HasScan:
		return testScan(t, []byte(text), 1+len(text)) != "[]"
	case Plan.HasReplace:
		return m.ReplaceString(text, func(occurrence.Match) string { return "" }) != text
	case Plan.HasWhich:
		var set selection.Set
		m.WhichString(text, &set)
		return set.Len() > 0
	case Plan.HasMask:
		return m.MaskString(text, '*') != m.MaskString(text, '#')
	default:
		return testFindsBriefly(m, text)
	}
}

// testFindsBriefly is [testFinds] for a method that gives one result.
//
//dictgen:inline
func testFindsBriefly(m api.Matcher, text string) bool {
	if Plan.HasCount {
		return m.CountString(text) > 0
	}
	return strings.HasSuffix(fmt.Sprint(Plan.FirstMethod(text)), "true")
}

// testFirstCompletion returns the first pattern that starts with text, or -1.
func testFirstCompletion(text string) int {
	for pattern := range (api.Matcher{}).CompleteString(text) {
		return pattern
	}
	return -1
}

func testComplete(text string) bool { return testFirstCompletion(text) >= 0 }

func testContaining(text string) bool {
	var set selection.Set
	api.Matcher{}.ContainingString(text, &set)
	return set.Len() > 0
}
