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

// Classify is like [Matcher.Classify].
func (e *Edited) Classify(text []byte) (occurrence.Match, bool) {
	return selection.Classify(text, &e.edits)
}

// ClassifyString is like [Matcher.ClassifyString].
func (e *Edited) ClassifyString(text string) (occurrence.Match, bool) {
	return selection.Classify(text, &e.edits)
}

// Submatch is like [Matcher.Submatch].
func (e *Edited) Submatch(dst []int, text []byte, m occurrence.Match) []int {
	pinned, source := e.pinned(m.Pattern)
	return groups.AppendGroups(dst, pinned, source, text, m.Start, m.End)
}

// SubmatchString is like [Matcher.SubmatchString].
func (e *Edited) SubmatchString(dst []int, text string, m occurrence.Match) []int {
	pinned, source := e.pinned(m.Pattern)
	return groups.AppendGroups(dst, pinned, source, text, m.Start, m.End)
}

// SubexpIndex is like [Matcher.SubexpIndex].
func (e *Edited) SubexpIndex(i int, name string) int {
	pinned, source := e.pinned(i)
	return pinned.Form(source, 0).SubexpIndex(name)
}

func (e *Edited) pinned(i int) (_ *groups.Pinned, source string) {
	if origin := e.edits.Origin(i); origin >= 0 {
		return &groups.PinnedPatterns[origin], groups.Source(origin)
	}
	x := e.edits.AddedExpression(i)
	return &x.Pinned, x.Source
}
