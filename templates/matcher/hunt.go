package matcher

// dictHunt is a search for regular expressions. Each has a clue that all its matches hold:
// a word, which the screen finds, or a run of certain bytes. Its automaton runs only there.
type dictHunt[T dictText] struct {
	text  T
	limit int // no match that starts after this is of use

	set      *DictSet  // if not nil, gets each pattern that matches
	locating bool      // one match is wanted, and not just any
	whole    bool      // it must end the text
	from     int       // it may not start before this
	best     DictMatch // so far, unless its End is 0

	progress [longSlots]dictProgress // of the automata that can read far
}

// dictLookAhead is how far past the start of a match the screen may find the clue of a better one.
const dictLookAhead = lookAhead

func dictHuntAny[T dictText](text T) bool {
	h := dictHunt[T]{text: text, limit: len(text)}
	h.search(0, dictLastChunk)
	return h.limit < 0
}

func dictHuntEach[T dictText](text T, set *DictSet) {
	h := dictHunt[T]{text: text, limit: len(text), set: set}
	h.search(0, dictLastChunk)
}

func dictHuntAll[T dictText](text T, yield func(DictMatch) bool) {
	h := dictHunt[T]{text: text, locating: true}
	for h.locate(len(text)) && yield(h.best) {
		h.from = h.best.End
	}
}

func dictHuntPrefix[T dictText](text T) (DictMatch, bool) {
	h := dictHunt[T]{text: text, locating: true}
	found := h.locate(0)
	return h.best, found
}

func dictHuntWhole[T dictText](text T) (pattern int, ok bool) {
	h := dictHunt[T]{text: text, locating: true, whole: true}
	ok = h.locate(0)
	return h.best.Pattern, ok
}

func isLocating[T dictText](h *dictHunt[T]) bool { return locates && (!detects || h.locating) }

// locate finds the best match that starts by limit.
func (h *dictHunt[T]) locate(limit int) bool {
	h.best, h.limit = DictMatch{}, limit
	h.search(h.from, 64)
	if hasFar && h.limit < len(h.text) {
		// The clues of these may lie at any distance.
		for i := range farCount {
			h.try(farAutomata[i], h.limit, h.limit)
		}
	}
	return h.best.End != 0
}

// search follows the clues from an offset on, in chunks that double in size.
func (h *dictHunt[T]) search(from, chunk int) {
	for ; from < len(h.text) && from-dictLookAhead <= h.limit; chunk = min(2*chunk, dictLastChunk) {
		to := from + min(chunk, len(h.text)-from)
		if findsWords {
			h.followWords(from, to)
		}
		if hasRuns {
			for i := range runCount {
				h.followRuns(runAutomata[i], runSets[i], runLengths[i], from, to)
			}
		}
		from = to
	}
}

func (h *dictHunt[T]) followWords(from, to int) {
	dictOccurrences(h.text[from:to+min(dictMaxSpan, len(h.text)-to)], func(word DictMatch) bool {
		start := from + word.Start
		for i := triggerStarts[word.Pattern]; i < triggerStarts[word.Pattern+1] && start < to; i++ {
			if hasAutomata && (!hasLiterals || triggerAutomata[i] != 0) {
				h.try(triggerAutomata[i]-1, start, start)
			} else if end := from + word.End; !hasSpellings || spellings[i] == "" || string(h.text[start:end]) == spellings[i] {
				h.offer(DictMatch{Pattern: triggerPatterns[i], Start: start, End: end})
			}
		}
		return start-dictLookAhead <= h.limit
	})
}

// followRuns tries an automaton where so many bytes in a row are in a set. A run of none is the start of the text.
func (h *dictHunt[T]) followRuns(a, set, length, from, to int) {
	if length == 0 {
		if from == 0 {
			h.try(a, 0, 0)
		}
		return
	}
	text, row, bit := h.text[:to+min(length-1, len(h.text)-to)], set>>3<<8, 1<<(set&7)
	// Each window is read from its end, so that most bytes are skipped.
	for end := from + length; end <= len(text); end += length {
		start := end
		for start > end-length && byteSets[row+int(text[start-1])]&bit != 0 {
			start--
		}
		if start > end-length {
			end = start
			continue
		}
		for end < len(text) && byteSets[row+int(text[end])]&bit != 0 {
			end++
		}
		if start-dictLookAhead > h.limit {
			return
		}
		h.try(a, start, end-length)
	}
}

func (h *dictHunt[T]) offer(m DictMatch) {
	if isLocating(h) {
		if m.Start <= h.limit && !(isWhole && h.whole && m.End < len(h.text)) && (h.best.End == 0 || m.Start < h.best.Start || beats(m, h.best)) {
			h.best, h.limit = m, m.Start
		}
	} else if gathers && h.set != nil {
		h.set.add(m)
	} else {
		h.limit = -1 - dictLookAhead
	}
}

// beats compares two matches at one start.
func beats(m, best DictMatch) bool {
	if prefersFirst {
		return m.Pattern < best.Pattern || m.Pattern == best.Pattern && m.End > best.End
	}
	return m.End > best.End || m.End == best.End && m.Pattern < best.Pattern
}
