package required

import (
	"slices"

	"github.com/dictgen/dictgen/gen/internal/byteset"
)

const (
	// horizon is the furthest that a search looks past the start of a match, for the required part
	// of one that starts earlier.
	horizon = 256

	maxSegments = 4
	fewChars    = 8 // neighbouring segments with fewer are joined
)

// A Lead is what a match has before its required part.
type Lead struct {
	Least, Most int       // bytes
	Segments    []Segment // in order
}

// A Segment is a stretch of at most Chars characters, whose bytes are all in Bytes. A count of
// 65,535 means that there is no limit.
type Segment struct {
	Bytes byteset.Set
	Chars int
}

func leadOf(e extent) Lead {
	if e.chars == 0 {
		return Lead{}
	}
	return Lead{e.least, e.most, []Segment{{e.bytes, e.chars}}}
}

// Far reports whether a match may start beyond the horizon.
func (l Lead) Far() bool { return l.Most > horizon }

// then returns one lead followed by another.
func (l Lead) then(next Lead) Lead {
	segments := slices.Clone(l.Segments)
	for _, s := range next.Segments {
		if last := len(segments) - 1; last >= 0 && (segments[last].Bytes == s.Bytes || max(segments[last].Chars, s.Chars) < fewChars) {
			segments[last] = joinedSegment(segments[last], s)
		} else if segments = append(segments, s); len(segments) > maxSegments {
			segments = slices.Replace(segments, 0, 2, joinedSegment(segments[:2]...))
		}
	}
	return Lead{min(l.Least+next.Least, unbounded), min(l.Most+next.Most, unbounded), segments}
}

// or returns a lead that allows all that either of two leads does.
func (l Lead) or(other Lead) Lead {
	either := Lead{min(l.Least, other.Least), max(l.Most, other.Most), l.Segments}
	if len(l.Segments) == 0 {
		either.Segments = other.Segments
	} else if len(other.Segments) > 0 && !slices.Equal(l.Segments, other.Segments) {
		a, b := joinedSegment(l.Segments...), joinedSegment(other.Segments...)
		either.Segments = []Segment{{a.Bytes.Or(b.Bytes), max(a.Chars, b.Chars)}}
	}
	return either
}

func joinedSegment(segments ...Segment) (all Segment) {
	for _, s := range segments {
		all = Segment{all.Bytes.Or(s.Bytes), min(all.Chars+s.Chars, unbounded)}
	}
	return all
}
