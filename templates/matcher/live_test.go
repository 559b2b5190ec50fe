package matcher

import (
	"fmt"
	"slices"
	"testing"

	"github.com/dictgen/dictgen/automaton"
)

// FuzzDictLive compares Dict with the generic engine on any text.
func FuzzDictLive(f *testing.F) {
	if embedded {
		dictTestDataFiles(f)
	}
	var listed []string
	if hasNumbers {
		for i := range (DictMatcher{}).Len() {
			listed = append(listed, DictMatcher{}.Pattern(i))
		}
	} else {
		listed = dictTestRecorded.patterns
	}
	options := engineOptions
	if hasAllow {
		options.Allow = dictTestRecorded.allowed
	}
	engine, err := automaton.New(listed, options)
	if err != nil {
		f.Fatal(err)
	}
	for _, sample := range dictTestRecorded.samples {
		f.Add(sample)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if got, want := dictTestAnswers(t, text), dictTestExpected(engine, []byte(text)); !slices.Equal(got, want) {
			t.Errorf("on %q:\ngot  %q\nwant %q", text, got, want)
		}
	})
}

// dictTestExpected is dictTestAnswers for the engine.
func dictTestExpected(engine *automaton.Matcher, data []byte) (answers []string) {
	if hasAll {
		answers = append(answers, dictTestAll(engine, data))
	}
	if streams {
		answers = append(answers, dictTestAll(engine, data))
	}
	if hasReplace {
		answers = append(answers, dictTestReplace(engine, data))
	}
	if hasWhich {
		answers = append(answers, fmt.Sprint(engine.Which(data)))
	}
	if hasMask {
		answers = append(answers, string(engine.Mask(data, '•')))
	}
	if hasCount {
		answers = append(answers, fmt.Sprint(engine.Count(data)))
	}
	if hasFind {
		answers = append(answers, dictTestFound(engine.Find(data)))
	}
	if hasContains {
		answers = append(answers, fmt.Sprint(engine.Contains(data)))
	}
	if hasLookup {
		answers = append(answers, fmt.Sprint(engine.Lookup(data)))
	}
	if hasPrefix {
		answers = append(answers, dictTestFound(engine.Prefix(data)))
	}
	if hasSuffix {
		answers = append(answers, dictTestFound(engine.Suffix(data)))
	}
	if hasIsPrefix {
		answers = append(answers, fmt.Sprint(engine.IsPrefix(data)))
	}
	if hasIsSuffix {
		answers = append(answers, fmt.Sprint(engine.IsSuffix(data)))
	}
	if hasIsFactor {
		answers = append(answers, fmt.Sprint(engine.IsFactor(data)))
	}
	if hasIsSubsequence {
		answers = append(answers, fmt.Sprint(engine.IsSubsequence(data)))
	}
	if hasComplete {
		answers = append(answers, fmt.Sprint(slices.Collect(engine.Complete(data))))
	}
	if hasContaining {
		answers = append(answers, fmt.Sprint(engine.Containing(data)))
	}
	if streams && hasReplace {
		answers = append(answers, dictTestReplace(engine, data))
	}
	return answers
}

func dictTestConvert(m automaton.Match) DictMatch {
	return DictMatch{Pattern: m.Pattern, Start: m.Start, End: m.End, Errors: counted(m.Errors)}
}

func dictTestFound(m automaton.Match, ok bool) string { return fmt.Sprint(dictTestConvert(m), ok) }

func dictTestAll(engine *automaton.Matcher, data []byte) string {
	var all []DictMatch
	for m := range engine.All(data) {
		all = append(all, dictTestConvert(m))
	}
	return fmt.Sprint(all)
}

func dictTestReplace(engine *automaton.Matcher, data []byte) string {
	return string(engine.Replace(data, func(m automaton.Match) string { return dictTestShow(dictTestConvert(m)) }))
}
