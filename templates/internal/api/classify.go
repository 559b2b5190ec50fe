package api

import (
	"github.com/dictgen/dictgen/templates/internal/groups"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

// Classify returns the first match of the lowest-numbered pattern that occurs in text, as Find would if that pattern were alone.
func (Matcher) Classify(text []byte) (occurrence.Match, bool) { return selection.Classify(text, nil) }

// ClassifyString is like [Matcher.Classify], for a string.
func (Matcher) ClassifyString(text string) (occurrence.Match, bool) {
	return selection.Classify(text, nil)
}

// Submatch appends to dst a pair of offsets in text for the match m, and one for each group of its pattern, as
// regexp's FindSubmatchIndex gives them. A group that took no part has -1. It appends nothing if m is no match.
func (Matcher) Submatch(dst []int, text []byte, m occurrence.Match) []int {
	return groups.AppendGroups(dst, &groups.PinnedPatterns[m.Pattern], groups.Source(m.Pattern), text, m.Start, m.End)
}

// SubmatchString is like [Matcher.Submatch], for a string.
func (Matcher) SubmatchString(dst []int, text string, m occurrence.Match) []int {
	return groups.AppendGroups(dst, &groups.PinnedPatterns[m.Pattern], groups.Source(m.Pattern), text, m.Start, m.End)
}

// SubexpIndex returns the number of pattern i's group of that name, or -1. It panics if i is out of range.
func (Matcher) SubexpIndex(i int, name string) int {
	return groups.PinnedPatterns[i].Form(groups.Source(i), 0).SubexpIndex(name)
}
