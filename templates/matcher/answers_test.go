package matcher

import (
	"fmt"
	"iter"
	"slices"
	"testing"

	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

// testAnswers returns what each method gives for text. It calls each in
// two ways, which must agree.
func testAnswers(t *testing.T, text string) (answers []string) {
	both := func(method, one, other string) {
		if one != other {
			t.Fatalf("%s(%.200q) is %.200q one way and %.200q the other", method, text, one, other)
		}
		answers = append(answers, one)
	}
	var m api.Matcher
	data := []byte(text)
	testAskWhole(t, m, text, data, both)
	testAskBrief(m, text, data, both)
	testAskAnchored(m, text, data, both)
	testAskParts(m, text, data, both)
	testAskRest(t, m, text, data, both)
	return answers
}

// testAskWhole calls the methods that report on the whole of a text.
//
//dictgen:inline
func testAskWhole(t *testing.T, m api.Matcher, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasAll {
		both("All", testYielded(t, m.All(data)), fmt.Sprint(slices.Collect(m.AllString(text))))
	}
	if Plan.HasScan {
		both("Scan", testScan(t, data, 1+len(data)), testScan(t, data, 1+len(data)/256))
	}
	if Plan.HasReplace {
		both("Replace", string(m.Replace(data, testShow)), m.ReplaceString(text, testShow))
	}
	if Plan.HasWhich {
		var set, second selection.Set
		m.Which(data, &set)
		m.WhichString(text, &second)
		both("Which", testMembers(t, &set), fmt.Sprint(slices.Collect(second.All())))
	}
	if Plan.HasMask {
		both("Mask", string(m.Mask(data, '•')), m.MaskString(text, '•'))
	}
}

// testAskBrief calls the searches that give one result.
//
//dictgen:inline
func testAskBrief(m api.Matcher, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasCount {
		both("Count", fmt.Sprint(m.Count(data)), fmt.Sprint(m.CountString(text)))
	}
	if Plan.HasFind {
		both("Find", fmt.Sprint(m.Find(data)), fmt.Sprint(m.FindString(text)))
	}
	if Plan.HasClassify {
		both("Classify", fmt.Sprint(m.Classify(data)), fmt.Sprint(m.ClassifyString(text)))
	}
	if Plan.HasContains {
		both("Contains", fmt.Sprint(m.Contains(data)), fmt.Sprint(m.ContainsString(text)))
	}
}

// testAskAnchored calls the methods that look at the ends of a text.
//
//dictgen:inline
func testAskAnchored(m api.Matcher, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasLookup {
		both("Lookup", fmt.Sprint(m.Lookup(data)), fmt.Sprint(m.LookupString(text)))
	}
	if Plan.HasPrefix {
		both("Prefix", fmt.Sprint(m.Prefix(data)), fmt.Sprint(m.PrefixString(text)))
	}
	if Plan.HasSuffix {
		both("Suffix", fmt.Sprint(m.Suffix(data)), fmt.Sprint(m.SuffixString(text)))
	}
}

// testAskParts calls the methods that say whether a text is part of a pattern.
//
//dictgen:inline
func testAskParts(m api.Matcher, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasIsPrefix {
		both("IsPrefix", fmt.Sprint(m.IsPrefix(data)), fmt.Sprint(m.IsPrefixString(text)))
	}
	if Plan.HasIsSuffix {
		both("IsSuffix", fmt.Sprint(m.IsSuffix(data)), fmt.Sprint(m.IsSuffixString(text)))
	}
	if Plan.HasIsFactor {
		both("IsFactor", fmt.Sprint(m.IsFactor(data)), fmt.Sprint(m.IsFactorString(text)))
	}
	if Plan.HasIsSubsequence {
		both("IsSubsequence", fmt.Sprint(m.IsSubsequence(data)), fmt.Sprint(m.IsSubsequenceString(text)))
	}
}

// testAskRest calls the other methods.
//
//dictgen:inline
func testAskRest(t *testing.T, m api.Matcher, text string, data []byte, both func(method, one, other string)) {
	if Plan.HasComplete {
		both("Complete", testYielded(t, m.Complete(data)), fmt.Sprint(slices.Collect(m.CompleteString(text))))
	}
	if Plan.HasContaining {
		var holders, again selection.Set
		m.Containing(data, &holders)
		m.ContainingString(text, &again)
		both("Containing", testMembers(t, &holders), fmt.Sprint(slices.Collect(again.All())))
	}
	if Plan.HasReplaceWriter {
		both("ReplaceWriter", testWrite(t, data, 1+len(data)), testWrite(t, data, 1+len(data)/256))
	}
}

// testSubmatch returns the groups of a match, after a number that both forms must leave in their place.
func testSubmatch(t *testing.T, text string, match occurrence.Match) string {
	var m api.Matcher
	one, other := m.Submatch([]int{-2}, []byte(text), match), m.SubmatchString([]int{-2}, text, match)
	if !slices.Equal(one, other) {
		t.Fatalf("Submatch(%.200q, %v) is %v one way and %v the other", text, match, one, other)
	}
	return fmt.Sprint(one)
}

func testShow(match occurrence.Match) string { return fmt.Sprint(match) }

// testYielded returns all that a sequence yields, having checked that it can be stopped.
func testYielded[V int | occurrence.Match](t *testing.T, sequence iter.Seq[V]) string {
	all := slices.Collect(sequence)
	testStops(t, len(all), sequence)
	return fmt.Sprint(all)
}

// testStops stops a sequence of some length at its first, middle and last values.
func testStops[V int | occurrence.Match](t *testing.T, length int, sequence iter.Seq[V]) {
	for _, stop := range []int{min(length, 1), (length + 1) / 2, length} {
		seen := 0
		sequence(func(V) bool {
			seen++
			return seen < stop
		})
		if seen != stop {
			t.Fatalf("a loop that ends after %d of %d values is given %d", stop, length, seen)
		}
	}
}

// testMembers returns those of a set, having checked its other methods against them.
func testMembers(t *testing.T, set *selection.Set) string {
	members := slices.Collect(set.All())
	tried := []int{-1, 0, 1 << 30}
	for _, member := range members {
		tried = append(tried, member, member+1, member|63+1)
	}
	for _, number := range tried {
		if _, want := slices.BinarySearch(members, number); set.Has(number) != want || set.Len() != len(members) {
			t.Fatalf("Len or Has(%d) is wrong for the set %v", number, members)
		}
	}
	return testYielded(t, set.All())
}
