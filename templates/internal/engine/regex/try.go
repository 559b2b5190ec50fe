package regex

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/byteset"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// progress is what a search knows of one automaton. It keeps failed runs from taking quadratic time.
type progress struct {
	next int // no match starts before this
	end  int // of the longest match that starts there, if that is known
	read int // the last run that failed read this far
}

// try runs an automaton for the matches whose required parts start from first to last.
func (s *regexSearch[T]) try(a, first, last int) {
	if Plan.ServesWhich && !isLocating(s) && s.sink.Rank(Plan.AutomatonPatterns[a]) == occurrence.Unwanted {
		return
	}
	p := &progress{}
	if Plan.HasLong && a < Plan.LongCount {
		p = &s.progress[a]
	}
	if Plan.Locates {
		if p.end != 0 && p.next >= s.from {
			s.offer(occurrence.Match{Pattern: Plan.AutomatonPatterns[a], Start: p.next, End: p.end})
			return
		}
		p.next, p.end = max(p.next, s.from), 0
	}
	start := max(first, p.next)
	if Plan.HasPrefixes {
		start = s.earliestStart(a, first, p.next)
	}
	if start = nextCharStart(s.text, start); start > min(last, s.limit) {
		return
	}
	// All the starts in what was read before are tried now, so that no byte is read a third time.
	last = max(last, p.read)
	end, read := runAutomaton(a, s.text, start, last, false)
	if end == 0 {
		p.next, p.read = last+1, read
		return
	}
	if isLocating(s) {
		start, end = leftmostSpan(a, s.text, start, min(last, end-1))
		p.next, p.end = start, end
	}
	s.offer(occurrence.Match{Pattern: Plan.AutomatonPatterns[a], Start: start, End: end})
}

// earliestStart steps back from a required part, but not past floor, over the bytes that a match may have before it.
func (s *regexSearch[T]) earliestStart(a, at, floor int) int {
	start, set := max(at, floor), Plan.PrefixSets[a]
	if prefix := prefixOf(s, a); prefix < 0xFFFF { // which stands for any length
		floor = max(floor, at-prefix)
	}
	for start > floor && start <= len(s.text) && byteset.InSet(set, s.text[start-1]) {
		start--
	}
	return start
}

//dictgen:inline
func prefixOf[T input.Text](s *regexSearch[T], a int) int {
	if !Plan.Detects {
		return Plan.PrefixLengths[a]
	} else if !Plan.Locates {
		return Plan.TrimmedLengths[a]
	}
	return longestPrefix(a, s.locating)
}

// longestPrefix returns how many bytes of a match may come before its required part. To know that there is one, its optional start can be left out.
func longestPrefix(a int, locating bool) int {
	if locating {
		return Plan.PrefixLengths[a]
	}
	return Plan.TrimmedLengths[a]
}

// leftmostSpan returns the first, and then longest, of the matches that are known to start from first to last.
func leftmostSpan[T input.Text](a int, text T, first, last int) (start, end int) {
	for step := 0; ; {
		middle := first + min(step, (last-first)/2)
		if end, _ = runAutomaton(a, text, first, middle, middle == first); end == 0 {
			first, step = nextCharStart(text, middle+1), 2*step+1
		} else if middle == first {
			return first, end
		} else {
			last = middle
		}
	}
}

// nextCharStart returns the first offset, from at on, that is not inside a character.
func nextCharStart[T input.Text](text T, at int) int {
	for at < len(text) && !utf8.RuneStart(text[at]) && input.CharStart(text, at) < at {
		at++
	}
	return at
}
