package matcher

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

// dictTestEach tries every pattern as a text. One that gets a wrong answer
// spoils the digests of its three groups, and is found where they cross.
func dictTestEach(t *testing.T) {
	listed := dictTestListedPatterns(t)
	want := dictTestRecorded.groups
	base := len(want) / 3
	got := dictTestGroupDigests(len(listed), base, func(i int) string { return dictTestProbe(t, listed[i]) })
	if slices.Equal(got, want) {
		return
	}
	var suspects []string
	for i, pattern := range listed {
		if g := dictTestGroups(i, base); got[g[0]] != want[g[0]] && got[g[1]] != want[g[1]] && got[g[2]] != want[g[2]] {
			suspects = append(suspects, fmt.Sprintf("pattern %d, %.200q, gives %.200q", i, pattern, dictTestProbe(t, pattern)))
		}
	}
	t.Errorf("an answer is not the recorded one; suspects (%d):\n%s", len(suspects), strings.Join(suspects[:min(len(suspects), 30)], "\n"))
}

func dictTestListedPatterns(t *testing.T) (listed []string) {
	switch {
	case regexps:
		return dictTestRecorded.examples
	case hasNumbers:
		for i := range (DictMatcher{}).Len() {
			listed = append(listed, DictMatcher{}.Pattern(i))
		}
		return listed
	case readsList:
		data, err := os.ReadFile(plainList)
		if os.IsNotExist(err) {
			t.Skip("the list did not come with this package")
		} else if err != nil {
			t.Fatal(err)
		} else if dictTestListDigest(data) != dictTestRecorded.lists[0] {
			t.Fatal("the list has changed; run go generate")
		}
		return strings.Split(strings.TrimSuffix(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n"), "\n")
	default:
		return dictTestRecorded.patterns
	}
}

// dictTestProbe returns the answers of the first method, and of any Lookup, for a pattern.
func dictTestProbe(t *testing.T, text string) (answer string) {
	var m DictMatcher
	if cutsStars {
		text = dictTestCutStars(text, spellsWildcards)
	}
	if spellsWildcards {
		text = dictTestInstance(text)
	}
	if regexps {
		if dictTestRecorded.rough {
			return fmt.Sprint(dictTestFinds(t, text))
		}
	}
	if hasComplete {
		answer = fmt.Sprint(dictTestFirstCompletion(m, text))
	}
	if hasLookup {
		answer += fmt.Sprint(m.LookupString(text))
	}
	if hasErrors {
		if dictTestRecorded.rough {
			return answer + fmt.Sprint(dictTestFinds(t, text))
		}
	}
	switch {
	case hasAll:
		return answer + fmt.Sprint(slices.Collect(m.AllString(text)))
	case streams:
		return answer + dictTestScan(t, []byte(text), 1+len(text))
	case hasReplace:
		return answer + m.ReplaceString(text, dictTestShow)
	case hasWhich:
		var set DictSet
		m.WhichString(text, &set)
		return answer + fmt.Sprint(slices.Collect(set.All()))
	case hasMask:
		return answer + m.MaskString(text, '•')
	default:
		return answer + fmt.Sprint(leadCall(text))
	}
}

// dictTestFinds reports whether the first method finds anything in text.
func dictTestFinds(t *testing.T, text string) bool {
	var m DictMatcher
	switch {
	case hasAll:
		return slices.Collect(m.AllString(text)) != nil
	case streams:
		return dictTestScan(t, []byte(text), 1+len(text)) != "[]"
	case hasReplace:
		return m.ReplaceString(text, func(DictMatch) string { return "" }) != text
	case hasWhich:
		var set DictSet
		m.WhichString(text, &set)
		return set.Len() > 0
	case hasMask:
		return m.MaskString(text, '*') != m.MaskString(text, '#')
	case hasCount:
		return m.CountString(text) > 0
	default:
		return strings.HasSuffix(fmt.Sprint(leadCall(text)), "true")
	}
}

// dictTestFirstCompletion returns the first pattern that starts with text, or -1.
func dictTestFirstCompletion(m DictMatcher, text string) int {
	for pattern := range m.CompleteString(text) {
		return pattern
	}
	return -1
}

func dictTestComplete(m DictMatcher, text string) bool { return dictTestFirstCompletion(m, text) >= 0 }

func dictTestContaining(m DictMatcher, text string) bool {
	var set DictSet
	m.ContainingString(text, &set)
	return set.Len() > 0
}
