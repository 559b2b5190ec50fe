package matcher

import (
	"bytes"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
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
		both("All", fmt.Sprint(slices.Collect(m.All(data))), fmt.Sprint(slices.Collect(m.AllString(text))))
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
		found := slices.Collect(set.All())
		both("Which", fmt.Sprint(found), fmt.Sprint(slices.Collect(second.All())))
		if set.Len() != len(found) || set.Has(0) != slices.Contains(found, 0) || len(found) > 0 && !set.Has(found[0]) {
			t.Fatalf("Len or Has is wrong for the set %v", found)
		}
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
		both("Complete", fmt.Sprint(slices.Collect(m.Complete(data))), fmt.Sprint(slices.Collect(m.CompleteString(text))))
	}
	if Plan.HasContaining {
		var holders, again selection.Set
		m.Containing(data, &holders)
		m.ContainingString(text, &again)
		both("Containing", fmt.Sprint(slices.Collect(holders.All())), fmt.Sprint(slices.Collect(again.All())))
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

// testScan returns the matches in data, read size bytes at a time.
func testScan(t *testing.T, data []byte, size int) string {
	return testScanned(t, api.Matcher{}.Scan(testPieces(data, size)))
}

func testPieces(data []byte, size int) io.Reader {
	var readers []io.Reader
	for piece := range slices.Chunk(data, size) {
		readers = append(readers, bytes.NewReader(piece))
	}
	return io.MultiReader(readers...)
}

func testScanned(t *testing.T, scan iter.Seq2[occurrence.Match, error]) string {
	var matches []occurrence.Match
	for match, err := range scan {
		if err != nil {
			t.Fatal(err)
		}
		matches = append(matches, match)
	}
	return fmt.Sprint(matches)
}

// testWrite returns data with its matches replaced, written size bytes at a time.
func testWrite(t *testing.T, data []byte, size int) string {
	var out strings.Builder
	testFeed(t, api.Matcher{}.ReplaceWriter(&out, testShow), data, size)
	return out.String()
}

func testFeed(t *testing.T, w io.WriteCloser, data []byte, size int) {
	for piece := range slices.Chunk(data, size) {
		if n, err := w.Write(piece); n != len(piece) || err != nil {
			t.Fatalf("Write of %d bytes = %d, %v", len(piece), n, err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
}
