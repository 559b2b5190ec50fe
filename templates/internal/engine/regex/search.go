package regex

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

const roomForLongCount = 256

// regexSearch is a search for regular expressions. The matches of most have a required
// part, which is a word or a run of certain bytes. Their automata run only there.
type regexSearch[T input.Text] struct {
	text  T
	sink  occurrence.Sink[T]
	limit int // no match that starts after this is of use

	locating bool             // spans must be exact
	picking  bool             // only the best match is wanted
	from     int              // it may not start before this
	best     occurrence.Match // so far, unless its End is 0

	ends    []int // of the last match of each expression, if they are searched for separately
	horizon int   // a run that reads past this is open
	tail    int   // a word that starts from here on may be cut off

	window   int // how much text is taken at a time
	words    wordWindow
	progress []progress // of the automata that can read far
	spare    progress   // for any other
}

//dictgen:inline
func isLocating[T input.Text](s *regexSearch[T]) bool {
	return Plan.Locates && (!Plan.Detects || Plan.Ruled || s.locating)
}

//dictgen:inline
func isPicking[T input.Text](s *regexSearch[T]) bool {
	return Plan.Picks && (Plan.OnlyPicks || s.picking)
}

// locate offers the matches that start by limit, and reports whether it picked one.
func (s *regexSearch[T]) locate(limit int) bool {
	s.best, s.limit = occurrence.Match{}, limit
	s.search()
	if Plan.Streams && s.horizon <= len(s.text) && s.limit+Plan.LookAhead >= s.tail {
		s.tryTail()
	} else if Plan.HasFar && s.limit < len(s.text) {
		// The required parts of these may lie at any distance.
		for i := range len(Plan.FarAutomata) {
			if a := Plan.FarAutomata[i]; s.wants(a) {
				s.try(a, s.limit, s.limit)
			}
		}
	}
	return s.best.End != 0
}

// pass moves past the match that was picked.
//
//dictgen:inline
func (s *regexSearch[T]) pass() {
	if s.separates() {
		s.from, s.ends[s.best.Pattern] = s.best.Start, s.best.End
	} else if Plan.Overlaid {
		s.from = s.sink.From()
	} else {
		s.from = s.best.End
	}
}

// separates reports whether each expression goes on from the end of its own last match.
//
//dictgen:inline
func (s *regexSearch[T]) separates() bool {
	return Plan.Separates && (Plan.KindSeparates && Plan.OnlyPicks || s.ends != nil)
}

// rank returns a pattern's place in the list that the user sees.
//
//dictgen:inline
func (s *regexSearch[T]) rank(pattern int) int {
	if Plan.Overlaid {
		return s.sink.Rank(pattern)
	}
	return pattern
}

// floor returns the first offset at which a match of a pattern may start.
//
//dictgen:inline
func (s *regexSearch[T]) floor(pattern int) int {
	if s.separates() {
		return max(s.from, s.ends[pattern])
	}
	return s.from
}

// end returns the offset before which required parts are looked for.
//
//dictgen:inline
func (s *regexSearch[T]) end() int {
	if Plan.Streams {
		return s.tail
	}
	return len(s.text)
}

// search follows the required parts, a window at a time, until no more can lead to a match that is of use.
func (s *regexSearch[T]) search() {
	for from := s.from; from < s.end() && from-Plan.LookAhead <= s.limit; {
		to := s.windowEnd(from)
		if Plan.HasScanners && isPicking(s) {
			s.scanAll(to) // a match of theirs spares the words after it
		}
		if Plan.HasTriggers || Plan.HasLiterals && Plan.Picks {
			s.followHits()
		}
		if Plan.HasScanners && !isPicking(s) {
			s.scanAll(to)
		}
		from = to
	}
	s.scanEnd()
}

// scanEnd looks for an empty match at the end of the text.
//
//dictgen:inline
func (s *regexSearch[T]) scanEnd() {
	if Plan.MayBeEmpty && s.limit >= len(s.text) {
		s.scanAll(len(s.text) + 1)
	}
}

// windowEnd returns the end of a window that starts at from. Its words are found, unless they are known.
func (s *regexSearch[T]) windowEnd(from int) int {
	if Plan.Resumes && s.words.from <= from && from < s.words.to {
		return s.words.to
	}
	s.window = min(max(2*s.window, Plan.FirstWindow), prefilter.LastChunk)
	if !isPicking(s) { // guards need all of a text in one window
		s.window = max(s.window, 16*Plan.FirstWindow)
	}
	s.words.from, s.words.to = from, min(from+s.window, s.end(), s.limit+Plan.LookAhead+1)
	if Plan.FindsWords {
		s.findWords()
	}
	return s.words.to
}

func (s *regexSearch[T]) offer(m occurrence.Match) {
	if m.Start > s.limit {
		return
	}
	if isPicking(s) {
		if s.best.End == 0 || m.Start < s.best.Start || s.prefers(m) {
			s.best, s.limit = m, m.Start
		}
	} else if !s.sink.Take(m) {
		s.limit = -1 - Plan.LookAhead
	}
}

// prefers reports whether a match comes before the best, which has the same start.
func (s *regexSearch[T]) prefers(m occurrence.Match) bool {
	if isOpen(m, s.horizon) || isOpen(s.best, s.horizon) {
		return m.End > s.best.End
	}
	if Plan.PrefersFirst || s.separates() {
		return s.rank(m.Pattern) < s.rank(s.best.Pattern) || m.Pattern == s.best.Pattern && m.End > s.best.End
	}
	return m.End > s.best.End || m.End == s.best.End && s.rank(m.Pattern) < s.rank(s.best.Pattern)
}
