package matcher

// A pattern's stem has a bit for each end at which a star lifts the rule of words.
const dictOpenStart, dictOpenEnd = 1, 2

func stemOf(pattern int) int {
	if hasStems {
		return stems[pattern]
	}
	return 0
}

// cutsWord is dictCutsWord for an end that may be open.
func cutsWord[T dictText](text T, at, open int) bool {
	return (!hasStems || open == 0) && dictCutsWord(text, at)
}

// spelling returns the text that a literal pattern stands for.
func spelling(pattern int) string {
	if hasStems {
		return dictSpelling(pattern)
	}
	return patterns[pattern]
}

func dictSpelling(pattern int) string {
	rest, _ := dictCutStars(patterns[pattern])
	return rest
}

// dictCutStars returns a pattern, which is not empty, without the stars at its ends.
func dictCutStars(pattern string) (rest string, stem int) {
	if pattern[0] == '*' {
		pattern, stem = pattern[1:], dictOpenStart
	}
	if last := len(pattern) - 1; last >= 0 && pattern[last] == '*' {
		pattern, stem = pattern[:last], stem|dictOpenEnd
	}
	return pattern, stem
}

func dictOnlyStars(pattern string) bool { return pattern == "*" || pattern == "**" }

// dictSpansFrom calls found with each span from an offset that spells a listed pattern, be it an occurrence or not.
// They come in order of end and pattern.
func dictSpansFrom[T dictText](text T, start int, found func(DictMatch)) {
	for state, end, letters := startState, start, 0; end < len(text) && onPath(state, letters); letters++ {
		if state, end = dictRead(text, state, end); dictAccepts(state) {
			node := dictOutput(state)
			for node != 0 && lengths[node] > letters {
				found(DictMatch{Pattern: numbers[node], Start: start, End: end})
				node = links[node]
			}
		}
	}
}

// dictTwin is the letter that leads from the state of an added pattern to that of the next with the same spelling.
const dictTwin = -1

// freeTwin returns the first of a state and its twins at which no pattern ends.
func (e *DictEdited) freeTwin(state int32) int32 {
	for e.ending[state] != 0 {
		edge := dictEdge{state: state, letter: dictTwin}
		if e.edges[edge] == 0 {
			e.edges[edge], e.ending = int32(len(e.ending)), append(e.ending, 0)
		}
		state = e.edges[edge]
	}
	return state
}

// dictEditedSpans is like dictSpansFrom for the edited list, with the added patterns last.
func dictEditedSpans[T dictText](e *DictEdited, text T, start int, found func(m DictMatch, stem int)) {
	dictSpansFrom(text, start, func(m DictMatch) {
		if !e.removed[m.Pattern] {
			found(m, stems[m.Pattern])
		}
	})
	for state, end := int32(0), start; end < len(text); {
		letter, width := dictFoldedLetter(text, end)
		if state, end = e.edges[dictEdge{state: state, letter: letter}], end+width; state == 0 {
			break
		}
		for twin := state; e.ending[twin] != 0; twin = e.edges[dictEdge{state: twin, letter: dictTwin}] {
			_, stem := dictCutStars(e.added[e.ending[twin]-patternCount])
			found(DictMatch{Pattern: e.ending[twin], Start: start, End: end}, stem)
		}
	}
}

// numberOf returns the number that a pattern has in the edited list.
func numberOf(e *DictEdited, pattern string) (number int, ok bool) {
	if hasStems {
		return dictNumberOf(e, pattern)
	}
	return dictEditedLookup(e, pattern)
}

// dictNumberOf returns the pattern with the same spelling and stars, even if that spelling is an allowed phrase.
func dictNumberOf(e *DictEdited, pattern string) (number int, ok bool) {
	rest, want := dictCutStars(pattern)
	dictEditedSpans(e, rest, 0, func(m DictMatch, stem int) {
		if m.End == len(rest) && stem == want {
			number, ok = m.Pattern, true
		}
	})
	return number, ok
}
