package matcher

import "unicode/utf8"

// dictProgress is what a search knows of one automaton. It keeps near misses from taking quadratic time.
type dictProgress struct {
	next int // no match starts before this
	end  int // of the longest match that starts there, if that is known
	read int // the last run that failed read this far
}

// try runs an automaton for the matches whose clues start from first to last.
func (h *dictHunt[T]) try(a, first, last int) {
	if gathers && h.set != nil && h.set.Has(automatonPatterns[a]) {
		return
	}
	p := &dictProgress{}
	if hasLong && a < longCount {
		p = &h.progress[a]
	}
	if locates {
		if p.end != 0 && p.next >= h.from {
			h.offer(DictMatch{Pattern: automatonPatterns[a], Start: p.next, End: p.end})
			return
		}
		p.next, p.end = max(p.next, h.from), 0
	}
	start := max(first, p.next)
	if hasLeads {
		floor, set := p.next, leadSets[a]
		if lead := leadOf(h, a); lead < 0xFFFF { // which stands for any length
			floor = max(floor, first-lead)
		}
		for start > floor && start <= len(h.text) && byteSets[set>>3<<8+int(h.text[start-1])]>>(set&7)&1 != 0 {
			start--
		}
	}
	if start = dictNextStart(h.text, start); start > min(last, h.limit) {
		return
	}
	// All the starts in what was read before are tried now, so that no byte is read a third time.
	last = max(last, p.read)
	end, read := run(a, h.text, start, last, false)
	if end == 0 {
		p.next, p.read = last+1, read
		return
	}
	if isLocating(h) {
		start, end = dictLeftmost(a, h.text, start, min(last, end-1))
		p.next, p.end = start, end
	}
	h.offer(DictMatch{Pattern: automatonPatterns[a], Start: start, End: end})
}

func leadOf[T dictText](h *dictHunt[T], a int) int {
	if !detects {
		return leads[a]
	} else if !locates {
		return trimmedLeads[a]
	}
	return dictLead(a, h.locating)
}

// dictLead returns how many bytes of a match may come before its clue. To know that there is one, its optional start can be left out.
func dictLead(a int, locating bool) int {
	if locating {
		return leads[a]
	}
	return trimmedLeads[a]
}

// dictLeftmost returns the first, and then longest, of the matches that are known to start from first to last.
func dictLeftmost[T dictText](a int, text T, first, last int) (start, end int) {
	for step := 0; ; {
		middle := first + min(step, (last-first)/2)
		if end, _ = run(a, text, first, middle, middle == first); end == 0 {
			first, step = dictNextStart(text, middle+1), 2*step+1
		} else if middle == first {
			return first, end
		} else {
			last = middle
		}
	}
}

// dictNextStart returns the first offset, from at on, that is not inside a character.
func dictNextStart[T dictText](text T, at int) int {
	for at < len(text) && !utf8.RuneStart(text[at]) && dictCharStart(text, at) < at {
		at++
	}
	return at
}
