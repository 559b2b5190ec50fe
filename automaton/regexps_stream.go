package automaton

import (
	"math"

	"github.com/dictgen/dictgen/automaton/partial"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/wording"
)

const (
	// endless is the end of a match that stands for an open start: one where more input could make a span, or change it.
	endless = math.MaxInt

	// An open match of at most this many bytes is searched again after every write.
	maxEagerlyRead = 8 << 10
)

var errExpressionTooLong = wording.Errorf("{|automaton: }a possible match is still open after %d MiB, which is the limit in a stream; "+
	"put an upper bound on the expression's repeats, such as {0,1000} in the place of *", plain.MaxHeld>>20)

// drainRegexps does the work of drain for expressions. It checks the limit on held text at the very
// byte that would pass it, so the error does not depend on how the input is split.
func (s *stream) drainRegexps(last bool, yield func(Match) bool) bool {
	for len(s.window)-s.open > plain.MaxHeld {
		open := s.open
		if !s.pickDecided(s.window[:open+plain.MaxHeld+1], false, yield) {
			return false
		}
		if s.open == open {
			s.failure = errExpressionTooLong
			return true
		}
	}
	// A long open match waits until it has grown by an eighth, which keeps the time linear.
	if held := s.horizon - s.open; !last && held > maxEagerlyRead && len(s.window)-s.horizon < held/8 {
		return true
	}
	return s.pickDecided(s.window, last, yield)
}

// pickDecided yields the matches that come before the first open start, and notes where each expression has got to.
func (s *stream) pickDecided(text []byte, last bool, yield func(Match) bool) bool {
	if s.horizon = len(text); !last {
		text = s.wholeChars(text)
	}
	find := s.plainFinder(text)
	if s.sifted {
		find = s.siftedFinder(text)
	}
	if find = s.skipAnchored(find); last {
		find = s.ruled(text, find)
	} else {
		find = s.withOpenStarts(text, find)
	}
	var next []Match
	for i, from := range s.resume {
		if match, ok := find(i, from); ok {
			next = append(next, match)
		}
	}
	next, more := s.pickSpans(next, find, yield)
	s.from, s.open = len(text), len(text)
	for _, match := range next {
		s.resume[match.Pattern], s.from = match.Start, min(s.from, match.Start)
		if match.End == endless {
			s.open = min(s.open, match.Start)
		}
	}
	return more
}

// skipAnchored returns a finder that looks for an expression such as ^a only at the start of the
// input.
func (s *stream) skipAnchored(find finder) finder {
	return func(pattern, from int) (Match, bool) {
		if from > 0 && s.regexps[pattern].program().Anchored() {
			return Match{}, false
		}
		return find(pattern, from)
	}
}

// withOpenStarts returns a finder that gives the next occurrence, or an endless match if an open
// start comes before it. The end of the text is an open start, so it never fails.
func (s *stream) withOpenStarts(text []byte, find finder) finder {
	known := text[:s.wordsKnown(text)]
	phrasesKnown := s.phrasesKnown(text)
	undecided := min(len(known), phrasesKnown)
	find = s.ruledBefore(text, find, phrasesKnown)
	endings := make([]*partial.Ending, len(s.regexps))
	for i, from := range s.resume {
		endings[i] = s.regexps[i].program().Ending(known, from)
	}
	return func(pattern, from int) (Match, bool) {
		match, ok := find(pattern, from)
		if !ok || match.Start >= undecided {
			match = Match{Pattern: pattern, Start: max(from, undecided), End: endless}
		} else if s.refusesTouching() && match.End > phrasesKnown {
			match.End = endless
		}
		if start, ok := endings[pattern].FirstOpen(from, match.Start+1); ok {
			match.Start, match.End = start, endless
		}
		return match, true
	}
}

// phrasesKnown returns the offset before which every allowed phrase has been found, whatever input
// follows.
func (s *stream) phrasesKnown(text []byte) int {
	if s.allowed == nil {
		return len(text)
	}
	return charStart(text, s.allowed.unfinished(text[:s.beforeOpenWord(text, s.allowed)], 0))
}
