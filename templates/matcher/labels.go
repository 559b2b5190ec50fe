package matcher

import "iter"

// Labels yields the labels of pattern i, in order. It panics if i is out of range.
func (DictMatcher) Labels(i int) iter.Seq[string] {
	if anyLabel {
		first := labels[labelOf[i]]
		return func(yield func(string) bool) {
			if anyMoreLabels {
				more := first != "" && yield(first)
				for at := moreStarts[i]; more && at < moreStarts[i+1]; at++ {
					more = yield(labels[moreLabels[at]])
				}
			} else if first != "" {
				yield(first)
			}
		}
	} else {
		_ = patterns[i]
		return func(func(string) bool) {}
	}
}

// Value returns the value of pattern i's label, or zero if it has none. It panics if i is out of range.
func (DictMatcher) Value(i int) valueType {
	if anyLabel {
		return values[labelOf[i]]
	} else {
		_ = patterns[i]
		return values[0]
	}
}
