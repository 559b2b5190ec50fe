package matcher

import "iter"

// Dict matches a fixed list of patterns.
var Dict DictMatcher

// DictMatcher is the type of [Dict]. It holds nothing, and is safe for concurrent use.
type DictMatcher struct{}

// DictMatch says that a pattern occurs at text[Start:End].
type DictMatch struct {
	Pattern    int // its place in the list, from 0
	Start, End int
	Errors     int // how far the text is from the pattern
}

// Contains reports whether any pattern occurs in text.
func (DictMatcher) Contains(text []byte) bool { return contains(text) }

// ContainsString is like [DictMatcher.Contains], for a string.
func (DictMatcher) ContainsString(text string) bool { return contains(text) }

// Find returns the first match in text.
func (DictMatcher) Find(text []byte) (DictMatch, bool) { return dictFind(text) }

// FindString is like [DictMatcher.Find], for a string.
func (DictMatcher) FindString(text string) (DictMatch, bool) { return dictFind(text) }

// All yields the matches in text, in order.
func (DictMatcher) All(text []byte) iter.Seq[DictMatch] {
	return func(yield func(DictMatch) bool) { matches(text, dictFirstChunk, yield) }
}

// AllString is like [DictMatcher.All], for a string.
func (DictMatcher) AllString(text string) iter.Seq[DictMatch] {
	return func(yield func(DictMatch) bool) { matches(text, dictFirstChunk, yield) }
}

// Count returns the number of matches in text.
func (DictMatcher) Count(text []byte) int { return dictCount(text) }

// CountString is like [DictMatcher.Count], for a string.
func (DictMatcher) CountString(text string) int { return dictCount(text) }

// Which adds to set every pattern that occurs in text, even inside another.
func (DictMatcher) Which(text []byte, set *DictSet) { which(text, set) }

// WhichString is like [DictMatcher.Which], for a string.
func (DictMatcher) WhichString(text string, set *DictSet) { which(text, set) }

// Lookup returns the pattern that is the whole of text.
func (DictMatcher) Lookup(text []byte) (pattern int, ok bool) { return whole(text) }

// LookupString is like [DictMatcher.Lookup], for a string.
func (DictMatcher) LookupString(text string) (pattern int, ok bool) { return whole(text) }

// Prefix returns the longest occurrence at the start of text.
func (DictMatcher) Prefix(text []byte) (DictMatch, bool) { return prefix(text) }

// PrefixString is like [DictMatcher.Prefix], for a string.
func (DictMatcher) PrefixString(text string) (DictMatch, bool) { return prefix(text) }

// Suffix returns the longest occurrence at the end of text.
func (DictMatcher) Suffix(text []byte) (DictMatch, bool) { return suffix(text) }

// SuffixString is like [DictMatcher.Suffix], for a string.
func (DictMatcher) SuffixString(text string) (DictMatch, bool) { return suffix(text) }

// IsPrefix reports whether text is a prefix of some pattern.
func (DictMatcher) IsPrefix(text []byte) bool { return dictIsPrefixHolds(text) }

// IsPrefixString is like [DictMatcher.IsPrefix], for a string.
func (DictMatcher) IsPrefixString(text string) bool { return dictIsPrefixHolds(text) }

// IsSuffix reports whether text is a suffix of some pattern.
func (DictMatcher) IsSuffix(text []byte) bool { return dictIsSuffixHolds(text) }

// IsSuffixString is like [DictMatcher.IsSuffix], for a string.
func (DictMatcher) IsSuffixString(text string) bool { return dictIsSuffixHolds(text) }

// IsFactor reports whether text is a substring of some pattern.
func (DictMatcher) IsFactor(text []byte) bool { return dictIsFactorHolds(text) }

// IsFactorString is like [DictMatcher.IsFactor], for a string.
func (DictMatcher) IsFactorString(text string) bool { return dictIsFactorHolds(text) }

// IsSubsequence reports whether text is a subsequence of some pattern.
func (DictMatcher) IsSubsequence(text []byte) bool { return dictIsSubsequenceHolds(text) }

// IsSubsequenceString is like [DictMatcher.IsSubsequence], for a string.
func (DictMatcher) IsSubsequenceString(text string) bool { return dictIsSubsequenceHolds(text) }

// Len returns the number of patterns.
func (DictMatcher) Len() int { return patternCount }

// Pattern returns pattern i as it was listed. It panics if i is out of range.
func (DictMatcher) Pattern(i int) string { return patterns[i] }

// Label returns the label of pattern i. It panics if i is out of range.
func (DictMatcher) Label(i int) string { return labels[labelOf[i]] }

func dictFind[T dictText](text T) (first DictMatch, found bool) {
	matches(text, 64, func(m DictMatch) bool {
		first, found = m, true
		return false
	})
	return first, found
}

func dictCount[T dictText](text T) (n int) {
	matches(text, dictFirstChunk, func(DictMatch) bool {
		n++
		return true
	})
	return n
}
