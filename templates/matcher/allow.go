package matcher

// dictAllowed reports whether m lies inside an allowed phrase.
func dictAllowed[T dictText](text T, m DictMatch) bool {
	state, limit := 0, min(len(text), m.Start+dictAllowSpan)
	for end := phraseLetterStart(text, m.End-dictAllowSpan); end < limit; {
		state, end = dictAllowRead(text, state, end)
		if end >= m.End && dictAllowAccepts(state) && !(wholeWords && dictCutsWord(text, end)) && dictCovers(text, state, end, m.Start) {
			return true
		}
	}
	return false
}

// dictCovers reports whether a phrase that ends in state reaches back to an offset.
func dictCovers[T dictText](text T, state, end, offset int) bool {
	if !wholeWords {
		return phraseStart(text, dictAllowOutput(state), end) <= offset
	}
	for node := dictAllowOutput(state); node != 0; node = allowLinks[node] {
		if start := phraseStart(text, node, end); start <= offset && !dictCutsWord(text, start) {
			return true
		}
	}
	return false
}

func phraseStart[T dictText](text T, node, end int) int {
	if allowByChars {
		return dictBack(text, end, allowLengths[node])
	}
	return end - allowLengths[node]
}

func phraseLetterStart[T dictText](text T, at int) int {
	if allowByChars {
		return dictCharStart(text, at)
	}
	return max(0, at)
}
