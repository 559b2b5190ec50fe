package matcher

import "cmp"

func lookup[T dictText](text T) (pattern int, ok bool) {
	if hashed {
		return dictLookupByHash(text)
	}
	return dictLookup(text)
}

func dictLookup[T dictText](text T) (pattern int, ok bool) {
	if len(text) > dictMaxSpan {
		return 0, false
	}
	if aligns {
		m, ok := dictPinned(text, true, len(text)-1, len(text))
		return m.Pattern, ok
	}
	if restarts {
		dictStartingAt(text, 0, func(m DictMatch) bool {
			if m.End == len(text) {
				pattern, ok = m.Pattern, true
			}
			return true
		})
		return pattern, ok
	}
	state := startState
	if anchored {
		for end := 0; end < len(text) && state != 0; {
			state, end = dictRead(text, state, end)
		}
		if !dictAccepts(state) {
			return 0, false
		}
	} else {
		letters := 0
		for end := 0; end < len(text); letters++ {
			if dictOpen(state) < letters {
				return 0, false
			}
			state, end = dictRead(text, state, end)
		}
		if !dictAccepts(state) || lengths[dictOutput(state)] != letters {
			return 0, false
		}
	}
	if hasAllow && dictAllowed(text, DictMatch{End: len(text)}) {
		return 0, false
	}
	return numbers[dictOutput(state)], true
}

func dictPrefix[T dictText](text T) (best DictMatch, found bool) {
	if aligns {
		return dictPinned(text, true, 0, min(len(text), dictMaxSpan))
	}
	if restarts {
		dictStartingAt(text, 0, func(m DictMatch) bool {
			if !prefersFirst || !found || m.Pattern < best.Pattern {
				best, found = m, true
			}
			return true
		})
		return best, found
	}
	if hasStems {
		dictSpansFrom(text, 0, func(m DictMatch) {
			if (!found || prefersFirst && m.Pattern < best.Pattern || !prefersFirst && m.End > best.End) && stands(text, m) {
				best, found = m, true
			}
		})
		return best, found
	}
	offer := func(state, end int) {
		m := DictMatch{Pattern: numbers[dictOutput(state)], End: end}
		if prefersFirst && found && m.Pattern > best.Pattern || wholeWords && dictCutsWord(text, end) || hasAllow && dictAllowed(text, m) {
			return
		}
		best, found = m, true
	}
	if anchored {
		for state, end := startState, 0; end < len(text) && state != 0; {
			if state, end = dictRead(text, state, end); dictAccepts(state) {
				offer(state, end)
			}
		}
	} else {
		for state, end, letters := 0, 0, 0; end < len(text) && dictOpen(state) >= letters; letters++ {
			if state, end = dictRead(text, state, end); dictAccepts(state) && lengths[dictOutput(state)] > letters {
				offer(state, end)
			}
		}
	}
	return best, found
}

func dictSuffix[T dictText](text T) (DictMatch, bool) {
	if aligns {
		return dictPinned(text, false, len(text)-1, len(text))
	}
	if restarts {
		var last DictMatch
		for start := max(0, len(text)-dictMaxSpan); start < len(text); start++ {
			dictStartingAt(text, start, func(m DictMatch) bool {
				last = m
				return true
			})
			if last.End == len(text) {
				return last, true
			}
		}
		return DictMatch{}, false
	}
	state, end := 0, letterStart(text, len(text)-dictMaxSpan)
	for end < len(text) {
		state, end = dictRead(text, state, end)
	}
	if !dictAccepts(state) {
		return DictMatch{}, false
	}
	if !wholeWords && !hasAllow {
		node := dictOutput(state)
		return occurrence(text, node, end), true
	}
	for node := dictOutput(state); node != 0; node = links[node] {
		m := occurrence(text, node, end)
		if stands(text, m) {
			return m, true
		}
	}
	return DictMatch{}, false
}

// dictPinned returns the best occurrence that ends after done and by limit and, if atStart is set, starts the text.
func dictPinned[T dictText](text T, atStart bool, done, limit int) (best DictMatch, found bool) {
	if len(text) < dictMinSpan {
		return best, false
	}
	s := dictSearch[T]{text: text, every: picks, yield: func(m DictMatch) bool {
		if !found || pinsBetter(m, best, atStart) {
			best, found = m, true
		}
		return true
	}}
	s.batch.atStart, s.batch.done = atStart, done
	s.gather(limit)
	return best, found
}

func pinsBetter(m, best DictMatch, atStart bool) bool {
	if hasErrors {
		return cmp.Or(m.Errors-best.Errors, (m.End-m.Start)-(best.End-best.Start), m.Pattern-best.Pattern) < 0
	}
	if prefersFirst {
		return atStart && m.Pattern < best.Pattern
	}
	return m.End > best.End
}
