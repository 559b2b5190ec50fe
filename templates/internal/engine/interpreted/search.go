package interpreted

import (
	"regexp"

	"github.com/dictgen/dictgen/templates/internal/groups"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// AnyOccurrence returns one of an expression, if it has one. Its span is exact only if the sink has rules.
func AnyOccurrence[T input.Text](x *Expression, text T, sink occurrence.Sink[T]) (occurrence.Match, bool) {
	if Plan.Ruled {
		m := NextOccurrence(x, text, 0, len(text)+1, sink)
		return m, m.Start <= len(text)
	}
	return occurrence.Match{Pattern: x.Number}, matchesAnywhere(x.whole.plain, text)
}

func matchesAnywhere[T input.Text](re *regexp.Regexp, text T) bool {
	if s, ok := any(text).(string); ok {
		return re.MatchString(s)
	}
	return re.Match([]byte(text))
}

// NextOccurrence returns an expression's first from an offset on. With none, it starts past the text.
// In a stream, one that input past the horizon could change ends past that.
//
//dictgen:inline
func NextOccurrence[T input.Text](x *Expression, text T, from int, horizon int, sink occurrence.Sink[T]) occurrence.Match {
	if !Plan.Ruled {
		return nextUnruled(x, text, from, horizon)
	}
	m := nextUnruled(x, text, from, horizon)
	for m.Start <= len(text) && (!Plan.Streams || m.End <= horizon) && sink.Refuses(m) {
		m = nextUnruled(x, text, m.Start+1, horizon)
	}
	return m
}

// nextUnruled returns an expression's first span from an offset on, whatever the rules say. With none, it starts past the text.
func nextUnruled[T input.Text](x *Expression, text T, from int, horizon int) occurrence.Match {
	m := occurrence.Match{Pattern: x.Number, End: -1}
	if Plan.Streams && horizon <= len(text) {
		view := text[:input.CharStart(text, horizon)]
		if from <= len(view) {
			m.Start, m.End = nextSpan(&x.partial, view, from)
		}
		if m.End == len(view) { // more input could change it, so it is given an end past the horizon
			m.End = horizon + 1
			return m
		}
	} else if from <= len(text) {
		m.Start, m.End = nextSpan(&x.whole, text, from)
	}
	if m.End < 0 {
		return occurrence.Match{Start: len(text) + 1, End: len(text) + 1}
	}
	if Plan.ChecksEnds {
		m.End = uncutEnd(x, text, m.Start, m.End)
	}
	return m
}

// uncutEnd returns the last end that cuts no word of the matches at a start, or else that of the longest.
func uncutEnd[T input.Text](x *Expression, text T, start, longest int) int {
	if wordchar.CutsWord(text, start) || !wordchar.CutsWord(text, longest) {
		return longest
	}
	for end := longest; end > start; {
		end = input.CharStart(text, end-1)
		if !wordchar.CutsWord(text, end) && groups.AppendGroups(nil, &x.Pinned, x.Source, text, start, end) != nil {
			return end
		}
	}
	return longest
}

// nextSpan returns the first match that starts from an offset on, or an end of -1.
func nextSpan[T input.Text](f *finder, text T, from int) (start, end int) {
	if !Plan.Resumes {
		if span := findIndex(f.plain, text); span != nil {
			return span[0], span[1]
		}
		return 0, -1
	}
	// Start a character early, so that assertions see what comes before.
	early := input.CharStart(text, from-1)
	span := findIndex(f.plain, text[early:])
	if span != nil && early+span[0] < from {
		if span = findIndex(f.afterOne, text[early:]); span != nil {
			_, width := input.Decode(text, early+span[0])
			span[0] += width
		}
	}
	if span == nil {
		return 0, -1
	}
	return early + span[0], early + span[1]
}

func findIndex[T input.Text](re *regexp.Regexp, text T) []int {
	if s, ok := any(text).(string); ok {
		return re.FindStringIndex(s)
	}
	return re.FindIndex([]byte(text))
}
