package matcher

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
)

// dictTestAnswers returns what each method gives for text. It calls each in
// two ways, which must agree.
func dictTestAnswers(t *testing.T, text string) (answers []string) {
	both := func(method, one, other string) {
		if one != other {
			t.Fatalf("%s(%.200q) is %.200q one way and %.200q the other", method, text, one, other)
		}
		answers = append(answers, one)
	}
	var m DictMatcher
	data := []byte(text)
	if hasAll {
		both("All", fmt.Sprint(slices.Collect(m.All(data))), fmt.Sprint(slices.Collect(m.AllString(text))))
	}
	if streams {
		both("Scan", dictTestScan(t, data, 1+len(data)), dictTestScan(t, data, 1+len(data)/256))
	}
	if hasReplace {
		both("Replace", string(m.Replace(data, dictTestShow)), m.ReplaceString(text, dictTestShow))
	}
	if hasWhich {
		var set, other DictSet
		m.Which(data, &set)
		m.WhichString(text, &other)
		found := slices.Collect(set.All())
		both("Which", fmt.Sprint(found), fmt.Sprint(slices.Collect(other.All())))
		if set.Len() != len(found) || set.Has(0) != slices.Contains(found, 0) || len(found) > 0 && !set.Has(found[0]) {
			t.Fatalf("Len or Has is wrong for the set %v", found)
		}
	}
	if hasMask {
		both("Mask", string(m.Mask(data, '•')), m.MaskString(text, '•'))
	}
	if hasCount {
		both("Count", fmt.Sprint(m.Count(data)), fmt.Sprint(m.CountString(text)))
	}
	if hasFind {
		both("Find", fmt.Sprint(m.Find(data)), fmt.Sprint(m.FindString(text)))
	}
	if hasContains {
		both("Contains", fmt.Sprint(m.Contains(data)), fmt.Sprint(m.ContainsString(text)))
	}
	if hasLookup {
		both("Lookup", fmt.Sprint(m.Lookup(data)), fmt.Sprint(m.LookupString(text)))
	}
	if hasPrefix {
		both("Prefix", fmt.Sprint(m.Prefix(data)), fmt.Sprint(m.PrefixString(text)))
	}
	if hasSuffix {
		both("Suffix", fmt.Sprint(m.Suffix(data)), fmt.Sprint(m.SuffixString(text)))
	}
	if hasIsPrefix {
		both("IsPrefix", fmt.Sprint(m.IsPrefix(data)), fmt.Sprint(m.IsPrefixString(text)))
	}
	if hasIsSuffix {
		both("IsSuffix", fmt.Sprint(m.IsSuffix(data)), fmt.Sprint(m.IsSuffixString(text)))
	}
	if hasIsFactor {
		both("IsFactor", fmt.Sprint(m.IsFactor(data)), fmt.Sprint(m.IsFactorString(text)))
	}
	if hasIsSubsequence {
		both("IsSubsequence", fmt.Sprint(m.IsSubsequence(data)), fmt.Sprint(m.IsSubsequenceString(text)))
	}
	if hasComplete {
		both("Complete", fmt.Sprint(slices.Collect(m.Complete(data))), fmt.Sprint(slices.Collect(m.CompleteString(text))))
	}
	if hasContaining {
		var holders, again DictSet
		m.Containing(data, &holders)
		m.ContainingString(text, &again)
		both("Containing", fmt.Sprint(slices.Collect(holders.All())), fmt.Sprint(slices.Collect(again.All())))
	}
	if streams && hasReplace {
		both("ReplaceWriter", dictTestWrite(t, data, 1+len(data)), dictTestWrite(t, data, 1+len(data)/256))
	}
	return answers
}

func dictTestShow(match DictMatch) string { return fmt.Sprint(match) }

// dictTestScan returns the matches in data, read size bytes at a time.
func dictTestScan(t *testing.T, data []byte, size int) string {
	var readers []io.Reader
	for piece := range slices.Chunk(data, size) {
		readers = append(readers, bytes.NewReader(piece))
	}
	var matches []DictMatch
	for match, err := range (DictMatcher{}).Scan(io.MultiReader(readers...)) {
		if err != nil {
			t.Fatal(err)
		}
		matches = append(matches, match)
	}
	return fmt.Sprint(matches)
}

// dictTestWrite returns data with its matches replaced, written size bytes at a time.
func dictTestWrite(t *testing.T, data []byte, size int) string {
	var out strings.Builder
	w := DictMatcher{}.ReplaceWriter(&out, dictTestShow)
	for piece := range slices.Chunk(data, size) {
		if n, err := w.Write(piece); n != len(piece) || err != nil {
			t.Fatalf("Write of %d bytes = %d, %v", len(piece), n, err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}
