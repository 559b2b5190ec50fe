// Package api has the methods that a user calls.
package api

import (
	"io"
	"iter"

	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/selection"
	"github.com/dictgen/dictgen/templates/internal/stream"
	"github.com/dictgen/dictgen/templates/internal/within"
)

// Dict matches a fixed list of patterns.
//
//dictgen:public
var Dict Matcher

// Matcher is the type of [Dict]. It holds nothing, and is safe for concurrent use.
//
//dictgen:public
type Matcher struct{}

// Contains reports whether any pattern occurs in text.
func (Matcher) Contains(text []byte) bool { return contains(text, nil) }

// ContainsString is like [Matcher.Contains], for a string.
func (Matcher) ContainsString(text string) bool { return contains(text, nil) }

// Find returns the first match in text.
func (Matcher) Find(text []byte) (occurrence.Match, bool) { return find(text, nil) }

// FindString is like [Matcher.Find], for a string.
func (Matcher) FindString(text string) (occurrence.Match, bool) { return find(text, nil) }

// All yields the matches in text, in order.
func (Matcher) All(text []byte) iter.Seq[occurrence.Match] {
	return func(yield func(occurrence.Match) bool) { selection.Matches(text, nil, yield) }
}

// AllString is like [Matcher.All], for a string.
func (Matcher) AllString(text string) iter.Seq[occurrence.Match] {
	return func(yield func(occurrence.Match) bool) { selection.Matches(text, nil, yield) }
}

// Count returns the number of matches in text.
func (Matcher) Count(text []byte) int { return count(text, nil) }

// CountString is like [Matcher.Count], for a string.
func (Matcher) CountString(text string) int { return count(text, nil) }

// Which adds to set every pattern that occurs in text, even inside another.
func (Matcher) Which(text []byte, set *selection.Set) { which(text, nil, set) }

// WhichString is like [Matcher.Which], for a string.
func (Matcher) WhichString(text string, set *selection.Set) { which(text, nil, set) }

// Lookup returns the pattern that is the whole of text.
func (Matcher) Lookup(text []byte) (pattern int, ok bool) { return lookup(text) }

// LookupString is like [Matcher.Lookup], for a string.
func (Matcher) LookupString(text string) (pattern int, ok bool) { return lookup(text) }

// Prefix returns the longest occurrence at the start of text.
func (Matcher) Prefix(text []byte) (occurrence.Match, bool) { return selection.Prefix(text, nil) }

// PrefixString is like [Matcher.Prefix], for a string.
func (Matcher) PrefixString(text string) (occurrence.Match, bool) { return selection.Prefix(text, nil) }

// Suffix returns the longest occurrence at the end of text.
func (Matcher) Suffix(text []byte) (occurrence.Match, bool) { return selection.Suffix(text, nil) }

// SuffixString is like [Matcher.Suffix], for a string.
func (Matcher) SuffixString(text string) (occurrence.Match, bool) { return selection.Suffix(text, nil) }

// IsPrefix reports whether text is a prefix of some pattern.
func (Matcher) IsPrefix(text []byte) bool { return machine.Holds(&within.Plan.IsPrefix, text) }

// IsPrefixString is like [Matcher.IsPrefix], for a string.
func (Matcher) IsPrefixString(text string) bool { return machine.Holds(&within.Plan.IsPrefix, text) }

// IsSuffix reports whether text is a suffix of some pattern.
func (Matcher) IsSuffix(text []byte) bool { return machine.Holds(&within.Plan.IsSuffix, text) }

// IsSuffixString is like [Matcher.IsSuffix], for a string.
func (Matcher) IsSuffixString(text string) bool { return machine.Holds(&within.Plan.IsSuffix, text) }

// IsFactor reports whether text is a substring of some pattern.
func (Matcher) IsFactor(text []byte) bool { return machine.Holds(&within.Plan.IsFactor, text) }

// IsFactorString is like [Matcher.IsFactor], for a string.
func (Matcher) IsFactorString(text string) bool { return machine.Holds(&within.Plan.IsFactor, text) }

// IsSubsequence reports whether text is a subsequence of some pattern.
func (Matcher) IsSubsequence(text []byte) bool {
	return machine.Holds(&within.Plan.IsSubsequence, text)
}

// IsSubsequenceString is like [Matcher.IsSubsequence], for a string.
func (Matcher) IsSubsequenceString(text string) bool {
	return machine.Holds(&within.Plan.IsSubsequence, text)
}

// Len returns the number of patterns.
func (Matcher) Len() int { return list.Plan.Count }

// Pattern returns pattern i as it was listed. It panics if i is out of range.
func (Matcher) Pattern(i int) string { return list.Plan.Patterns[i] }

// Scan yields the matches in all that r holds, with offsets from its start. Its memory does
// not grow with the input. If a read fails, it yields the matches in the data so far, and then the error.
func (Matcher) Scan(r io.Reader) iter.Seq2[occurrence.Match, error] {
	return func(yield func(occurrence.Match, error) bool) { stream.Scan(r, nil, yield) }
}

// Complete yields the patterns that start with prefix, in the byte order of their folded forms.
func (Matcher) Complete(prefix []byte) iter.Seq[int] {
	return func(yield func(int) bool) { within.Complete(prefix, yield) }
}

// CompleteString is like [Matcher.Complete], for a string.
func (Matcher) CompleteString(prefix string) iter.Seq[int] {
	return func(yield func(int) bool) { within.Complete(prefix, yield) }
}

// Containing adds to set every pattern that holds part.
func (Matcher) Containing(part []byte, set *selection.Set) { within.Containing(part, set) }

// ContainingString is like [Matcher.Containing], for a string.
func (Matcher) ContainingString(part string, set *selection.Set) { within.Containing(part, set) }
