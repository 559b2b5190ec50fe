package matcher

import "math/bits"

// measure adds to the batch the spans whose numbers are near those of a pattern.
func (s *dictSearch[T]) measure() {
	b := &s.batch
	for end := max(b.done+1, dictMinSpan); end <= b.limit; end++ {
		if seriesWords == 1 {
			end = dictNextNear(s.text[:b.limit], end)
		}
		for word := range seriesWords {
			for near := nearAt(s.text, end, word); near != 0; near &= near - 1 {
				pattern := 64*word + bits.TrailingZeros64(near)
				numbers := series[pattern]
				if start := end - len(numbers); start == 0 || start > 0 && !b.atStart {
					if errors := dictDeviation(s.text[start:end], numbers); errors <= dictDistance {
						b.add(DictMatch{Pattern: pattern, Start: start, End: end, Errors: errors})
					}
				}
			}
		}
	}
}

// dictNextNear skips the ends at which no pattern is near, but for the last.
func dictNextNear[T dictText](text T, end int) int {
	for end < len(text) && nearAt(text, end, 0) == 0 {
		end++
	}
	return end
}

// nearAt returns those of 64 patterns that none of four numbers before an end rules out.
func nearAt[T dictText](text T, end, word int) uint64 {
	return nearSets[word*seriesRow+levelAt(text, end-1)] & nearSets[word*seriesRow+seriesLevels+levelAt(text, end-(1+seriesGap))] &
		nearSets[word*seriesRow+2*seriesLevels+levelAt(text, end-(1+2*seriesGap))] & nearSets[word*seriesRow+3*seriesLevels+levelAt(text, end-(1+3*seriesGap))]
}

func levelAt[T dictText](text T, at int) int {
	if hasShortSeries { // which take any number before their start
		return int(text[max(at, 0)] >> seriesShift)
	}
	return int(text[at] >> seriesShift)
}

// dictDeviation returns how far a span is from a pattern of its length, or some figure that is too high.
func dictDeviation[T dictText](span T, numbers string) (errors int) {
	for i := 0; i < len(numbers) && errors <= dictDistance; i++ {
		difference := int(span[i]) - int(numbers[i])
		if sumsErrors {
			errors += max(difference, -difference)
		} else {
			errors = max(errors, max(difference, -difference))
		}
	}
	return errors
}
