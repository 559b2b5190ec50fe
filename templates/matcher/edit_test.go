package matcher

import (
	"fmt"
	"slices"
	"testing"
)

// dictTestEdit adds a pattern and removes one, and compares the result with the engine on the edited list.
func dictTestEdit(t *testing.T) {
	var m DictMatcher
	added, removed := dictTestRecorded.added, dictTestRecorded.removed
	e, err := m.Edit(added, removed)
	if err != nil {
		t.Fatal(err)
	}
	if e.Len() != m.Len()+1 || e.Pattern(m.Len()) != added[0] {
		t.Fatalf("the edited list does not end in %q", added[0])
	}
	for i := range m.Len() {
		if e.Pattern(i) != m.Pattern(i) || hasLabels && e.Label(i) != m.Label(i) ||
			hasValues && fmt.Sprintf("%#v", e.Value(i)) != fmt.Sprintf("%#v", m.Value(i)) {
			t.Fatalf("the edit changes entry %d", i)
		}
	}
	if editsTexts {
		for i, want := range dictTestRecorded.editAnswers {
			texts := dictTestVariants(dictTestRecorded.editTexts, i)
			var answers []string
			for _, text := range texts {
				answers = append(answers, dictTestEditedAnswers(t, e, text)...)
			}
			if uint32(dictTestDigest(answers)) != want {
				t.Fatalf("with %q added and %.200q removed, the answers for %.200q are not the recorded ones: %.200q", added, removed, texts, answers)
			}
		}
	}
}

// dictTestEditedAnswers is dictTestAnswers for an edited matcher.
func dictTestEditedAnswers(t *testing.T, e *DictEdited, text string) (answers []string) {
	both := func(method, one, other string) {
		if one != other {
			t.Fatalf("after the edit, %s(%.200q) is %.200q one way and %.200q the other", method, text, one, other)
		}
		answers = append(answers, one)
	}
	data := []byte(text)
	if hasAll {
		both("All", fmt.Sprint(slices.Collect(e.All(data))), fmt.Sprint(slices.Collect(e.AllString(text))))
	}
	if hasReplace {
		both("Replace", string(e.Replace(data, dictTestShow)), e.ReplaceString(text, dictTestShow))
	}
	if hasMask {
		both("Mask", string(e.Mask(data, '•')), e.MaskString(text, '•'))
	}
	if hasCount {
		both("Count", fmt.Sprint(e.Count(data)), fmt.Sprint(e.CountString(text)))
	}
	if hasFind {
		both("Find", fmt.Sprint(e.Find(data)), fmt.Sprint(e.FindString(text)))
	}
	if hasContains {
		both("Contains", fmt.Sprint(e.Contains(data)), fmt.Sprint(e.ContainsString(text)))
	}
	if hasLookup {
		both("Lookup", fmt.Sprint(e.Lookup(data)), fmt.Sprint(e.LookupString(text)))
	}
	if hasPrefix {
		both("Prefix", fmt.Sprint(e.Prefix(data)), fmt.Sprint(e.PrefixString(text)))
	}
	if hasSuffix {
		both("Suffix", fmt.Sprint(e.Suffix(data)), fmt.Sprint(e.SuffixString(text)))
	}
	return answers
}
