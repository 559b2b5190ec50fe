package matcher

// These lead from the API to the search that the rules call for.

func matches[T dictText](text T, chunk int, yield func(DictMatch) bool) {
	if disguised {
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

func contains[T dictText](text T) bool {
	if disguised {
		return !dictUnmaskAll(text, func(DictMatch) bool { return false })
	}
	return dictContains(text)
}

func whole[T dictText](text T) (pattern int, ok bool) {
	if disguised {
		return dictUnmaskWhole(text)
	}
	return lookup(text)
}

func prefix[T dictText](text T) (DictMatch, bool) {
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
