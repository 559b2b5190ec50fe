package regex

import "github.com/dictgen/dictgen/templates/internal/byteset"

// scanAll tries the automata that no word calls for, at the starts before an offset.
func (s *regexSearch[T]) scanAll(to int) {
	for i := range Plan.ScannerCount {
		if a, last := Plan.ScannerAutomata[i], min(to-1, s.limit); last >= 0 && s.wants(a) {
			if Plan.HasRuns && Plan.RunLengths[i] > 0 {
				s.followRuns(a, Plan.RunSets[i], Plan.RunLengths[i], last)
			} else {
				s.try(a, 0, last)
			}
		}
	}
}

// followRuns tries an automaton where so many bytes in a row are in a set, for the matches that start by last.
func (s *regexSearch[T]) followRuns(a, set, length, last int) {
	p, text := s.progressOf(a), s.text[:min(last+length, len(s.text))]
	for at := 0; !s.knowsMatch(a, p); at++ {
		if at = max(at, p.next); at > last {
			break
		}
		first := at
		if Plan.HasLongRuns && (!Plan.HasShortRuns || length > 1) {
			// A long run is taken in parts, since it may hold many matches.
			first = byteset.NextRun(set, length, text, first)
			at = byteset.SkipSet(set, text[:min(len(text), first+2*length+64)], min(len(text), first+length)) - length
		} else {
			first = byteset.SkipSet(set, text, first)
			at = first
		}
		if first == len(text) {
			break
		}
		if s.try(a, first, lastStart(a, at)) {
			return
		}
	}
	// A match that starts by last may have its run later.
	if Plan.Streams && s.horizon <= len(s.text) {
		s.try(a, max(0, min(last+1, s.horizon-length)), last)
	} else if s.knowsMatch(a, p) || Plan.HasLeads && len(text) < len(s.text) {
		s.try(a, min(last+1, len(s.text)), last)
	} else {
		p.next = max(p.next, last+1)
	}
}
