package automaton

// seriesSpans returns the spans within text[from:to] whose numbers are near those of a pattern, in order of their ends.
func (m *Matcher) seriesSpans(text []byte, from, to int) (found []Match) {
	for end := from + 1; end <= to; end++ {
		for i, pattern := range m.patterns {
			start, errors := end-len(pattern), 0
			if start < from || m.dict.Words[i] == nil {
				continue
			}
			for j := 0; j < len(pattern) && errors <= m.options.Distance; j++ {
				difference := int(max(pattern[j], text[start+j]) - min(pattern[j], text[start+j]))
				if m.options.Metric == Delta {
					errors = max(errors, difference)
				} else {
					errors += difference
				}
			}
			if errors <= m.options.Distance {
				found = append(found, Match{Pattern: i, Start: start, End: end, Errors: errors})
			}
		}
	}
	return found
}
