package matcher

// These lead from the API to the search that the rules call for.

func matches[T dictText](text T, chunk int, yield func(DictMatch) bool) {
	if regexps {
		dictHuntAll(text, yield)
	} else if disguised {
		dictUnmask(text, yield)
	} else {
		dictMatches(text, chunk, yield)
	}
}

func occurrences[T dictText](text T, yield func(DictMatch) bool) {
	if disguised {
		dictUnmaskAll(text, yield)
	} else {
		dictOccurrences(text, yield)
	}
}

func which[T dictText](text T, set *DictSet) {
	if regexps {
		dictHuntEach(text, set)
	} else {
		occurrences(text, set.add)
	}
}

func contains[T dictText](text T) bool {
	if regexps {
		return dictHuntAny(text)
	}
	if disguised {
		return !dictUnmaskAll(text, func(DictMatch) bool { return false })
	}
	return dictContains(text)
}

func whole[T dictText](text T) (pattern int, ok bool) {
	if regexps {
		return dictHuntWhole(text)
	}
	if disguised {
		return dictUnmaskWhole(text)
	}
	return lookup(text)
}

func prefix[T dictText](text T) (DictMatch, bool) {
	if regexps {
		return dictHuntPrefix(text)
	}
	if disguised {
		return dictUnmaskPrefix(text)
	}
	return dictPrefix(text)
}

func suffix[T dictText](text T) (DictMatch, bool) {
	if disguised {
		return dictUnmaskSuffix(text)
	}
	return dictSuffix(text)
}
