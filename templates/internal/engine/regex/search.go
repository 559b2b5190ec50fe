package regex

import (
	"github.com/dictgen/dictgen/templates/internal/byteset"
	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

const roomForLongCount = 256

const lastRegexChunk = 16 << 10

// regexSearch is a search for regular expressions. All the matches of each have a required
// part, which is a literal or a run of certain bytes. Its automaton runs only there.
type regexSearch[T input.Text] struct {
	text  T
	sink  occurrence.Sink[T]
	limit int // no match that starts after this is of use

	locating bool             // spans must be exact
	picking  bool             // only the best match is wanted
	from     int              // it may not start before this
	best     occurrence.Match // so far, unless its End is 0

	progress [roomForLongCount]progress // of the automata that can read far
}

//dictgen:inline
func isLocating[T input.Text](s *regexSearch[T]) bool {
	return Plan.Locates && (!Plan.Detects || s.locating)
}

//dictgen:inline
func isPicking[T input.Text](s *regexSearch[T]) bool {
	return Plan.Picks && (Plan.OnlyPicks || s.picking)
}

// locate offers the matches that start by limit, and reports whether it picked one.
func (s *regexSearch[T]) locate(limit int) bool {
	s.best, s.limit = occurrence.Match{}, limit
	s.search(s.from, 64)
	if Plan.HasFar && s.limit < len(s.text) {
		// The required parts of these may lie at any distance.
		for i := range len(Plan.FarAutomata) {
			s.try(Plan.FarAutomata[i], s.limit, s.limit)
		}
	}
	return s.best.End != 0
}

// search follows the required parts from an offset on, in chunks that double in size.
func (s *regexSearch[T]) search(from, chunk int) {
	for ; from < len(s.text) && from-Plan.LookAhead <= s.limit; chunk = min(2*chunk, lastRegexChunk) {
		to := from + min(chunk, len(s.text)-from)
		if Plan.FindsWords {
			s.followWords(from, to)
		}
		if Plan.HasRuns {
			for i := range len(Plan.RunAutomata) {
				s.followRuns(Plan.RunAutomata[i], Plan.RunSets[i], Plan.RunLengths[i], from, to)
			}
		}
		from = to
	}
}

func (s *regexSearch[T]) followWords(from, to int) {
	part := s.text[from : to+min(literal.Plan.MaxBytes, len(s.text)-to)]
	if literal.Hopeless(part) {
		return
	}
	literal.New(part).Advance(len(part), occurrence.Yield(func(word occurrence.Match) bool {
		start := from + word.Start
		for i := Plan.TriggerStarts[word.Pattern]; i < Plan.TriggerStarts[word.Pattern+1] && start < to; i++ {
			if callsAutomaton(i) {
				s.try(Plan.TriggerAutomata[i]-1, start, start)
			} else if end := from + word.End; isSpelledRight(s.text[start:end], i) {
				s.offer(occurrence.Match{Pattern: Plan.TriggerPatterns[i], Start: start, End: end})
			}
		}
		return start-Plan.LookAhead <= s.limit
	}))
}

//dictgen:inline
func callsAutomaton(trigger int) bool {
	return Plan.HasAutomata && (!Plan.HasLiterals || Plan.TriggerAutomata[trigger] != 0)
}

//dictgen:inline
func isSpelledRight[T input.Text](word T, trigger int) bool {
	return !Plan.HasSpellings || Plan.TriggerSpellings[trigger] == "" || string(word) == Plan.TriggerSpellings[trigger]
}

// followRuns tries an automaton where so many bytes in a row are in a set. A run of none is the start of the text.
func (s *regexSearch[T]) followRuns(a, set, length, from, to int) {
	if length == 0 {
		if from == 0 {
			s.try(a, 0, 0)
		}
		return
	}
	text := s.text[:to+min(length-1, len(s.text)-to)]
	for start := byteset.NextRun(set, length, text, from); start < len(text) && start-Plan.LookAhead <= s.limit; {
		end := byteset.SkipSet(set, text, start+length)
		s.try(a, start, end-length)
		start = byteset.NextRun(set, length, text, end)
	}
}

func (s *regexSearch[T]) offer(m occurrence.Match) {
	if m.Start > s.limit {
		return
	}
	if isPicking(s) {
		if s.best.End == 0 || m.Start < s.best.Start || beats(m, s.best) {
			s.best, s.limit = m, m.Start
		}
	} else if !s.sink.Take(m) {
		s.limit = -1 - Plan.LookAhead
	}
}

// beats compares two matches at one start.
func beats(m, best occurrence.Match) bool {
	if Plan.PrefersFirst {
		return m.Pattern < best.Pattern || m.Pattern == best.Pattern && m.End > best.End
	}
	return m.End > best.End || m.End == best.End && m.Pattern < best.Pattern
}
