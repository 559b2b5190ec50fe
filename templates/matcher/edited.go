package matcher

import "unicode/utf8"

// dictEditedStarts calls visit, in order, with each offset at which a pattern may start, until that returns false.
// The compiled search names those of its own patterns, and the added ones are looked for in between.
func dictEditedStarts[T dictText](e *DictEdited, text T, visit func(start int) bool) bool {
	next, going := 0, true
	visitTo := func(first, last int) bool {
		for going && next <= last {
			start := dictNextAdded(e, text, next, first)
			going, next = start > last || visit(start), start+1
		}
		return going
	}
	dictOccurrences(text, func(m DictMatch) bool { return visitTo(firstUnseen(m), m.Start) })
	return visitTo(len(text), len(text)-1)
}

// firstUnseen returns where an occurrence that comes after m can start, if that is before m.
func firstUnseen(m DictMatch) int {
	if restarts {
		return m.Start
	}
	return m.End - dictMaxSpan
}

// dictNextAdded returns the first offset from at on where an added pattern may start, or limit if that comes first.
func dictNextAdded[T dictText](e *DictEdited, text T, at, limit int) int {
	if len(e.edges) == 0 {
		return max(at, limit)
	}
	firsts, mask := &e.firsts, e.mask
	for limit = min(limit, len(text)-3); at+4 < limit; at += 4 {
		w := dictLoad64(text[at : at+8])
		passed := firsts[dictFirstsHash(uint32(w)&mask)] | firsts[dictFirstsHash(uint32(w>>8)&mask)]
		passed |= firsts[dictFirstsHash(uint32(w>>16)&mask)] | firsts[dictFirstsHash(uint32(w>>24)&mask)]
		if passed != 0 || byChars && w&0x80808080808080 != 0 {
			break
		}
	}
	for ; at < limit; at++ {
		if w := dictLoad32(text[at : at+4]); firsts[dictFirstsHash(w&mask)] != 0 || byChars && w&0x80808080 != 0 {
			break
		}
	}
	return at
}

// dictEditedAt calls found with each occurrence that starts at an offset.
func dictEditedAt[T dictText](e *DictEdited, text T, start int, found func(DictMatch)) {
	if byChars && !utf8.RuneStart(text[start]) && dictCharStart(text, start) != start {
		return
	}
	if hasStems {
		dictEditedSpans(e, text, start, func(m DictMatch, stem int) {
			if standsAs(text, m, stem) {
				found(m)
			}
		})
		return
	}
	listedAt(text, start, func(m DictMatch) bool {
		if !e.removed[m.Pattern] {
			found(m)
		}
		return true
	})
	for state, end := int32(0), start; end < len(text); {
		letter, width := dictFoldedLetter(text, end)
		if state, end = e.edges[dictEdge{state: state, letter: letter}], end+width; state == 0 {
			break
		}
		m := DictMatch{Pattern: e.ending[state], Start: start, End: end}
		if m.Pattern != 0 && stands(text, m) {
			found(m)
		}
	}
}

func listedAt[T dictText](text T, start int, yield func(DictMatch) bool) bool {
	if restarts {
		return dictStartingAt(text, start, yield)
	}
	return dictWalkFrom(text, start, yield)
}

// dictWalkFrom yields the compiled list's occurrences that start at an offset.
func dictWalkFrom[T dictText](text T, start int, yield func(DictMatch) bool) bool {
	for state, end, letters := startState, start, 0; end < len(text) && onPath(state, letters); letters++ {
		if state, end = dictRead(text, state, end); dictAccepts(state) && (anchored || lengths[dictOutput(state)] > letters) {
			m := DictMatch{Pattern: numbers[dictOutput(state)], Start: start, End: end}
			if stands(text, m) && !yield(m) {
				return false
			}
		}
	}
	return true
}

func onPath(state, letters int) bool {
	if anchored {
		return state != 0
	}
	return dictOpen(state) >= letters
}

// dictEditedEnding returns the occurrence that starts and ends so. Its End is 0 if there is none.
func dictEditedEnding[T dictText](e *DictEdited, text T, start, end int) (exact DictMatch) {
	dictEditedAt(e, text, start, func(m DictMatch) {
		if m.End == end && (!hasStems || exact.End == 0) {
			exact = m
		}
	})
	return exact
}

func dictEditedLookup[T dictText](e *DictEdited, text T) (pattern int, ok bool) {
	if disguised {
		return (&dictSeeker[T]{text: text, edits: e}).lookup()
	}
	if len(text) == 0 {
		return 0, false
	}
	m := dictEditedEnding(e, text, 0, len(text))
	return m.Pattern, m.End != 0
}

func dictEditedSuffix[T dictText](e *DictEdited, text T) (m DictMatch, ok bool) {
	if disguised {
		return (&dictSeeker[T]{text: text, edits: e}).suffix()
	}
	for start := max(0, len(text)-e.longest); start < len(text) && m.End == 0; start++ {
		m = dictEditedEnding(e, text, start, len(text))
	}
	return m, m.End != 0
}

func dictEditedPrefix[T dictText](e *DictEdited, text T) (best DictMatch, ok bool) {
	if disguised {
		return (&dictSeeker[T]{text: text, edits: e}).prefix()
	}
	if len(text) > 0 {
		best = dictEditedBest(e, text, 0)
	}
	return best, best.End != 0
}

// dictEditedBest returns the preferred occurrence at an offset. Its End is 0 if there is none.
func dictEditedBest[T dictText](e *DictEdited, text T, start int) (best DictMatch) {
	dictEditedAt(e, text, start, func(m DictMatch) {
		if prefersFirst && (best.End == 0 || m.Pattern < best.Pattern) || !prefersFirst && m.End > best.End {
			best = m
		}
	})
	return best
}

// dictEditedMatches yields the matches in text.
func dictEditedMatches[T dictText](e *DictEdited, text T, yield func(DictMatch) bool) {
	switch {
	case disguised:
		s := dictSeeker[T]{text: text, edits: e}
		s.run(yield)
	case !selects:
		// The occurrences that start from first to last, and end after done, are yet to be yielded.
		first, last, done := 0, -1, 0
		yieldTo := func(limit int) bool {
			for first <= last {
				end, open := limit+1, last+1
				for start := last; start >= first; start-- {
					dictEditedAt(e, text, start, func(m DictMatch) {
						if m.End > done {
							end, open = min(end, m.End), start
						}
					})
				}
				if first = open; end > limit {
					break
				}
				for start := first; start <= last; start++ {
					if hasStems {
						going := true
						dictEditedAt(e, text, start, func(m DictMatch) { going = going && (m.End != end || yield(m)) })
						if !going {
							return false
						}
					} else if m := dictEditedEnding(e, text, start, end); m.End != 0 && !yield(m) {
						return false
					}
				}
				done = end
			}
			return true
		}
		visit := func(start int) bool {
			if dictEditedBest(e, text, start).End == 0 {
				return true
			}
			going := yieldTo(start)
			if first > last {
				first = start
			}
			last = start
			return going
		}
		if dictEditedStarts(e, text, visit) {
			yieldTo(len(text))
		}
	case prefersEarliest || merges:
		var held DictMatch
		visit := func(start int) bool {
			if held.End != 0 && held.End <= start {
				if !yield(held) {
					return false
				}
				held.End = 0
			}
			if prefersEarliest {
				dictEditedAt(e, text, start, func(m DictMatch) {
					if held.End == 0 || m.End < held.End {
						held = m
					}
				})
			} else if m := dictEditedBest(e, text, start); held.End == 0 {
				held = m
			} else {
				held.End = max(held.End, m.End)
			}
			return true
		}
		if dictEditedStarts(e, text, visit) && held.End != 0 {
			yield(held)
		}
	default:
		from := 0
		dictEditedStarts(e, text, func(start int) bool {
			if start < from {
				return true
			}
			m := dictEditedBest(e, text, start)
			from = m.End
			return m.End == 0 || yield(m)
		})
	}
}

func dictEditedContains[T dictText](e *DictEdited, text T) bool {
	if disguised {
		s := dictSeeker[T]{text: text, edits: e, every: true}
		return !s.run(func(DictMatch) bool { return false })
	}
	return !dictEditedStarts(e, text, func(start int) bool { return dictEditedBest(e, text, start).End == 0 })
}

func dictEditedFind[T dictText](e *DictEdited, text T) (first DictMatch, found bool) {
	dictEditedMatches(e, text, func(m DictMatch) bool {
		first, found = m, true
		return false
	})
	return first, found
}

func dictEditedCount[T dictText](e *DictEdited, text T) (n int) {
	dictEditedMatches(e, text, func(DictMatch) bool {
		n++
		return true
	})
	return n
}

func dictEditedReplace[T dictText](e *DictEdited, text T, with func(DictMatch) string) []byte {
	out, copied := make([]byte, 0, len(text)), 0
	dictEditedMatches(e, text, func(m DictMatch) bool {
		out, copied = append(append(out, text[copied:m.Start]...), with(m)...), m.End
		return true
	})
	return append(out, text[copied:]...)
}

func dictEditedCovered[T dictText](e *DictEdited, text T) (covered []dictRange) {
	if disguised {
		s := dictSeeker[T]{text: text, edits: e, every: true}
		s.run(func(m DictMatch) bool {
			covered = dictCover(covered, m)
			return true
		})
		return covered
	}
	dictEditedStarts(e, text, func(start int) bool {
		dictEditedAt(e, text, start, func(m DictMatch) { covered = dictCover(covered, m) })
		return true
	})
	return covered
}
