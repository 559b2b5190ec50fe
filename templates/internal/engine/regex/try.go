package regex

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/byteset"
	"github.com/dictgen/dictgen/templates/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// progress is what a search knows of one automaton. It keeps failed runs from taking quadratic time.
type progress struct {
	next    int // no match starts before this
	end     int // of the match that starts there, if that is known
	pattern int // of that match
	read    int // the last run that failed read this far
}

func (s *regexSearch[T]) progressOf(a int) *progress {
	if Plan.HasLong && a < len(s.progress) {
		return &s.progress[a]
	}
	s.spare = progress{}
	return &s.spare
}

// wants reports whether a match of an automaton is of use, and is not ruled out.
//
//dictgen:inline
func (s *regexSearch[T]) wants(a int) bool {
	return s.wantsPattern(automata.Plan.AutomatonPatterns[a]) && (!Plan.HasGuards || s.passesGuards(a))
}

//dictgen:inline
func (s *regexSearch[T]) wantsPattern(pattern int) bool {
	return !Plan.Ranks || s.sink.Rank(pattern) != occurrence.Unwanted
}

//dictgen:inline
func (s *regexSearch[T]) refuses(m occurrence.Match) bool {
	return Plan.Ruled && !isOpen(m, s.horizon) && s.sink.Refuses(m)
}

// knowsMatch reports whether an automaton's next match is known. It forgets one that the search has passed.
//
//dictgen:inline
func (s *regexSearch[T]) knowsMatch(a int, p *progress) bool {
	if Plan.Resumes {
		return p.keepsMatch(s.floor(automata.Plan.AutomatonPatterns[a]))
	}
	return Plan.Locates && (Plan.HasLeads || Plan.HasScanners) && p.end != 0
}

func (p *progress) keepsMatch(from int) bool {
	if p.next < from {
		p.next, p.end = from, 0
	}
	return p.end != 0
}

// try runs an automaton for the matches that start by last, and whose required parts start from an offset on.
// It offers the first, and reports whether there is one.
func (s *regexSearch[T]) try(a, part, last int) bool {
	p := s.progressOf(a)
	if s.knowsMatch(a, p) {
		s.offer(occurrence.Match{Pattern: knownPattern(a, p), Start: p.next, End: p.end})
		return true
	}
	if last < p.next {
		return false
	}
	start := earliestStart(a, s.text, part, p.next)
	if mayStartElsewhere() && start > s.limit {
		return false
	}
	if p.next = start; mayStartElsewhere() && start > last {
		return false
	}
	if automata.Plan.Ranges {
		// All the starts in what was read before are tried now, so that no byte is read a third time.
		last = max(last, p.read-1)
	}
	m, read := automata.Leftmost(a, s.text, p.next, last, isLocating(s), s.horizon)
	if Plan.Ruled {
		for m.End != automata.NoEnd && s.refuses(m) {
			m, read = automata.Leftmost(a, s.text, m.Start+1, last, true, s.horizon)
		}
	}
	if m.End == automata.NoEnd {
		p.next, p.read = last+1, read
		return false
	}
	if isLocating(s) {
		p.next, p.end = m.Start, m.End
	}
	if automata.Plan.HasGroups {
		p.pattern = m.Pattern
	}
	s.offer(m)
	return true
}

// mayStartElsewhere reports whether an automaton is ever tried at another offset than that of a word which calls for it.
//
//dictgen:inline
func mayStartElsewhere() bool { return Plan.HasLeads || Plan.HasScanners || Plan.Streams }

//dictgen:inline
func knownPattern(a int, p *progress) int {
	if automata.Plan.HasGroups {
		return p.pattern
	}
	return automata.Plan.AutomatonPatterns[a]
}

// lastStart returns the last start of a match whose required part is at an offset.
//
//dictgen:inline
func lastStart(a, part int) int {
	if Plan.HasLeads {
		return part - Plan.LeadLengths[a]
	}
	return part
}

//dictgen:inline
func earliestStart[T input.Text](a int, text T, part, floor int) int {
	if Plan.HasLeads {
		return stepBack(a, text, max(part, floor), floor)
	}
	return max(part, floor)
}

// stepBack goes from a required part, but not past floor, over the text that a match may have before it.
func stepBack[T input.Text](a int, text T, at, floor int) int {
	for i := Plan.LeadStarts[a]; i < Plan.LeadStarts[a+1]; i++ {
		for set, left := Plan.SegmentSets[i], segmentLength(i, at); at > floor && left > 0 && byteset.InSet(set, text[at-1]); at-- {
			left -= input.OneIf(utf8.RuneStart(text[at-1]))
		}
	}
	return at
}

// segmentLength returns the most characters that segment i can have if it ends at an offset.
//
//dictgen:inline
func segmentLength(i, end int) int {
	if Plan.SegmentLengths[i] == 0xFFFF {
		return end
	}
	return Plan.SegmentLengths[i]
}
