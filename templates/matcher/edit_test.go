package matcher

import (
	"slices"
	"testing"
)

// dictTestEdit checks that an empty edit changes no answer, and that a pattern which is removed and added again gets a new number.
func dictTestEdit(t *testing.T) {
	var m DictMatcher
	first := []string{m.Pattern(0)}
	same, err := m.Edit(nil, nil)
	moved, otherErr := m.Edit(first, first)
	if err != nil || otherErr != nil || same.Len() != m.Len() || moved.Pattern(m.Len()) != first[0] {
		t.Fatalf("Edit gives the wrong patterns, or the errors %v and %v", err, otherErr)
	}
	if hasLookup {
		text := first[0]
		if cutsStars {
			text = dictTestCutStars(text, false)
		}
		if _, found := m.LookupString(text); found {
			if number, _ := moved.LookupString(text); sharesTexts && number < 1 || !sharesTexts && number != m.Len() {
				t.Errorf("pattern 0, removed and added, has number %d", number)
			}
		}
	}
	if hasAll || hasContains || hasMask {
		for i := range dictTestRecorded.samples {
			for _, text := range dictTestVariants(dictTestRecorded.samples, i) {
				if hasAll && !slices.Equal(slices.Collect(same.AllString(text)), slices.Collect(m.AllString(text))) ||
					hasContains && moved.ContainsString(text) != m.ContainsString(text) || hasMask && moved.MaskString(text, '*') != m.MaskString(text, '*') {
					t.Fatalf("an edit that keeps the patterns changes an answer for %.200q", text)
				}
			}
		}
	}
}
