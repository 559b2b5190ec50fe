package matcher

import "math/bits"

// measure adds to the batch the spans whose numbers are near those of a pattern.
// The last four bytes before an end each rule out some patterns, 64 at a time.
func (s *dictSearch[T]) measure() {
	b, text := &s.batch, s.text
	var recent uint32 // those bytes, the last lowest
	for at := max(0, b.done-3); at < b.done; at++ {
		recent = recent<<8 | uint32(text[at])
	}
	for end := b.done + 1; end <= b.limit; end++ {
		recent = recent<<8 | uint32(text[end-1])
		for word := range seriesWords {
			first, second := word*4*seriesLevels+int(recent&0xFF>>seriesShift), (word*4+1)*seriesLevels+int(recent>>8&0xFF>>seriesShift)
			third, fourth := (word*4+2)*seriesLevels+int(recent>>16&0xFF>>seriesShift), (word*4+3)*seriesLevels+int(recent>>24>>seriesShift)
			for near := nearSets[first] & nearSets[second] & nearSets[third] & nearSets[fourth]; near != 0; near &= near - 1 {
				pattern := 64*word + bits.TrailingZeros64(near)
				numbers := series[pattern]
				if start := end - len(numbers); start == 0 || start > 0 && !b.atStart {
					if errors := dictDeviation(text[start:end], numbers); errors <= dictDistance {
						b.add(DictMatch{Pattern: pattern, Start: start, End: end, Errors: errors})
					}
				}
			}
		}
	}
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
